import type { Effort, Statement } from '../core/claim.ts';
import { firstViolation } from '../core/condition.ts';
import { shrink } from '../core/shrink.ts';
import type { Settings } from './results.ts';
import { hashOf } from './slices.ts';
import type { Trial } from './trial.ts';
import { Hang, type Task } from './watchdog.ts';

// What the two engines that draw their cases have in common.

/** As many cases as a default run has. A longer one has more units. */
export const RUNS_IN_A_UNIT = 300;
/** For one case. A class that no draw meets then ends in "unknown", not in a hang. */
const MAX_REDRAWS = 100;
const MAX_SHRINK_TRIES = 5000;

export interface DrawnUnit {
  readonly isFirst: boolean;
  readonly runs: number;
  /** Each unit has its own stream, so its result does not depend on what else is checked. */
  readonly seed: number;
}

export function* drawnUnits(stream: string, { seed, runs }: Settings): Generator<DrawnUnit> {
  for (let first = 0; first < runs; first += RUNS_IN_A_UNIT) {
    yield {
      isFirst: first === 0,
      runs: Math.min(RUNS_IN_A_UNIT, runs - first),
      seed: hashOf(`${seed} ${stream} ${first}`),
    };
  }
}

/** Draws a case. Where the domain asks for it, one that misses a hypothesis is drawn again. */
export function drawingTask<C>(
  { domain, hypotheses = [] }: Statement<C>,
  draw: () => C,
): Omit<Task<C>, 'fail'> {
  let testCase = draw();
  return {
    current: () => testCase,
    run() {
      const draws = domain.redraws ? MAX_REDRAWS : 1;
      for (let tries = 1; tries < draws && firstViolation(hypotheses, testCase); tries++)
        testCase = draw();
    },
  };
}

/**
 * Shrinks the case that has just ended a trial, by the domain's own steps. fast-check would shrink the
 * seed that made a graph, which gives another graph and not a smaller one. An error is shrunk like a
 * refutation, to name a small case.
 */
export function shrinkFailure<C>(trial: Trial<C>, testCase: C, effort: Effort): void {
  let thrown = trial.failure;
  let isRefuted = thrown === undefined;
  function fails(each: C): boolean {
    try {
      const refutes = trial.refutedBy(each, effort);
      isRefuted ||= refutes;
      return refutes;
    } catch (error) {
      // A smaller case that only crashes is no better than a refutation in hand.
      if (isRefuted && !(error instanceof Hang)) return false;
      thrown = { error };
      return true;
    }
  }

  let tries = 0;
  function* steps(current: C): Generator<C> {
    for (const smaller of trial.statement.domain.smaller(current)) {
      if (thrown?.error instanceof Hang || ++tries > MAX_SHRINK_TRIES) return;
      yield smaller;
    }
  }
  trial.attempt(() => {
    shrink(testCase, steps, (smaller) => (fails(smaller) ? smaller : undefined));
    if (thrown !== undefined && !isRefuted) throw thrown.error;
  });
}
