import type { LargeCases } from '../core/domain.ts';
import { at, repeat } from '../core/lists.ts';
import { seededRandom } from '../core/random.ts';
import {
  type DrawnUnit,
  drawingTask,
  drawnUnits,
  RUNS_IN_A_UNIT,
  shrinkFailure,
} from './drawing.ts';
import type { Settings } from './results.ts';
import { runUnits, type Slice, type Unit } from './slices.ts';
import { type Stream, streamOf } from './streams.ts';
import type { SearchRecord } from './tally.ts';
import type { Trial } from './trial.ts';
import { Hang } from './watchdog.ts';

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

/** Tries cases that are too large for an optimum, by rising size, and shrinks the first that fails. */
export function searchLargeCases(
  statements: Stream,
  settings: Settings,
  slice: Slice,
): SearchRecord[] {
  const [{ domain, seconds = Number.POSITIVE_INFINITY }] = statements;
  const { scope, draw } = domain.large as LargeCases<unknown>;
  const sizes = sizesUpTo(scope.size);

  const unitOf =
    ({ runs, seed }: DrawnUnit): Unit =>
    (trials) => {
      const random = seededRandom(seed);
      const stride = Math.ceil(RUNS_IN_A_UNIT / runs);
      const timesLeft = trials.map(() => seconds * SLOW.all);
      for (const size of sizes.filter((_, index) => index % stride === 0)) {
        let testCase: unknown;
        function drawnFor(trial: Trial<unknown>): unknown {
          const drawing = drawingTask(trial.statement, () => draw(size, random));
          if (domain.redraws) trial.runOrThrow(drawing);
          return drawing.current();
        }
        for (const [position, trial] of trials.entries()) {
          if (!trial.isOpen) continue;
          const [start, timeLeft] = [performance.now(), at(timesLeft, position)];
          if (timeLeft >= 0) {
            trial.attempt(() => {
              testCase ??= drawnFor(trial);
              trial.refutedBy(testCase, 'none');
            });
            if (!trial.isOpen && testCase !== undefined) shrinkFailure(trial, testCase, 'none');
          }
          // Code that was written for small instances may well be exponential, which is no fault.
          if (timeLeft < 0 || trial.failure?.error instanceof Hang)
            trial.attempt(() => trial.leaveOut(size));
          const taken = (performance.now() - start) / 1000;
          timesLeft[position] = taken > seconds * SLOW.one ? -1 : timeLeft - taken;
        }
      }
    };

  const units = Array.from(drawnUnits(`${streamOf(statements[0])} large`, settings), unitOf);
  return runUnits(statements, { scope, units }, slice);
}
