import { createContext, Script } from 'node:vm';
import type { Statement } from '../core/claim.ts';
import type { CasePart } from '../core/domain.ts';
import { messageOf, Undecided, UndecidedElsewhere } from '../core/errors.ts';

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

/** Some work on one case, such as its hypotheses or its check, that has the time limit to itself. */
export interface Task<C> {
  /** It is asked only after an error. */
  current(): C;
  run(): void;
  fail(error: unknown): void;
}

/** Of the limit. Setting one starts a thread, so the tasks that start this soon share it. */
const SHARED_START = 1 / 50;

/** Runs tasks in turn. Each is made only when the one before it has ended. */
function runTasks<C>(
  tasks: Iterable<Task<C>>,
  seconds: number,
  failureOf: (error: unknown, task: Task<C>) => unknown,
): void {
  const waiting = tasks[Symbol.iterator]();
  let running: Task<C> | undefined;
  function runUntil(latestStart: number): void {
    while (running !== undefined) {
      const task = running;
      try {
        task.run();
      } catch (error) {
        task.fail(failureOf(error, task));
      }
      running = undefined;
      if (latestStart === Number.POSITIVE_INFINITY || performance.now() < latestStart) {
        running = waiting.next().value;
      }
    }
  }

  // The first stands alone, so that what a search sets up for the second is outside the limit.
  let share = seconds === Number.POSITIVE_INFINITY ? seconds : 0;
  for (running = waiting.next().value; running !== undefined; running = waiting.next().value) {
    try {
      within(seconds, () => runUntil(performance.now() + 1000 * seconds * share), 1 + share);
    } catch (error) {
      if (running === undefined || !(error instanceof Hang)) throw error;
      running.fail(failureOf(error, running));
    }
    share ||= SHARED_START;
  }
}

export interface WatchedStatement<C = unknown> extends Statement<C> {
  /** The limit for one case. */
  readonly seconds?: number;
  watch?(tasks: Iterable<Task<C>>): void;
}

export function runWatched<C>(statement: WatchedStatement<C>, tasks: Iterable<Task<C>>): void {
  if (statement.watch) statement.watch(tasks);
  else runTasks(tasks, Number.POSITIVE_INFINITY, (error) => error);
}

/** The statement with a time limit on each case, and with the case named in any error. */
export function watched(
  statement: Statement,
  seconds: number,
  onCase?: () => void,
): WatchedStatement {
  function naming(error: unknown, task: Task<unknown>): Error {
    if (error instanceof UndecidedElsewhere) return error;
    const [part] = statement.domain.parts(task.current());
    const message = `${messageOf(error)}${part ? `; the ${part.name} was ${part.text}` : ''}`;
    if (error instanceof Hang) return new Hang(message, part);
    return error instanceof Undecided ? new Undecided(message) : new Error(message);
  }
  function* announced(tasks: Iterable<Task<unknown>>): Generator<Task<unknown>> {
    for (const task of tasks) {
      onCase?.();
      yield task;
    }
  }
  return {
    ...statement,
    seconds,
    watch: (tasks) => runTasks(onCase ? announced(tasks) : tasks, seconds, naming),
  };
}
