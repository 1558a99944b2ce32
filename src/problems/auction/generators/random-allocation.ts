import { isOne } from '../../../core/exact.ts';
import { indices } from '../../../core/lists.ts';
import type { Random } from '../../../core/random.ts';
import { takeOne } from '../../parts/random-solutions.ts';
import type { Allocation, Auction, Occupant } from '../model.ts';
import { link } from '../welfare.ts';

export function randomAllocation(auction: Auction, random: Random, skill: number): Allocation {
  const emptiness = random.pick([0, 0, 0.2, 0.5]);
  const unused = new Set(indices(auction.ads));
  const allocation: Occupant[] = [];
  for (let slot = 0; slot < auction.slots; slot++) {
    const fits = (ad: number): boolean =>
      slot === 0 || isOne(link(auction, slot - 1, allocation.at(-1) ?? null, ad));
    const empty = unused.size === 0 || random.float() < emptiness;
    allocation.push(empty ? null : takeOne(unused, fits, skill, random));
  }
  return allocation;
}
