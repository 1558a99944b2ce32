import { type Exact, max, sum, times, ZERO } from '../../src/core/exact.ts';
import { at, consecutivePairs, indices } from '../../src/core/lists.ts';
import type { Coloring } from '../../src/problems/auction/algorithms/color-coding/perfect-family.ts';
import { type AdAdAuction, gammaOf, reach, worth } from '../../src/problems/auction/model.ts';

/**
 * Section 8's table for one coloring, as it is printed: W(S, the last c + 1 ads) is the last ad's
 * welfare, plus the most that W gives without it. The result is the greatest entry.
 */
export function printedRecurrence(auction: AdAdAuction, coloring: Coloring): Exact {
  const window = reach(auction);
  const colorOf = (ad: number): number => 1 << at(coloring, ad);
  // By S and the last ads. Those that are missing are −∞.
  let layer = new Map([['', { colors: 0, last: [] as number[], value: ZERO }]]);
  let best = ZERO;
  for (const prominence of auction.prominence) {
    const next: typeof layer = new Map();
    for (const { colors, last: before, value } of layer.values()) {
      for (const ad of indices(auction.ads).filter((each) => (colors & colorOf(each)) === 0)) {
        const last = [...before, ad].slice(-(window + 1));
        const gain = consecutivePairs(last).reduce(
          (product, pair) => times(product, gammaOf(auction, ...pair)),
          times(prominence, worth(at(auction.ads, ad))),
        );
        const key = `${colors | colorOf(ad)} ${last}`;
        const entry = max(sum([value, gain]), next.get(key)?.value ?? ZERO);
        next.set(key, { colors: colors | colorOf(ad), last, value: entry });
        best = max(best, entry);
      }
    }
    layer = next;
  }
  return best;
}
