import { createContext, Script } from 'node:vm';
import type { Statement } from '../core/claim.ts';
import type { CasePart } from '../core/domain.ts';
import { messageOf, Undecided } from '../core/errors.ts';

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

export function within<T>(seconds: number, action: () => T): T {
  if (seconds === Number.POSITIVE_INFINITY) return action();
  context.action = action;
  try {
    return CALL.runInContext(context, { timeout: millisecondsIn(seconds), displayErrors: false });
  } catch (error) {
    if (Object(error).code !== 'ERR_SCRIPT_EXECUTION_TIMEOUT') throw error;
    throw new Hang(`it hangs: one case did not end within ${seconds} s`);
  }
}

export interface WatchedStatement<C = unknown> extends Statement<C> {
  /** The limit for one case. */
  readonly seconds?: number;
  /** Runs all the work on one case, its hypotheses too. `current` is asked only after an error. */
  watch?<T>(current: () => C, work: () => T): T;
}

/** The statement with a time limit on each case, and with the case named in any error. */
export function watched(
  statement: Statement,
  seconds: number,
  onCase?: () => void,
): WatchedStatement {
  function watch<T>(current: () => unknown, work: () => T): T {
    onCase?.();
    try {
      return within(seconds, work);
    } catch (error) {
      const [part] = statement.domain.parts(current());
      const message = `${messageOf(error)}${part ? `; the ${part.name} was ${part.text}` : ''}`;
      if (error instanceof Hang) throw new Hang(message, part);
      throw error instanceof Undecided ? new Undecided(message) : new Error(message);
    }
  }
  return { ...statement, seconds, watch };
}
