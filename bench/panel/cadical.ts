import { writeFileSync } from 'node:fs';
import type { Exact } from '../../src/core/exact.ts';
import type { Posed } from '../../src/core/problem.ts';
import { subsetsOfSize } from '../../src/generators/subsets.ts';
import { auctionIn } from '../../src/problems/auction/problems.ts';
import { asPaths } from '../../src/problems/auction/solver/unit/as-paths.ts';
import {
  asGiverAuction,
  giverSolvers,
  giversByClauses,
} from '../../src/problems/auction/solver/unit/givers.ts';
import { asUnitAuction } from '../../src/problems/auction/solver/unit/shape.ts';
import { coverByClauses } from '../../src/problems/graph/solver/by-loss.ts';
import { matching } from '../../src/problems/sets/matching.ts';
import { matchingByClauses, matchingSolvers } from '../../src/problems/sets/solver/by-loss.ts';
import type { TripleSystem } from '../../src/problems/sets/triple-system.ts';
import { Encoding } from '../../src/solvers/sat/encoding.ts';
import { ClauseSearch, type Pausing } from '../../src/solvers/sat/search.ts';
import type { Code } from '../../src/solvers/sat/trail.ts';
import { scratch } from '../measure.ts';
import { Clock, type PanelRun } from './clock.ts';

/** Forbidding each pair suits CaDiCaL better than counting does. */
const MAX_FOR_PAIRS = 30;

/** Debian's program is not incremental, so it starts afresh after each round of cuts. */
class Cadical extends ClauseSearch {
  private variables = 0;
  private readonly lines: string[] = [];

  constructor(private readonly clock: Clock) {
    super();
  }

  override fresh(): Code {
    return 2 * this.variables++;
  }

  override add(clause: readonly Code[]): void {
    this.lines.push(`${clause.map((code) => (code & 1 ? -1 : 1) * ((code >> 1) + 1)).join(' ')} 0`);
  }

  override *run(): Pausing<(code: Code) => boolean> {
    const path = scratch('formula.cnf');
    this.clock.apart(() =>
      writeFileSync(
        path,
        `p cnf ${this.variables} ${this.lines.length}\n${this.lines.join('\n')}\n`,
      ),
    );
    const out = this.clock.run(`cadical -q "${path}"`);
    if (this.clock.isOver || !/^s (UN)?SATISFIABLE/m.test(out)) yield;
    const literals = new Set(out.split(/\s+/));
    return out.includes('UNSAT')
      ? undefined
      : (code) => literals.has(String((code >> 1) + 1)) === (code % 2 === 0);
  }
}

class CadicalEncoding extends Encoding {
  override readonly search: Cadical;

  constructor(clock: Clock) {
    super();
    this.search = new Cadical(clock);
  }

  override atMostOne(codes: readonly Code[]): void {
    if (codes.length > MAX_FOR_PAIRS) super.atMostOne(codes);
    else for (const pair of subsetsOfSize(codes, 2)) this.require(pair.map((code) => code ^ 1));
  }
}

interface Question {
  valueAt(loss: number): Exact;
  ask(loss: number, encoding: Encoding): Pausing<unknown>;
}

/** The encodings are those of our own solver. Nothing for an instance that has none. */
function questionFor(posed: Posed): Question | undefined {
  const turn = { steps: Number.POSITIVE_INFINITY };
  if (posed.problem === matching) {
    const system = posed.instance as TripleSystem;
    const { valueAt } = matchingSolvers(system);
    return {
      valueAt,
      ask: (loss, encoding) => matchingByClauses(system, valueAt(loss).valueOf(), turn, encoding),
    };
  }
  const auction = auctionIn(posed);
  const shape = auction && asGiverAuction(auction);
  if (shape) {
    const { valueAt } = giverSolvers(shape);
    return {
      valueAt,
      ask: (loss, encoding) =>
        giversByClauses(shape, valueAt(loss).div(shape.unit).valueOf(), turn, encoding),
    };
  }
  const unit = auction && asUnitAuction(auction);
  const paths = unit && asPaths(unit);
  return (
    paths && {
      ...paths,
      ask: (loss, encoding) => coverByClauses(paths.graph, paths.ladder(loss), turn, encoding),
    }
  );
}

/** It asks for the ideal value, then for one worse, and so on. */
export function runCadical(posed: Posed, limit: number): PanelRun | undefined {
  const question = questionFor(posed);
  const clock = new Clock(limit);
  for (let loss = 0; question !== undefined; loss++) {
    const { done, value } = question.ask(loss, new CadicalEncoding(clock)).next();
    if (!done) return { seconds: limit, succeeded: false };
    if (value)
      return { seconds: clock.seconds, succeeded: true, value: question.valueAt(loss).valueOf() };
  }
  return undefined;
}
