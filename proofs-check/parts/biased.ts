import fc from 'fast-check';
import type { Domain } from '../../src/core/domain.ts';
import { type Random, seededRandom } from '../../src/core/random.ts';

/** Half of the random cases pass through `lean`, toward a corner that chance seldom reaches. */
export function biased<C>(
  domain: Domain<C>,
  corner: string,
  lean: (testCase: C, random: Random) => C,
): Domain<C> {
  return {
    ...domain,
    random(depth) {
      const { scope, cases } = domain.random(depth);
      const text = `${scope.text}; half of them with ${corner}`;
      const leant = fc
        .tuple(cases, fc.integer())
        .map(([testCase, seed]) => lean(testCase, seededRandom(seed)));
      return { scope: { ...scope, text }, cases: fc.oneof(cases, leant) };
    },
  };
}
