import { createHash } from 'node:crypto';
import fc from 'fast-check';
import { xoroshiro128plus } from 'pure-rand/generator/xoroshiro128plus';
import type { Effort } from '../core/claim.ts';
import { ENGINES } from '../core/domain.ts';
import { keyOf } from '../core/key.ts';
import { at } from '../core/lists.ts';
import {
  type DrawnUnit,
  drawingTask,
  drawnUnits,
  RUNS_IN_A_UNIT,
  shrinkFailure,
} from './drawing.ts';
import { EffortLimiter } from './effort-limiter.ts';
import type { Settings } from './results.ts';
import { runUnits, type Slice, type Unit } from './slices.ts';
import { failOpenTrials, judgingTask, type Stream, streamOf, type Trials } from './streams.ts';
import type { SearchRecord } from './tally.ts';
import type { Trial } from './trial.ts';
import { runWatched, type Task } from './watchdog.ts';

/** A generator that repeats itself so often in a row, or so often for each run, has little else to give. */
const MAX_REPEATS = { inARow: 100, forEachRun: 4 };

/** As in fast-check: one draw in so many leans to edge values, such as 0 and the empty list. */
function biasOf(draw: number): number {
  return 2 + Math.floor(Math.log10(draw + 1));
}

function shortHash(text: string): number {
  return createHash('sha256').update(text).digest().readUIntBE(0, 6);
}

/** Tries random cases that are new, and shrinks the first that fails. */
export function searchRandomly(
  statements: Stream,
  settings: Settings,
  slice: Slice,
): SearchRecord[] {
  const [{ domain }] = statements;
  const { scope, cases, examples = [] } = domain.random(settings.depth);
  const listsToo =
    settings.engines.includes('exhaustive') && (domain.engines ?? ENGINES).includes('exhaustive');

  function isListed(testCase: unknown): boolean {
    return listsToo && domain.lists?.(testCase, settings.depth) === true;
  }

  /** `failures` receives each trial that a case ends. */
  function* tasks(
    { isFirst, runs, seed }: DrawnUnit,
    trials: Trials,
    failures: [Trial<unknown>, unknown, Effort][],
  ): Generator<Task<unknown>> {
    const random = new fc.Random(xoroshiro128plus(seed));
    const waiting = isFirst ? examples.slice(0, runs / 2) : [];
    const seen = new Set<unknown>();
    const limiters = trials.map(({ counts }) => new EffortLimiter(counts));
    const isOpen = (): boolean => trials.some((trial) => trial.isOpen);
    let [fresh, inARow] = [0, 0];
    for (let draw = 0; fresh < runs && inARow < MAX_REPEATS.inARow && isOpen(); draw++) {
      if (draw - fresh > MAX_REPEATS.forEachRun * Math.max(runs, MAX_REPEATS.inARow)) return;
      let testCase = waiting.shift();
      if (testCase === undefined) {
        const drawing = drawingTask(
          statements[0],
          () => cases.generate(random, biasOf(draw)).value,
        );
        if (domain.redraws) yield { ...drawing, fail: (error) => failOpenTrials(trials, error) };
        testCase = drawing.current();
      }
      const identity = domain.identity ? domain.identity(testCase) : testCase;
      const key = keyOf(identity);
      if (seen.has(key ?? identity) || isListed(testCase)) {
        inARow++;
        continue;
      }
      seen.add(key ?? identity);
      [fresh, inARow] = [fresh + 1, 0];
      const hash = settings.runs > RUNS_IN_A_UNIT ? shortHash(key ?? `${seed} ${draw}`) : undefined;

      for (const [position, trial] of trials.entries()) {
        if (!trial.isOpen) continue;
        const [limiter, length] = [at(limiters, position), key?.length ?? 0];
        const effort = limiter.effortFor(length);
        yield judgingTask(trials, trial, testCase, effort);
        if (limiter.learn(length, effort) && hash !== undefined) trial.hashes.push(hash);
        if (!trial.isOpen) failures.push([trial, testCase, effort]);
      }
    }
  }

  const unitOf =
    (unit: DrawnUnit): Unit =>
    (trials) => {
      const failures: [Trial<unknown>, unknown, Effort][] = [];
      try {
        runWatched(statements[0], tasks(unit, trials, failures));
      } finally {
        for (const failure of failures) shrinkFailure(...failure);
      }
    };

  const units = Array.from(drawnUnits(streamOf(statements[0]), settings), unitOf);
  return runUnits(statements, { scope, units }, slice);
}
