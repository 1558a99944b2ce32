import { maxBy } from 'es-toolkit';
import { at, indices } from '../../core/lists.ts';
import type { Turn } from '../sat/trail.ts';
import { DualSimplex } from './dual-simplex.ts';
import { type ProgramRow, type SafeBound, safeBound } from './program.ts';

/** Maximise the costs over the 0/1 points that meet the rows and all cuts. */
export interface BinaryProgram {
  readonly costs: readonly number[];
  readonly rows: readonly ProgramRow[];
  /** Inequalities that every solution meets, and that this point breaks. */
  cutsAt?(point: Float64Array): ProgramRow[];
  /** Variables that decide much, and are branched on first. */
  readonly leading?: number;
}

/** Who keeps the best solution. Only it decides, and it does so in exact arithmetic. */
export interface Referee {
  /** True only when no solution worth at most this is wanted. */
  rulesOut(bound: number): boolean;
  /** A point to round into a solution. Where the point is one, the result must be as good. */
  offer(point: ArrayLike<number>): void;
  /** A bound on every solution that is still wanted. */
  noteBound?(bound: number): void;
}

/** The inverse is dense, so its rows are what limits the size. */
export const MAX_ROWS = 4002;
const FRACTIONAL = 1e-6;
/** Of a node other than the root, as long as its point is fractional. */
const ROUNDS_OF_CUTS = 3;

interface Branch {
  /** How many variables were fixed above it. */
  readonly depth: number;
  readonly variable: number;
  readonly value: 0 | 1;
}

/** Depth-first branch and cut. A branch is discarded only by a safe bound, or when it holds a single point. */
export class BranchAndCut {
  private readonly lp: DualSimplex;
  private readonly fixed: number[] = [];

  constructor(private readonly program: BinaryProgram) {
    const { costs, rows } = program;
    this.lp = new DualSimplex(
      costs,
      rows,
      rows.length + (program.cutsAt ? 100 + (rows.length >> 1) : 0),
    );
  }

  /** When it ends, every solution has been offered or ruled out. A later search keeps the cuts. */
  *search(referee: Referee, turn: Turn): Generator<void> {
    const waiting: (Branch | undefined)[] = [undefined];
    while (waiting.length > 0) {
      const branch = waiting.pop();
      for (const variable of this.fixed.splice(branch?.depth ?? 0)) {
        [this.lp.lower[variable], this.lp.upper[variable]] = [0, 1];
      }
      if (branch) this.fix(branch.variable, branch.value);
      const bound = yield* this.bound(referee, turn, branch === undefined);
      if (referee.rulesOut(bound.value)) continue;
      this.fixByReducedCosts(bound, referee);
      const variable = this.branchingVariable();
      if (variable === undefined) referee.offer(this.lp.lower);
      else
        for (const value of [0, 1] as const)
          waiting.push({ depth: this.fixed.length, variable, value });
    }
  }

  private *bound(referee: Referee, turn: Turn, isRoot: boolean): Generator<void, SafeBound> {
    const { lp, program } = this;
    for (let round = 1; ; round++) {
      const bound = safeBound(lp, yield* lp.solve(turn));
      turn.steps -= 4 * program.costs.length + 40 * lp.rows.length;
      if (isRoot) referee.noteBound?.(bound.value);
      if (!referee.rulesOut(bound.value)) referee.offer(lp.values);
      const isDone =
        round > (isRoot || this.mostFractional() === undefined ? lp.maxRows : ROUNDS_OF_CUTS);
      if (isDone || referee.rulesOut(bound.value)) return bound;
      const cuts = program.cutsAt?.(lp.values) ?? [];
      if (lp.rows.length + cuts.length > lp.maxRows) lp.dropSlackRows(program.rows.length);
      const added = cuts.slice(0, lp.maxRows - lp.rows.length);
      if (added.length === 0) return bound;
      for (const cut of added) lp.addRow(cut);
    }
  }

  private fix(variable: number, value: 0 | 1): void {
    this.lp.lower[variable] = this.lp.upper[variable] = value;
    this.fixed.push(variable);
  }

  private isFree(variable: number): boolean {
    return this.lp.lower[variable] !== this.lp.upper[variable];
  }

  private fixByReducedCosts({ value, reducedCosts }: SafeBound, referee: Referee): void {
    for (let variable = 0; variable < reducedCosts.length; variable++) {
      const cost = reducedCosts[variable] as number;
      if (this.isFree(variable) && referee.rulesOut(value - Math.abs(cost)))
        this.fix(variable, cost > 0 ? 1 : 0);
    }
  }

  private mostFractional(): number | undefined {
    const { leading = 0, costs } = this.program;
    let [best, chosen]: [number, number | undefined] = [FRACTIONAL, undefined];
    for (
      let variable = 0;
      variable < costs.length && !(variable === leading && best > 0.1);
      variable++
    ) {
      const value = this.lp.values[variable] as number;
      const distance = Math.min(value, 1 - value);
      if (distance > best && this.isFree(variable)) [best, chosen] = [distance, variable];
    }
    return chosen;
  }

  /** A whole point whose bound is too close for floats to tell must be split up too. */
  private branchingVariable(): number | undefined {
    return (
      this.mostFractional() ??
      maxBy(
        indices(this.program.costs).filter((variable) => this.isFree(variable)),
        (variable) => at(this.lp.values, variable),
      )
    );
  }
}
