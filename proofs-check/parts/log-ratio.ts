import { type Exact, exact, ONE, ZERO } from '../../src/core/exact.ts';
import type { Grid } from '../../src/problems/auction/generators/auction-grid.ts';
import type { AdAdAuction } from '../../src/problems/auction/model.ts';
import { SMALL_GRIDS } from './no-reset-auctions.ts';

/** The small auctions, and some with enough ads for log N to pass K. */
export const MANY_ADS: readonly Grid[] = [
  ...SMALL_GRIDS,
  { ads: [4, 9], slots: [1, 1], gammas: [ZERO] },
  { ads: [4, 9], slots: [3, 4], gammas: [ONE] },
];

export const LOG_REMARK =
  'log N is irrational unless N is a power of 2, so the printed ratio is checked with ⌊log N⌋, which only weakens it.';

function floorLog(count: number): number {
  return count.toString(2).length - 1;
}

/** ⌊log N⌋/(2·min{N, K}). */
export function printedShare({ ads, slots }: AdAdAuction): Exact {
  return exact(floorLog(ads.length), 2 * Math.min(ads.length, slots));
}

/** K′ = min{⌈log N⌉, K}, but at least 1. */
export function topSlotsOf({ ads, slots }: AdAdAuction): number {
  return Math.min(floorLog(ads.length - 1) + 1, slots);
}

/** K′/(2·min{N, K}). */
export function repairedShare(auction: AdAdAuction): Exact {
  return exact(topSlotsOf(auction), 2 * Math.min(auction.ads.length, auction.slots));
}
