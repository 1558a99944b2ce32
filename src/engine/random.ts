import fc from 'fast-check';
import type { Statement } from '../core/claim.ts';
import type { Domain } from '../core/domain.ts';
import { shrink } from '../core/shrink.ts';
import type { Settings } from './results.ts';
import { hashOf, runUnits, type Slice, type Unit } from './slices.ts';
import type { SearchRecord } from './tally.ts';
import type { Trial } from './trial.ts';
import { Hang } from './watchdog.ts';

const RUNS_IN_A_UNIT = 300;

/**
 * Shrinks by the domain's own steps. fast-check would shrink the seed that made a graph, which gives
 * another graph and not a smaller one. An error is shrunk like a refutation, to name a small case.
 */
function drawAndShrink<C>(
  trial: Trial<C>,
  domain: Domain<C>,
  cases: fc.Arbitrary<C>,
  run: fc.Parameters<[C]>,
): void {
  let thrown: { readonly error: unknown } | undefined;
  function fails(testCase: C): boolean {
    try {
      return trial.refutedBy(testCase);
    } catch (error) {
      thrown = { error };
      return true;
    }
  }
  // Unbiased: the domains already favour their own edge cases.
  const property = fc.property(fc.noBias(cases), (testCase) => !fails(testCase));
  const { counterexample } = fc.check(property, { ...run, endOnFailure: true });
  if (counterexample === null) return;
  const steps = (testCase: C): Iterable<C> =>
    thrown?.error instanceof Hang ? [] : domain.smaller(testCase);
  shrink(counterexample[0], steps, (smaller) => (fails(smaller) ? smaller : undefined));
  if (thrown !== undefined) throw thrown.error;
}

/** Tries random cases, and shrinks the first that fails. */
export function searchRandomly(
  statement: Statement,
  settings: Settings,
  slice: Slice,
): SearchRecord {
  const { id, domain } = statement;
  const { scope, cases } = domain.random(settings.depth);

  function* units(): Generator<Unit<unknown>> {
    for (let first = 0; first < settings.runs; first += RUNS_IN_A_UNIT) {
      yield (trial) =>
        drawAndShrink(trial, domain, cases, {
          // Each unit has its own stream, so its result does not depend on what else is checked.
          seed: hashOf(`${settings.seed} ${id}${first === 0 ? '' : ` ${first}`}`),
          numRuns: Math.min(RUNS_IN_A_UNIT, settings.runs - first),
        });
    }
  }

  return { scope, rounds: runUnits(statement, units(), slice) };
}
