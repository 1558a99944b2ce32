import { createContext, Script } from 'node:vm';
import type { Statement } from '../core/claim.ts';
import type { CasePart } from '../core/domain.ts';
import { messageOf, Undecided } from '../core/errors.ts';
import { at } from '../core/lists.ts';

/** Code that did not come back within the time limit. */
export class Hang extends Undecided {
  constructor(
    message: string,
    /** The case on which it happened. */
    readonly part?: CasePart,
  ) {
    super(message);
  }
}

export const DEFAULT_SECONDS = 10;

// Only a script's time limit can end a loop that runs on this thread.
const CALL = new Script('action()');
const context = createContext({});
const LONGEST_TIMEOUT = 2 ** 31 - 1;

export function millisecondsIn(seconds: number): number {
  return Math.min(Math.ceil(seconds * 1000), LONGEST_TIMEOUT);
}

export function within<T>(seconds: number, action: () => T, leeway = 1): T {
  if (seconds === Number.POSITIVE_INFINITY) return action();
  context.action = action;
  try {
    return CALL.runInContext(context, {
      timeout: millisecondsIn(seconds * leeway),
      displayErrors: false,
    });
  } catch (error) {
    if (Object(error).code !== 'ERR_SCRIPT_EXECUTION_TIMEOUT') throw error;
    throw new Hang(`it hangs: one case did not end within ${seconds} s`);
  }
}

/** What some work gave, or what it threw. */
export type Settled<T> = { readonly value: T } | { readonly error: unknown };

export function settled<T>(work: () => T): Settled<T> {
  try {
    return { value: work() };
  } catch (error) {
    return { error };
  }
}

export function valueIn<T>(outcome: Settled<T>): T {
  if ('error' in outcome) throw outcome.error;
  return outcome.value;
}

/** Of the limit. Setting one costs more than a small case, so tasks that start this soon share it. */
const SHARED_START = 1 / 50;

/** Gives each task the time limit. Those after one that hangs are not run, and fail as it did. */
function eachWithin<T>(seconds: number, tasks: readonly (() => T)[]): Settled<T>[] {
  if (tasks.length === 1) return [settled(() => within(seconds, at(tasks, 0)))];
  const outcomes: Settled<T>[] = [];
  // A program keeps its own limit, and throws.
  const isHung = (): boolean => Object(outcomes.at(-1)).error instanceof Hang;
  function runSome(): void {
    const latestStart = performance.now() + 1000 * seconds * SHARED_START;
    do outcomes.push(settled(at(tasks, outcomes.length)));
    while (outcomes.length < tasks.length && !isHung() && performance.now() < latestStart);
  }
  while (outcomes.length < tasks.length) {
    if (isHung()) outcomes.push(at(outcomes, outcomes.length - 1));
    else {
      const run = settled(() => within(seconds, runSome, 1 + SHARED_START));
      if ('error' in run && outcomes.length < tasks.length) outcomes.push(run);
    }
  }
  return outcomes;
}

export interface WatchedStatement<C = unknown> extends Statement<C> {
  /** The limit for one case. */
  readonly seconds?: number;
  /** Runs tasks on one case, such as its hypotheses and its check. `current` is asked only after an error. */
  watch?<T>(current: () => C, tasks: readonly (() => T)[]): Settled<T>[];
}

/** The statement with a time limit on each case, and with the case named in any error. */
export function watched(
  statement: Statement,
  seconds: number,
  onCase?: () => void,
): WatchedStatement {
  function naming(error: unknown, testCase: unknown): Error {
    const [part] = statement.domain.parts(testCase);
    const message = `${messageOf(error)}${part ? `; the ${part.name} was ${part.text}` : ''}`;
    if (error instanceof Hang) return new Hang(message, part);
    return error instanceof Undecided ? new Undecided(message) : new Error(message);
  }

  function watch<T>(current: () => unknown, tasks: readonly (() => T)[]): Settled<T>[] {
    onCase?.();
    return eachWithin(seconds, tasks).map((outcome) =>
      'error' in outcome ? { error: naming(outcome.error, current()) } : outcome,
    );
  }
  return { ...statement, seconds, watch };
}
