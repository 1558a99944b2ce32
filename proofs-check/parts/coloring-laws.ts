import { isEqual } from 'es-toolkit';
import fc from 'fast-check';
import { type Assertion, compare, NO_FAULT } from '../../src/core/assertion.ts';
import type { Statement } from '../../src/core/claim.ts';
import { forAll } from '../../src/core/define-claim.ts';
import { type Exact, exact, ONE } from '../../src/core/exact.ts';
import { at, firstRepeat, indices, range } from '../../src/core/lists.ts';
import { type Choice, noInstance, withChoice } from '../../src/generators/choice.ts';
import { properFraction, wholeNumber } from '../../src/generators/parameters.ts';
import { subsetsBySize } from '../../src/generators/subsets.ts';
import {
  type ColoringPlan,
  planColorings,
} from '../../src/problems/auction/algorithms/color-coding/colorings.ts';
import type { Coloring } from '../../src/problems/auction/algorithms/color-coding/perfect-family.ts';
import { defaultTopSlots } from '../../src/problems/auction/algorithms/color-coding/top-slots.ts';
import { Watch } from '../../src/problems/auction/algorithms/color-coding/watch.ts';
import { STOPPED } from './algorithm-laws.ts';
import { randomOnly } from './biased.ts';

const sizes = withChoice(
  withChoice(
    noInstance,
    'colors',
    wholeNumber('K′', 'K′ ≤ 5', () => [1, 5]),
  ),
  'ads',
  wholeNumber('N', 'K′ ≤ N, with up to 600 sets of K′ ads', ({ colors }: { colors: number }) => [
    colors,
    at([70, 35, 16, 12, 11], colors - 1),
  ]),
);

const someChance = properFraction('the chance allowed', []);
const anyChance: Choice<unknown, Exact> = {
  ...someChance,
  random: (given) => fc.oneof(fc.constant(exact(1, 1000)), someChance.random(given)),
};

function faultsOf(colorings: readonly Coloring[], ads: number, colors: number): Assertion[] {
  const isColoring = (each: Coloring): boolean =>
    each.length === ads && indices(each).every((ad) => range(0, colors - 1).includes(at(each, ad)));
  return colorings.every(isColoring)
    ? []
    : [{ fault: 'one is no coloring of the ads with K′ colors' }];
}

export const coloringLaws: Statement[] = [
  forAll({
    id: 'perfect-colorings',
    role: 'new',
    text: 'Every set of K′ ads is colorful under some coloring of the perfect family, and the default K′ is ⌈log N⌉.',
    cases: sizes,
    check({ ads, colors }) {
      const plan = planColorings(ads, colors, { colorings: 'perfect' });
      // A run that was given up must leave nothing behind.
      const [first] = plan.colorings(new Watch(STOPPED));
      const family = [...plan.colorings(new Watch({}))];
      const missed = [...subsetsBySize(range(0, ads - 1), colors)].filter(
        (set) =>
          set.length === colors &&
          family.every((coloring) => firstRepeat(set.map((ad) => at(coloring, ad)))),
      );
      const slots = defaultTopSlots(ads);
      return [
        ...faultsOf([...family, first ?? []], ads, colors),
        compare('the chance of failure that is reported', plan.failure, '=', '0', 0),
        compare('sets that are never colorful', missed.length, '=', '0', 0),
        compare('2^K′', 2 ** slots, '≥', 'N', ads),
        compare('2^K′', 2 ** slots, '≤', 'max(2, 2N − 2)', Math.max(2, 2 * ads - 2)),
      ];
    },
  }),
  forAll({
    id: 'random-colorings',
    role: 'new',
    text: 'There are enough random colorings for the chance of failure that is reported. They follow from the seed, and give each ad each color.',
    cases: randomOnly(withChoice(sizes, 'failure', anyChance)),
    check({ ads, colors, failure }) {
      const plan = (seed: number): ColoringPlan =>
        planColorings(ads, colors, { colorings: 'random', failure, seed });
      const [first, again, other] = [1, 1, 2].map((seed) => [
        ...plan(seed).colorings(new Watch({})),
      ]) as [Coloring[], Coloring[], Coloring[]];
      const colorful = exact(
        range(1, colors).reduce((product, factor) => product * factor),
        colors ** colors,
      );
      // With so few draws, a fair coin too may repeat itself or miss a color.
      const isMany = colors > 1 && first.length >= 20 * colors;
      const unseen = isMany
        ? range(0, ads - 1).filter(
            (ad) => new Set(first.map((coloring) => coloring[ad])).size < colors,
          )
        : [];
      return [
        ...faultsOf(first, ads, colors),
        compare(
          'the chance that all miss',
          ONE.sub(colorful).pow(first.length),
          '≤',
          'the chance reported',
          plan(1).failure,
        ),
        compare('the chance reported', plan(1).failure, '≤', 'the chance allowed', failure),
        compare('ads that never get some color', unseen.length, '=', '0', 0),
        isEqual(first, again) && !(isMany && isEqual(first, other))
          ? NO_FAULT
          : { fault: 'the colorings do not follow from the seed' },
      ];
    },
  }),
];
