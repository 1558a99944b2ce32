import { createHash } from 'node:crypto';
import { memoize, once } from 'es-toolkit';
import fc from 'fast-check';
import { xoroshiro128plus } from 'pure-rand/generator/xoroshiro128plus';
import { ENGINES } from '../core/domain.ts';
import { keyOf } from '../core/key.ts';
import { at } from '../core/lists.ts';
import {
  type DrawnUnit,
  drawFitting,
  drawnUnits,
  RUNS_IN_A_UNIT,
  refutesOnceShrunk,
} from './drawing.ts';
import { EffortLimiter } from './effort-limiter.ts';
import type { Settings } from './results.ts';
import { openIn, runUnits, type Slice, type Stream, streamOf, type Unit } from './slices.ts';
import type { SearchRecord } from './tally.ts';
import { Trial } from './trial.ts';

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

  const unitOf =
    ({ isFirst, runs, seed }: DrawnUnit): Unit =>
    (trials) => {
      const random = new fc.Random(xoroshiro128plus(seed));
      const waiting = isFirst ? examples.slice(0, runs / 2) : [];
      const seen = new Set<unknown>();
      const limiterOf = memoize((trial: Trial<unknown>) => new EffortLimiter(trial.counts));
      let [fresh, inARow] = [0, 0];
      for (let draw = 0; fresh < runs && inARow < MAX_REPEATS.inARow; draw++) {
        if (draw - fresh > MAX_REPEATS.forEachRun * Math.max(runs, MAX_REPEATS.inARow)) return;
        const open = openIn(trials);
        if (open.length === 0) return;
        const testCase =
          waiting.shift() ??
          drawFitting(at(open, 0), domain, () => cases.generate(random, biasOf(draw)).value);
        const identity = domain.identity ? domain.identity(testCase) : testCase;
        const key = keyOf(identity);
        if (seen.has(key ?? identity) || isListed(testCase)) {
          inARow++;
          continue;
        }
        seen.add(key ?? identity);
        [fresh, inARow] = [fresh + 1, 0];
        const length = key?.length ?? 0;
        const hash = once(() => shortHash(key ?? `${seed} ${draw}`));
        const efforts = open.map((trial) => limiterOf(trial).effortFor(length));
        for (const [position, outcome] of Trial.judgeTogether(open, testCase, efforts).entries()) {
          const [trial, effort] = [at(open, position), at(efforts, position)];
          trial.attempt(() => refutesOnceShrunk(trial, domain, testCase, effort, outcome));
          const isCounted = limiterOf(trial).learn(length, effort);
          if (isCounted && settings.runs > RUNS_IN_A_UNIT) trial.hashes.push(hash());
        }
      }
    };

  const units = Array.from(drawnUnits(streamOf(statements[0]), settings), unitOf);
  return runUnits(statements, { scope, units }, slice);
}
