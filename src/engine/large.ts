import type { LargeCases } from '../core/domain.ts';
import { repeat } from '../core/lists.ts';
import { seededRandom } from '../core/random.ts';
import {
  type DrawnUnit,
  drawFitting,
  drawnUnits,
  RUNS_IN_A_UNIT,
  refutesOnceShrunk,
} from './drawing.ts';
import type { Settings } from './results.ts';
import { runUnits, type Slice, type Unit } from './slices.ts';
import type { SearchRecord } from './tally.ts';
import { Hang, type WatchedStatement } from './watchdog.ts';

/** Below this, the other engines reach. */
const SMALLEST = 6;
/** Sizes up to here are tried twice: numbers get a second digit among them, and they are cheap. */
const DOUBLED_UP_TO = 13;

/** Of the usual limit for one case. A large one that takes longer is left out, with all that are larger. */
export const LARGE_TIME_SHARE = 1 / 5;
/** In such limits: the larger ones are also left out once a case, or all so far, came close. */
const SLOW = { one: 1 / 2, all: 5 / 2 };

/** They grow slowly, so that code which is exponential in the size is slow before it is endless. */
function sizesUpTo(largest: number): number[] {
  const sizes: number[] = [];
  for (let size = SMALLEST; size < largest; size = Math.max(size + 1, Math.round(size * 1.16))) {
    sizes.push(...repeat(size, size <= DOUBLED_UP_TO ? 2 : 1));
  }
  return [...sizes, largest];
}

/** Code that was written for small instances may well be exponential, which is no fault of the statement. */
function unlessSlow<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch (error) {
    if (error instanceof Hang) return undefined;
    throw error;
  }
}

/** Tries cases that are too large for an optimum, by rising size, and shrinks the first that fails. */
export function searchLargeCases(
  statement: WatchedStatement,
  settings: Settings,
  slice: Slice,
): SearchRecord {
  const { id, domain, seconds = Number.POSITIVE_INFINITY } = statement;
  const { scope, draw } = domain.large as LargeCases<unknown>;
  const sizes = sizesUpTo(scope.size);

  const unitOf =
    ({ runs, seed }: DrawnUnit): Unit<unknown> =>
    (trial) => {
      const random = seededRandom(seed);
      const stride = Math.ceil(RUNS_IN_A_UNIT / runs);
      let timeLeft = seconds * SLOW.all;
      for (const size of sizes.filter((_, index) => index % stride === 0)) {
        const start = performance.now();
        const refutes =
          timeLeft < 0
            ? undefined
            : unlessSlow(() =>
                refutesOnceShrunk(
                  trial,
                  domain,
                  drawFitting(trial, domain, () => draw(size, random)),
                  'none',
                ),
              );
        if (refutes) return;
        if (refutes === undefined) trial.leaveOut(size);
        const taken = (performance.now() - start) / 1000;
        timeLeft = taken > seconds * SLOW.one ? -1 : timeLeft - taken;
      }
    };

  return {
    scope,
    rounds: runUnits(statement, Array.from(drawnUnits(`${id} large`, settings), unitOf), slice),
  };
}
