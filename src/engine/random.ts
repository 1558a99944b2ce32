import { createHash } from 'node:crypto';
import fc from 'fast-check';
import { xoroshiro128plus } from 'pure-rand/generator/xoroshiro128plus';
import type { Statement } from '../core/claim.ts';
import { ENGINES } from '../core/domain.ts';
import { keyOf } from '../core/key.ts';
import {
  type DrawnUnit,
  drawFitting,
  drawnUnits,
  RUNS_IN_A_UNIT,
  refutesOnceShrunk,
} from './drawing.ts';
import { EffortLimiter } from './effort-limiter.ts';
import type { Settings } from './results.ts';
import { runUnits, type Slice, type Unit } from './slices.ts';
import type { SearchRecord } from './tally.ts';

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
  statement: Statement,
  settings: Settings,
  slice: Slice,
): SearchRecord {
  const { id, domain } = statement;
  const { scope, cases, examples = [] } = domain.random(settings.depth);
  const listsToo =
    settings.engines.includes('exhaustive') && (domain.engines ?? ENGINES).includes('exhaustive');

  function isListed(testCase: unknown): boolean {
    return listsToo && domain.lists?.(testCase, settings.depth) === true;
  }

  const unitOf =
    ({ isFirst, runs, seed }: DrawnUnit): Unit<unknown> =>
    (trial, hashes) => {
      const random = new fc.Random(xoroshiro128plus(seed));
      const waiting = isFirst ? examples.slice(0, runs / 2) : [];
      const seen = new Set<unknown>();
      const limiter = new EffortLimiter(trial.counts);
      let [fresh, inARow] = [0, 0];
      for (let draw = 0; fresh < runs && inARow < MAX_REPEATS.inARow; draw++) {
        if (draw - fresh > MAX_REPEATS.forEachRun * Math.max(runs, MAX_REPEATS.inARow)) return;
        const testCase =
          waiting.shift() ??
          drawFitting(trial, domain, () => cases.generate(random, biasOf(draw)).value);
        const identity = domain.identity ? domain.identity(testCase) : testCase;
        const key = keyOf(identity);
        if (seen.has(key ?? identity) || isListed(testCase)) {
          inARow++;
          continue;
        }
        seen.add(key ?? identity);
        [fresh, inARow] = [fresh + 1, 0];
        const before = trial.counts.cases;
        const refutes = limiter.spend(key?.length ?? 0, (effort) =>
          refutesOnceShrunk(trial, domain, testCase, effort),
        );
        if (settings.runs > RUNS_IN_A_UNIT && trial.counts.cases > before)
          hashes.push(shortHash(key ?? `${seed} ${draw}`));
        if (refutes) return;
      }
    };

  return {
    scope,
    rounds: runUnits(statement, Array.from(drawnUnits(id, settings), unitOf), slice),
  };
}
