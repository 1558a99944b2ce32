import { type Exact, exact } from '../../../core/exact.ts';
import { defineFamily } from '../../../core/family.ts';
import { at, range, repeat } from '../../../core/lists.ts';
import type { Random } from '../../../core/random.ts';
import { HUNDREDTHS, numberedIds, permutation, sortedRow } from '../../parts/family-parts.ts';
import type { AdAdAuction, Allocation } from '../model.ts';
import { RESET, SLOTS, slotsFor, WINDOW } from '../options.ts';
import { adAd } from '../problems.ts';

const CLUSTER_SIZES = [3, 8] as const;
/** What a click is worth in a cluster, in cents, and an ad's own bid in percent of that. */
const PRICES = [50, 400] as const;
const BIDS = [70, 130] as const;
/** In hundredths. */
const QUALITIES = [2, 20] as const;
const UNDER_A_RIVAL = [20, 70] as const;
const UNDER_ANOTHER = 95;

function clustersOf(size: number, random: Random): number[][] {
  const waiting = permutation(size, random);
  const clusters: number[][] = [];
  while (waiting.length > 0) clusters.push(waiting.splice(-random.integer(...CLUSTER_SIZES)));
  return clusters;
}

/** The numbers are invented. No data of a real market went into them. */
export const market = defineFamily<AdAdAuction, Allocation>({
  id: 'market',
  problem: adAd,
  title: 'Clusters of rivals that bid alike and hurt each other, with falling prominence',
  unit: 'ads',
  minSize: 1,
  maxSize: 500_000,
  options: { slots: SLOTS, window: WINDOW, reset: RESET },
  generate(size, random, options) {
    const { window = 1, reset = false } = options;
    const slots = slotsFor(size, options);
    const drawn = ([least, most]: readonly [number, number]): Exact =>
      at(HUNDREDTHS, random.integer(least, most));

    const prices = repeat(0, size);
    const gamma = repeat(new Map<number, Exact>(), size);
    for (const cluster of clustersOf(size, random)) {
      const price = random.integer(...PRICES);
      for (const upper of cluster) {
        const rivals = cluster.filter((lower) => lower !== upper);
        prices[upper] = price;
        gamma[upper] = sortedRow(rivals.map((lower) => [lower, drawn(UNDER_A_RIVAL)]));
      }
    }
    const ads = numberedIds('a', size).map((id, ad) => ({
      id,
      quality: drawn(QUALITIES),
      value: exact(Math.floor((at(prices, ad) * random.integer(...BIDS)) / 100), 100),
    }));
    // 1, 3/4, 3/5, …, in thousandths so that long pages keep short sums.
    const prominence = range(3, slots + 2).map((step) => exact(Math.ceil(3000 / step), 1000));
    const gammaDefault = at(HUNDREDTHS, UNDER_ANOTHER);
    const layout = { slots, prominence, window, reset };
    return { instance: { model: 'fne-aa', ...layout, ads, gamma, gammaDefault } };
  },
});
