import { exact } from '../../../core/exact.ts';
import { at, indices, repeat } from '../../../core/lists.ts';
import { type BinaryProgram, BranchAndCut, MAX_ROWS } from '../../../solvers/lp/branch-and-cut.ts';
import { inequality } from '../../../solvers/lp/program.ts';
import {
  isSparse,
  type LossSolver,
  type LossSolvers,
  MAX_LOSS,
} from '../../../solvers/portfolio.ts';
import { Encoding } from '../../../solvers/sat/encoding.ts';
import type { Pausing } from '../../../solvers/sat/search.ts';
import type { Turn } from '../../../solvers/sat/trail.ts';
import type { Selection } from '../selection.ts';
import { elementsOf, SIDES, type TripleSystem } from '../triple-system.ts';
import { annealMatching } from './annealing.ts';
import { coverExactly } from './backtracking.ts';

// The solvers that take turns with branch and bound on a larger 3DM.

/** Without learning, a larger system is lost at its first wrong turn. */
const MAX_FOR_BACKTRACKING = 100;

/** For each element of each side, its triples. */
function holdersBySide(system: TripleSystem): number[][][] {
  return SIDES.map((side, column) => {
    const holders = system[side].map((): number[] => []);
    for (const [index, triple] of system.triples.entries())
      at(holders, at(triple, column)).push(index);
    return holders;
  });
}

function matchingProgram(system: TripleSystem): BinaryProgram {
  return {
    costs: system.triples.map(() => 1),
    rows: holdersBySide(system)
      .flat()
      .map((holders) => inequality(holders, [], 1)),
  };
}

/** Each element lies in one chosen triple or is left out, and a side leaves out no more than it must. */
export function* matchingByClauses(
  system: TripleSystem,
  size: number,
  turn: Turn,
  encoding = new Encoding(),
): Pausing<Selection> {
  const chosen = system.triples.map(() => encoding.fresh());
  for (const side of holdersBySide(system)) {
    const leftOut = side.map(() => encoding.fresh());
    for (const [element, holders] of side.entries()) {
      encoding.exactlyOne([at(leftOut, element), ...holders.map((triple) => at(chosen, triple))]);
    }
    encoding.atMost(side.length - size, leftOut);
  }
  const isTrue = yield* encoding.search.run(turn);
  return isTrue && indices(chosen).filter((triple) => isTrue(at(chosen, triple)));
}

/** A point is rounded by taking the triples by falling share, each if it meets none so far. */
function* byBranching(system: TripleSystem, size: number, turn: Turn): Pausing<Selection> {
  let found: Selection | undefined;
  function offer(point: ArrayLike<number>): void {
    const used = new Set<number>();
    const chosen = indices(system.triples)
      .sort((a, b) => at(point, b) - at(point, a))
      .filter((index) => {
        const elements = elementsOf(system, at(system.triples, index));
        if (elements.some((element) => used.has(element))) return false;
        for (const element of elements) used.add(element);
        return true;
      });
    turn.steps -= 20 * system.triples.length;
    if (chosen.length >= size) found = chosen.sort((a, b) => a - b);
  }
  const rulesOut = (bound: number): boolean => found !== undefined || bound < size;
  yield* new BranchAndCut(matchingProgram(system)).search({ rulesOut, offer }, turn);
  return found;
}

export function matchingSolvers(system: TripleSystem): LossSolvers<Selection> {
  const sizes = SIDES.map((side) => system[side].length);
  const [ideal, largest] = [Math.min(...sizes), Math.max(...sizes)];
  const clauses: LossSolver<Selection> = {
    maxLoss: MAX_LOSS - (largest - ideal),
    find: (loss, turn) => matchingByClauses(system, ideal - loss, turn),
  };
  const backtracking: LossSolver<Selection> = {
    maxLoss: MAX_LOSS,
    share: 8,
    find: (loss, turn) =>
      coverExactly(
        system.triples.map((triple) => elementsOf(system, triple)),
        sizes.flatMap((size, side) => repeat(side, size)),
        sizes.map((size) => size - (ideal - loss)),
        turn,
      ),
  };
  const branching: LossSolver<Selection> = {
    maxLoss: ideal,
    find: (loss, turn) => byBranching(system, ideal - loss, turn),
  };
  return {
    valueAt: (loss) => exact(ideal - loss),
    localSearch: {
      run: (turn, offer) => annealMatching(system, turn, offer),
      lossOf: ({ length }) => ideal - length,
    },
    solvers: [
      ...(ideal <= MAX_FOR_BACKTRACKING ? [backtracking] : []),
      ...(isSparse(ideal, system.triples.length, 30) ? [clauses] : []),
      ...(3 * largest <= MAX_ROWS ? [branching] : []),
    ],
  };
}
