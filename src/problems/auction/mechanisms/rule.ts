import type { Algorithm } from '../../../core/algorithm.ts';
import type { Exact } from '../../../core/exact.ts';
import type { Tuning } from '../algorithms/algorithm.ts';
import type { Allocation, Auction } from '../model.ts';
import { posedAuction } from '../problems.ts';

/** Any function from an auction, with the bids as its values, to an allocation. */
export type AllocationRule<A extends Auction = Auction> = (auction: A) => Allocation;

export function ruleOf(algorithm: Algorithm, tuning: Tuning = {}): AllocationRule {
  return (auction) => algorithm.run(posedAuction(auction), tuning).solution as Allocation;
}

export function withBid<A extends Auction>(auction: A, bidder: number, bid: Exact): A {
  const ads = auction.ads.map((ad, index) => (index === bidder ? { ...ad, value: bid } : ad));
  return { ...auction, ads };
}
