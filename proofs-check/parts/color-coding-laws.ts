import { isEqual } from 'es-toolkit';
import { promisedRatio } from '../../src/core/algorithm.ts';
import { type Assertion, compare, NO_FAULT } from '../../src/core/assertion.ts';
import type { Statement } from '../../src/core/claim.ts';
import { forAll } from '../../src/core/define-claim.ts';
import type { Arc } from '../../src/core/digraph.ts';
import type { Domain } from '../../src/core/domain.ts';
import { type Exact, exact, ONE, sum, times, ZERO } from '../../src/core/exact.ts';
import { at, firstRepeat, indices, range } from '../../src/core/lists.ts';
import { quickRandom } from '../../src/core/random.ts';
import { noInstance, withChoice } from '../../src/generators/choice.ts';
import { letters } from '../../src/generators/ids.ts';
import { wholeNumber } from '../../src/generators/parameters.ts';
import { subsetsBySize } from '../../src/generators/subsets.ts';
import type { AuctionAlgorithm, Tuning } from '../../src/problems/auction/algorithms/algorithm.ts';
import {
  type ColoringPlan,
  planColorings,
} from '../../src/problems/auction/algorithms/color-coding/colorings.ts';
import type { Coloring } from '../../src/problems/auction/algorithms/color-coding/perfect-family.ts';
import { defaultTopSlots } from '../../src/problems/auction/algorithms/color-coding/top-slots.ts';
import { Watch } from '../../src/problems/auction/algorithms/color-coding/watch.ts';
import { WindowTable } from '../../src/problems/auction/algorithms/color-coding/window-table.ts';
import { auctionPart } from '../../src/problems/auction/files/notation.ts';
import { auctions } from '../../src/problems/auction/generators/auction-domain.ts';
import { gammaTable, type Rules } from '../../src/problems/auction/generators/auction-grid.ts';
import { UNRESTRICTED } from '../../src/problems/auction/generators/externalities.ts';
import {
  type AdAdAuction,
  fromTop,
  gammaOf,
  reach,
  worth,
} from '../../src/problems/auction/model.ts';
import { adAd } from '../../src/problems/auction/problems.ts';
import { welfare } from '../../src/problems/auction/welfare.ts';
import { orderedPairs } from '../../src/problems/graph/generators/graph-families.ts';
import { STOPPED, sameAllocation } from './algorithm-laws.ts';
import { randomOnly } from './biased.ts';
import { topSlotsOf } from './log-ratio.ts';
import { contested, oftenContested, SMALL_GRIDS } from './no-reset-auctions.ts';
import { among } from './number-choices.ts';
import { optimum } from './optimum.ts';

type Case = { instance: AdAdAuction; topSlots: number };

/**
 * The best allocation of the top slots that has no gap and keeps the attention at `least` or more,
 * by trying them all. Of equals, the first in dictionary order.
 */
export function bestOnTop(auction: AdAdAuction, slots: number, least: Exact = ZERO): number[] {
  const window = reach(auction);
  const worths = auction.ads.map(worth);
  let best: { ads: number[]; value: Exact } | undefined;
  function extend(ads: number[], links: readonly Exact[], value: Exact): void {
    if (ads.length > 0 && (best === undefined || value.gt(best.value))) best = { ads, value };
    if (ads.length === slots) return;
    const last = ads.at(-1);
    for (const ad of indices(worths).filter((each) => !ads.includes(each))) {
      const longer =
        last === undefined ? [] : [...links, gammaOf(auction, last, ad)].slice(-window);
      const attention = longer.reduce(times, ONE);
      if (attention.lt(least)) continue;
      const gain = times(attention, times(at(auction.prominence, ads.length), at(worths, ad)));
      extend([...ads, ad], longer, sum([value, gain]));
    }
  }
  extend([], [], ZERO);
  return best?.ads ?? [];
}

/** K′ as asked for, where 0 asks for the default. */
export function usedSlots({ instance, topSlots }: Case): number {
  return Math.min(topSlots || topSlotsOf(instance), instance.ads.length, instance.slots);
}

/** Proposition 2's share, or 1 where no slot is cut off. */
export function topShare(testCase: Case): Exact {
  const usable = Math.min(testCase.instance.ads.length, testCase.instance.slots);
  return usedSlots(testCase) === usable ? ONE : exact(usedSlots(testCase), 2 * usable);
}

