import { startsZeroPair } from '../../reductions/window-k-to-1.ts';
import type { Domain } from '../../src/core/domain.ts';
import { indices } from '../../src/core/lists.ts';
import { auctions } from '../../src/problems/auction/generators/auction-domain.ts';
import type { AdAdAuction, Allocation } from '../../src/problems/auction/model.ts';
import { adAd } from '../../src/problems/auction/problems.ts';
import { WEIGHTED_GRIDS } from './binary-auctions.ts';
import { withSolution } from './solution-choice.ts';

/** The upper slot of each pair of ads with γ = 0. */
export function zeroPairs(auction: AdAdAuction, allocation: Allocation): number[] {
  return indices(allocation).filter((slot) => startsZeroPair(auction, allocation, slot));
}

/** Lemma 1's θ′, as printed. */
export function blankUpperAds(auction: AdAdAuction, allocation: Allocation): Allocation {
  return allocation.map((ad, slot) => (startsZeroPair(auction, allocation, slot) ? null : ad));
}

/** B-FNE_aa(window)-r, with its allocations. */
export function resetAllocations(
  window: 1 | 'K',
): Domain<{ instance: AdAdAuction; solution: Allocation }> {
  return withSolution(auctions({ rules: [{ window, reset: true }], grids: WEIGHTED_GRIDS }), adAd);
}
