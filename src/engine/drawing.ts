import type { Effort } from '../core/claim.ts';
import type { Domain } from '../core/domain.ts';
import { shrink } from '../core/shrink.ts';
import type { Settings } from './results.ts';
import { hashOf } from './slices.ts';
import type { Trial } from './trial.ts';
import { Hang, settled, valueIn } from './watchdog.ts';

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

export function drawFitting<C>(trial: Trial<C>, { redraws }: Domain<C>, draw: () => C): C {
  return redraws ? trial.firstFitting(draw, MAX_REDRAWS) : draw();
}

/**
 * Whether the case refutes the statement; if so, it is shrunk by the domain's own steps. fast-check
 * would shrink the seed that made a graph, which gives another graph and not a smaller one. An error
 * is shrunk like a refutation, to name a small case. `judged` is the trial's answer on the case.
 */
export function refutesOnceShrunk<C>(
  trial: Trial<C>,
  domain: Domain<C>,
  testCase: C,
  effort: Effort,
  judged = settled(() => trial.refutedBy(testCase, effort)),
): boolean {
  let thrown: { readonly error: unknown } | undefined;
  let isRefuted = false;
  function fails(judge: () => boolean): boolean {
    try {
      const refutes = judge();
      isRefuted ||= refutes;
      return refutes;
    } catch (error) {
      // A smaller case that only crashes is no better than a refutation in hand.
      if (isRefuted && !(error instanceof Hang)) return false;
      thrown = { error };
      return true;
    }
  }

  if (!fails(() => valueIn(judged))) return false;
  let tries = 0;
  function* steps(current: C): Generator<C> {
    for (const smaller of domain.smaller(current)) {
      if (thrown?.error instanceof Hang || ++tries > MAX_SHRINK_TRIES) return;
      yield smaller;
    }
  }
  shrink(testCase, steps, (smaller) =>
    fails(() => trial.refutedBy(smaller, effort)) ? smaller : undefined,
  );
  if (thrown !== undefined && !isRefuted) throw thrown.error;
  return true;
}
