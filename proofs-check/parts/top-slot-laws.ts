import { promisedRatio } from '../../src/core/algorithm.ts';
import { type Assertion, NO_FAULT } from '../../src/core/assertion.ts';
import type { Domain } from '../../src/core/domain.ts';
import { type Exact, exact, ONE, sum, times, ZERO } from '../../src/core/exact.ts';
import { at, indices } from '../../src/core/lists.ts';
import { withChoice } from '../../src/generators/choice.ts';
import { wholeNumber } from '../../src/generators/parameters.ts';
import type { AuctionAlgorithm, Tuning } from '../../src/problems/auction/algorithms/algorithm.ts';
import { auctions } from '../../src/problems/auction/generators/auction-domain.ts';
import type { Rules } from '../../src/problems/auction/generators/auction-grid.ts';
import { UNRESTRICTED } from '../../src/problems/auction/generators/externalities.ts';
import { type AdAdAuction, gammaOf, reach, worth } from '../../src/problems/auction/model.ts';
import { adAd } from '../../src/problems/auction/problems.ts';
import { STOPPED, sameAllocation } from './algorithm-laws.ts';
import { randomOnly } from './biased.ts';
import { topSlotsOf } from './log-ratio.ts';
import { oftenContested, SMALL_GRIDS } from './no-reset-auctions.ts';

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