/** Auctions with a K′ for which every allocation can be tried: the more ads, the lower. */
export function withTopSlots(rules: readonly Rules[]): Domain<Case> {
  const drawn = auctions({
    rules,
    externalities: UNRESTRICTED,
    grids: SMALL_GRIDS,
    largest: { ads: 5, slots: 6 },
    largeUpTo: 70,
  });
  const limits = ({ instance: { ads } }: Pick<Case, 'instance'>): [number, number] =>
    ads.length <= 5 ? [0, 7] : ads.length <= 7 ? [3, 4] : ads.length <= 16 ? [2, 3] : [2, 2];
  return randomOnly(
    withChoice(
      oftenContested(drawn),
      'topSlots',
      wholeNumber('K′', 'any K′ that is small enough, 0 standing for its default', limits),
    ),
  );
}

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

function faultsOf(colorings: readonly Coloring[], ads: number, colors: number): Assertion[] {
  const isColoring = (each: Coloring): boolean =>
    each.length === ads && indices(each).every((ad) => range(0, colors - 1).includes(at(each, ad)));
  return colorings.every(isColoring)
    ? []
    : [{ fault: 'one is no coloring of the ads with K′ colors' }];
}

/** Places in the list whose numbers a slip confuses when it writes them side by side. */
const CONFUSABLE = [
  [1, 11, 0, 2, 3],
  [1, 11, 2, 12, 10],
  [2, 22, 1, 21, 12],
];

/** The auction with its ads moved to these places, among ads that are of no use. */
function scattered(auction: AdAdAuction, places: readonly number[]): AdAdAuction {
  const ids = letters(Math.max(...places) + 1);
  const pairs = orderedPairs(places.length);
  const moved = pairs.map(([upper, lower]): Arc => [at(places, upper), at(places, lower)]);
  return {
    ...auction,
    ads: ids.map((id, place) => ({
      ...(auction.ads[places.indexOf(place)] ?? { quality: ONE, value: ZERO }),
      id,
    })),
    gamma: gammaTable(
      ids.length,
      moved,
      pairs.map((pair) => gammaOf(auction, ...pair)),
    ),
    gammaDefault: ZERO,
  };
}

const scatterings = withChoice(
  withChoice(
    noInstance,
    'window',
    wholeNumber('c', '3 ≤ c ≤ 4', () => [3, 4]),
  ),
  'seed',
  wholeNumber('seed', 'five close rivals among up to 23 ads', () => [1, 1_000_000]),
);

/** That the table for one coloring is right wherever its ads stand in a long list. */
export const tableOnLongLists: Statement = forAll({
  id: 'table-on-long-lists',
  role: 'new',
  text: 'For one coloring, that table finds the best allocation wherever its ads stand in a longer list.',
  cases: randomOnly(scatterings),
  check({ window, seed }) {
    const random = quickRandom(seed);
    const drawn = contested({ window, reset: false }, random);
    // The first two places hold equals that lead, so that either order of them may start the best allocation.
    const few = {
      ...drawn,
      ads: drawn.ads.map((ad, index) => (index < 2 ? { ...ad, value: exact(20) } : ad)),
    };
    const places = random.pick(CONFUSABLE);
    const many = scattered(few, places);
    // The useless ads share the color of the first, so they do not multiply the table.
    const coloring = indices(many.ads).map((place) => Math.max(0, places.indexOf(place)));
    const { ads } = new WindowTable(many, many.slots, window).best(coloring, new Watch({}));
    const found = compare(
      'SW(θ)',
      welfare(many, fromTop(many, ads)),
      '=',
      'SW(θ*)',
      optimum(adAd, few),
    );
    return { ...found, evidence: () => [auctionPart(many)] };
  },
});

/** A run that is stopped, or has only random colorings, may miss the allocation `due`, and must then say so. */
export function admitsMisses(
  algorithm: AuctionAlgorithm,
  instance: AdAdAuction,
  tuning: Tuning,
  due: readonly number[],
): Assertion[] {
  const posed = { problem: adAd, instance };
  const stopped = algorithm.run(posed, { ...tuning, ...STOPPED });
  const lucky = algorithm.run(posed, { ...tuning, failure: exact(1, 2) });
  const admits = !lucky.optimal && lucky.details?.failureProbability === '1/2';
  return [
    ...(promisedRatio(stopped) === undefined
      ? []
      : [sameAllocation(instance, stopped.solution, due)]),
    admits ? NO_FAULT : { fault: 'with random colorings it does not admit that it may fail' },
  ];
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
    cases: randomOnly(
      withChoice(
        sizes,
        'failure',
        among('the chance allowed', [exact(1, 1000)], [exact(1, 2), exact(1, 20)]),
      ),
    ),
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
