import fc from 'fast-check';
import { type CasePart, type Domain, groupsOf } from '../core/domain.ts';
import { keyOf } from '../core/key.ts';
import { drawnFrom } from './arbitrary.ts';

/** One more thing `X` that a statement quantifies over, given the case `C` so far. */
export interface Choice<C, X> {
  readonly scope: { readonly exhaustive: string; readonly random: string };
  all(given: C): Iterable<X>;
  random(given: C): fc.Arbitrary<X>;
  smaller(chosen: X, given: C): Iterable<X>;
  /** The choices that stand in for `chosen` once the case has shrunk to `to`. */
  carried(chosen: X, to: C, from: C): Iterable<X>;
  parts(chosen: X, given: C): CasePart[];
}

function joined(first: string, second: string): string {
  return [first, second].filter((text) => text !== '').join('; ');
}

/** Each case of `domain` with each choice for it, stored in the case under `key`. */
export function withChoice<C extends object, Key extends string, X>(
  domain: Domain<C>,
  key: Key,
  choice: Choice<NoInfer<C>, X>,
): Domain<C & Record<Key, X>> {
  type Extended = C & Record<Key, X>;
  const extend = (given: C, chosen: X): Extended => ({ ...given, [key]: chosen }) as Extended;

  function* extendAll(cases: Iterable<C>): Generator<Extended> {
    for (const given of cases) for (const chosen of choice.all(given)) yield extend(given, chosen);
  }

  function* extendEach(groups: Iterable<Iterable<C>>): Generator<Iterable<Extended>> {
    for (const group of groups) yield extendAll(group);
  }

  const { large, identity } = domain;

  return {
    engines: domain.engines,
    sizeOf: domain.sizeOf,
    identity: identity && ((testCase) => [identity(testCase), testCase[key]]),
    lists(testCase, depth) {
      if (!domain.lists?.(testCase, depth)) return false;
      const chosen = keyOf(testCase[key]);
      for (const listed of choice.all(testCase)) if (keyOf(listed) === chosen) return true;
      return false;
    },
    large: large && {
      scope: { ...large.scope, text: joined(large.scope.text, choice.scope.random) },
      draw(size, random) {
        const given = large.draw(size, random);
        return extend(given, drawnFrom(choice.random(given), random));
      },
    },
    exhaustive(depth) {
      const listing = domain.exhaustive(depth);
      return {
        scope: { ...listing.scope, text: joined(listing.scope.text, choice.scope.exhaustive) },
        cases: extendAll(listing.cases),
        groups: extendEach(groupsOf(listing)),
      };
    },
    random(depth) {
      const { scope, cases } = domain.random(depth);
      return {
        scope: { ...scope, text: joined(scope.text, choice.scope.random) },
        cases: cases.chain((given) => choice.random(given).map((chosen) => extend(given, chosen))),
      };
    },
    *smaller(testCase) {
      for (const given of domain.smaller(testCase)) {
        for (const chosen of choice.carried(testCase[key], given, testCase)) {
          yield extend(given, chosen);
        }
      }
      for (const chosen of choice.smaller(testCase[key], testCase)) yield extend(testCase, chosen);
    },
    parts: (testCase) => [...domain.parts(testCase), ...choice.parts(testCase[key], testCase)],
  };
}

/** The one case with nothing in it: where a statement about numbers alone starts. */
export const noInstance: Domain<object> = {
  exhaustive: () => ({ scope: { text: '' }, cases: [{}] }),
  random: () => ({ scope: { text: '' }, cases: fc.constant({}) }),
  lists: () => true,
  smaller: () => [],
  parts: () => [],
};
