import { type Exact, exact, min, ONE } from '../../src/core/exact.ts';
import type { Packer } from '../../src/problems/auction/algorithms/set-packing.ts';
import { type AdAdAuction, gammaOf } from '../../src/problems/auction/model.ts';
import { orderedPairs } from '../../src/problems/graph/generators/graph-families.ts';

/** γmin, from every pair in turn. */
export function leastGamma(auction: AdAdAuction): Exact {
  return orderedPairs(auction.ads.length).reduce(
    (least, pair) => min(least, gammaOf(auction, ...pair)),
    ONE,
  );
}

/** γmin^c as the paper has it: window K means c = K. */
export function gammaMinToC(auction: AdAdAuction): Exact {
  return leastGamma(auction).pow(auction.window === 'K' ? auction.slots : auction.window);
}

/** The α of each packing solver. */
export const ALPHA: Readonly<Record<Packer, Exact>> = {
  exact: ONE,
  greedy: exact(1, 3),
  'local-search': exact(999, 2000),
};
