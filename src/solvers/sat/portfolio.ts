import { Budget, type SearchOutcome } from '../../core/budget.ts';
import type { Exact } from '../../core/exact.ts';
import type { Pausing } from './search.ts';
import type { Turn } from './trail.ts';

/** In steps: what the main method gets alone, and then what each side gets in its turn. */
const HEAD_START = 2 ** 21;
const TURN = 2 ** 18;
/** A node of a search costs about this much, however few steps it books. */
const MIN_STEPS = 256;
/** Counting is hard for clause learning, so it is given up where the ideal is missed by more. */
export const MAX_LOSS = 6;

/** A solver by clause learning, for an instance whose optimum may lie near the ideal value. */
export interface LossSolver<S> {
  /** Every value that the optimum can have, from the ideal one at loss 0. */
  valueAt(loss: number): Exact;
  find(loss: number, turn: Turn): Pausing<S>;
}

/** The main method's budget. It gives the second solver turns, in which that tries one loss after the other. */
class SharedBudget<S> extends Budget {
  leastLoss = 0;
  optimum: S | undefined;
  private untilTurn = HEAD_START;
  private readonly turn: Turn = { steps: 0 };
  private search: Pausing<S> | undefined;

  constructor(
    private readonly whole: Budget,
    private readonly second: LossSolver<S>,
  ) {
    super();
  }

  override spend(steps: number): boolean {
    this.stopped ||= this.whole.spend(steps);
    this.untilTurn -= Math.max(steps, MIN_STEPS);
    if (this.untilTurn < 0 && !this.stopped && this.leastLoss <= MAX_LOSS) this.giveTurn();
    return this.stopped;
  }

  private giveTurn(): void {
    this.untilTurn = TURN;
    this.turn.steps += TURN;
    this.search ??= this.second.find(this.leastLoss, this.turn);
    const { done, value } = this.search.next();
    if (!done) return;
    this.search = undefined;
    this.optimum = value;
    if (value === undefined) this.leastLoss++;
    else this.stopped = true;
  }
}

/** `method`, which takes turns with a second solver once it has run for a while. The first to finish answers. */
export function portfolio<I, S>(
  method: (instance: I, budget: Budget) => SearchOutcome<S>,
  secondFor: (instance: I) => LossSolver<S> | undefined,
): (instance: I, budget: Budget) => SearchOutcome<S> {
  return (instance, budget) => {
    const second = secondFor(instance);
    if (second === undefined) return method(instance, budget);
    const shared = new SharedBudget(budget, second);
    const { solution, bound } = method(instance, shared);
    budget.nodes += shared.nodes;
    if (shared.optimum !== undefined) return { solution: shared.optimum };
    if (bound === undefined) return { solution };
    const [proven, nextWorse] = [
      second.valueAt(shared.leastLoss),
      second.valueAt(shared.leastLoss + 1),
    ];
    const isTighter = nextWorse.lt(proven) ? proven.lt(bound) : proven.gt(bound);
    return { solution, bound: isTighter ? proven : bound };
  };
}

/** Smaller instances are left to the methods on which the checker relies. */
export const MIN_ITEMS = 20;

const MAX_ITEMS = 20_000;

/** Of `items` vertices or elements with `links` arcs or triples, as the reductions from SAT make them. */
export function isSparse(items: number, links: number, mostForEach: number): boolean {
  return items >= MIN_ITEMS && items <= MAX_ITEMS && links <= mostForEach * items;
}
