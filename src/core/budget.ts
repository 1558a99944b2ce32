import type { Exact } from './exact.ts';

/** What an exact solver hands back. Without a `bound`, the solution is proven optimal. */
export interface SearchOutcome<S> {
  readonly solution: S;
  readonly bound?: Exact;
}

/** Roughly, elementary steps between two calls of `shouldStop`, which may read a clock. */
export const POLL_EVERY = 4096;

/** Counts a solver's work, and asks now and then whether to stop. Once stopped, it stays so. */
export class Budget {
  nodes = 0;
  stopped = false;
  /** @internal A solver may say here what it would answer if it were stopped now. */
  standing?: () => SearchOutcome<unknown> | undefined;
  private untilPoll = 0;
  private readonly shouldStop: () => boolean;

  constructor(shouldStop: () => boolean = () => false) {
    this.shouldStop = shouldStop;
  }

  /** Counts `steps` of work, and says whether to stop. */
  spend(steps: number): boolean {
    this.untilPoll -= steps;
    if (this.untilPoll < 0 && !this.stopped) {
      this.untilPoll = POLL_EVERY;
      this.stopped = this.shouldStop();
    }
    return this.stopped;
  }

  /** Asks now whether to stop, for a solver that another one calls. */
  poll(): boolean {
    return this.spend(POLL_EVERY + 1);
  }

  /** As `spend`, for one node of a search. */
  visit(steps: number): boolean {
    this.nodes++;
    return this.spend(steps);
  }
}

/** Counted in the solver's polls and not in seconds, so that the result is the same everywhere. */
export function afterPolls(polls: number): () => boolean {
  let polled = 0;
  return () => ++polled > polls;
}
