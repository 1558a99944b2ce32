import type { Effort, Statement } from '../core/claim.ts';
import { at } from '../core/lists.ts';
import type { Tally } from './tally.ts';
import type { Trial } from './trial.ts';
import { Hang, runWatched, type Task, type WatchedStatement } from './watchdog.ts';

/** Statements that get the same cases, and so are searched together. Most stand alone. */
export type Stream = readonly [WatchedStatement, ...WatchedStatement[]];

export function streamOf({ stream, id }: Pick<Statement, 'stream' | 'id'>): string {
  return stream ?? id;
}

/** In the order of their first statements. */
export function streamsIn(statements: readonly WatchedStatement[]): Stream[] {
  const streams = new Map<string, Stream>();
  for (const statement of statements) {
    const earlier = streams.get(streamOf(statement));
    streams.set(streamOf(statement), earlier ? [...earlier, statement] : [statement]);
  }
  return [...streams.values()];
}

/** A trial for each statement of a stream. */
export type Trials = readonly Trial<unknown>[];

export function failOpenTrials(trials: Trials, error: unknown): void {
  for (const trial of trials) if (trial.isOpen) trial.failure = { error };
}

/** The trials after one that hangs would wait for the same case, so they fail with it. */
export function judgingTask(
  trials: Trials,
  trial: Trial<unknown>,
  testCase: unknown,
  effort?: Effort,
): Task<unknown> {
  return {
    current: () => testCase,
    run: () => trial.judge(testCase, effort),
    fail: (error) =>
      failOpenTrials(error instanceof Hang ? trials.slice(trials.indexOf(trial)) : [trial], error),
  };
}

/** Gives each case to the trials that are still open, until none is. */
export function judgeCases(trials: Trials, cases: Iterable<unknown>): void {
  function* tasks(): Generator<Task<unknown>> {
    for (const testCase of cases) {
      for (const trial of trials) if (trial.isOpen) yield judgingTask(trials, trial, testCase);
      if (!trials.some(({ isOpen }) => isOpen)) return;
    }
  }
  runWatched(at(trials, 0).statement, tasks());
}

/** Runs a piece of a search, and tallies it. An error in making the cases is one for every statement. */
export function tallyUnit(trials: Trials, unit: number, search: () => void): Tally[] {
  try {
    search();
  } catch (error) {
    failOpenTrials(trials, error);
  }
  return trials.map((trial) => trial.tally(unit));
}
