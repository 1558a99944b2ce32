import { type Exact, exact, ONE } from '../../src/core/exact.ts';
import type { Packer } from '../../src/problems/auction/algorithms/set-packing.ts';
import { gammaMin } from '../../src/problems/auction/classes.ts';
import type { AdAdAuction } from '../../src/problems/auction/model.ts';

/** γmin^c as the paper has it: window K means c = K. */
export function gammaMinToC(auction: AdAdAuction): Exact {
  return gammaMin(auction).pow(auction.window === 'K' ? auction.slots : auction.window);
}

/** The α of each packing solver. */
export const ALPHA: Readonly<Record<Packer, Exact>> = {
  exact: ONE,
  greedy: exact(1, 3),
  'local-search': exact(999, 2000),
};
