import fc from 'fast-check';
import type { Domain, LargeCases } from '../../src/core/domain.ts';
import type { Random } from '../../src/core/random.ts';
import { arbitraryOf, drawnFrom } from '../../src/generators/arbitrary.ts';

/** The domain without its listed cases, which other statements go through. */
export function randomOnly<C>(domain: Domain<C>): Domain<C> {
  return { ...domain, engines: ['random'] };
}

/** The domain with other large cases. */
export function withLarge<C>(
  domain: Domain<C>,
  text: string,
  size: number,
  draw: LargeCases<C>['draw'],
): Domain<C> {
  return { ...domain, large: { scope: { text, size }, draw } };
}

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
      const leant = arbitraryOf((random) => lean(drawnFrom(cases, random), random));
      return { scope: { ...scope, text }, cases: fc.noBias(fc.oneof(cases, leant)) };
    },
  };
}
