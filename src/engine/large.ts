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
import type { WatchedStatement } from './watchdog.ts';

/** Below this, the other engines reach. */
const SMALLEST = 6;
/** Sizes up to here are tried twice: numbers get a second digit among them, and they are cheap. */
const DOUBLED_UP_TO = 13;

/** Of the limit for one case. Once a case or all so far took more, the larger ones are left out. */
const SHARE_OF_TIME = { one: 1 / 10, all: 1 / 2 };

/** They grow slowly, so that code which is exponential in the size is slow before it is endless. */
function sizesUpTo(largest: number): number[] {
  const sizes: number[] = [];
  for (let size = SMALLEST; size < largest; size = Math.max(size + 1, Math.round(size * 1.16))) {
    sizes.push(...repeat(size, size <= DOUBLED_UP_TO ? 2 : 1));
  }
  return [...sizes, largest];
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
      let timeLeft = seconds * SHARE_OF_TIME.all;
      for (const size of sizes.filter((_, index) => index % stride === 0)) {
        if (timeLeft < 0) {
          trial.passOver();
          trial.leaveOut(size);
          continue;
        }
        const testCase = drawFitting(trial, domain, () => draw(size, random));
        const start = performance.now();
        if (refutesOnceShrunk(trial, domain, testCase, 'none')) return;
        const taken = (performance.now() - start) / 1000;
        timeLeft = taken > seconds * SHARE_OF_TIME.one ? -1 : timeLeft - taken;
      }
    };

  return {
    scope,
    rounds: runUnits(statement, Array.from(drawnUnits(`${id} large`, settings), unitOf), slice),
  };
}
