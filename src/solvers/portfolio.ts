import type { Budget, SearchOutcome } from '../core/budget.ts';
import type { Exact } from '../core/exact.ts';
import type { Pausing } from './sat/search.ts';
import type { Turn } from './sat/trail.ts';
import { inTurnsOf, type TurnSchedule, TurnTakingBudget } from './turn-taking.ts';

const SCHEDULE: TurnSchedule = { headStart: 2 ** 21, turn: 2 ** 18, minSteps: 256 };

/** Counting is hard for clause learning, so it is given up where the ideal is missed by more. */
export const MAX_LOSS = 6;

/** A solver that decides whether a solution comes within some loss of the ideal value. */
export interface LossSolver<S> {
  /** It is not asked about a greater loss. */
  readonly maxLoss: number;
  /** Its work, as a multiple of the main method's; 1 by default. */
  readonly share?: number;
  find(loss: number, turn: Turn): Pausing<S>;
}

/** Further solvers for one instance. */
export interface LossSolvers<S> {
  /** Every value that the optimum can have, from the ideal one at loss 0. */
  valueAt(loss: number): Exact;
  readonly solvers: readonly LossSolver<S>[];
  readonly localSearch?: {
    /** It never ends, and offers each better solution. */
    run(turn: Turn, offer: (solution: S) => void): Generator<void>;
    lossOf(solution: S): number;
  };
}

/**
 * `method`, which takes turns with further solvers once it has run for a while. Those try one loss
 * after the other, and the first to finish answers.
 */
export function portfolio<S>(
  method: (budget: Budget) => SearchOutcome<S>,
  others: LossSolvers<S> | undefined,
  budget: Budget,
): SearchOutcome<S> {
  if (others === undefined || others.solvers.length === 0) return method(budget);
  let leastLoss = 0;
  let optimum: S | undefined;
  let improved: S | undefined;
  const { valueAt, solvers, localSearch } = others;
  const lossOf = (solution: S | undefined): number =>
    localSearch && solution !== undefined ? localSearch.lossOf(solution) : Number.POSITIVE_INFINITY;

  function* lossByLoss({ maxLoss, find }: LossSolver<S>, turn: Turn): Generator<void> {
    while (optimum === undefined) {
      const loss = leastLoss;
      const search = loss <= maxLoss ? find(loss, turn) : undefined;
      while (loss === leastLoss && optimum === undefined) {
        const step = search?.next();
        if (!step?.done) yield;
        else if (step.value === undefined) leastLoss++;
        else optimum = step.value;
      }
    }
  }

  /** The main method's outcome, with what the others have found out. */
  function combined({ solution, bound }: SearchOutcome<S>): SearchOutcome<S> {
    if (bound === undefined) return { solution };
    const proven = valueAt(leastLoss);
    const isTighter = valueAt(leastLoss + 1).lt(proven) ? proven.lt(bound) : proven.gt(bound);
    return {
      solution: lossOf(improved) < lossOf(solution) ? (improved as S) : solution,
      bound: isTighter ? proven : bound,
    };
  }

  function offer(solution: S): void {
    improved = solution;
  }
  const sides = [
    ...solvers.map((solver) => inTurnsOf(solver.share ?? 1, (turn) => lossByLoss(solver, turn))),
    ...(localSearch ? [inTurnsOf(1, (turn) => localSearch.run(turn, offer))] : []),
    () => {
      if (lossOf(improved) === leastLoss) optimum = improved;
      return optimum !== undefined;
    },
  ];
  const shared = new TurnTakingBudget(budget, sides, SCHEDULE);
  budget.standing = () => {
    const standing = shared.standing?.() as SearchOutcome<S> | undefined;
    return standing && combined(standing);
  };
  const outcome = method(shared);
  budget.nodes += shared.nodes;
  return optimum === undefined ? combined(outcome) : { solution: optimum };
}

/** Smaller instances are left to the methods on which the checker relies. */
export const MIN_ITEMS = 20;

const MAX_ITEMS = 20_000;

/** Whether clause learning suits `items` vertices or elements with `links` arcs or triples. */
export function isSparse(items: number, links: number, mostForEach: number): boolean {
  return items >= MIN_ITEMS && items <= MAX_ITEMS && links <= mostForEach * items;
}
