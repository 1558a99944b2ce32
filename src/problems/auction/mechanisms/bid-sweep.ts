import { type Exact, exact, isZero, ONE, ZERO } from '../../../core/exact.ts';
import { at, consecutivePairs, range } from '../../../core/lists.ts';
import { type Allocation, type Auction, worth } from '../model.ts';
import { slotRates } from '../welfare.ts';
import { type AllocationRule, withBid } from './rule.ts';

/** What the rule does at one bid of the swept ad. */
export interface Probe {
  readonly bid: Exact;
  readonly allocation: Allocation;
  readonly rate: Exact;
}

/** An ad whose CTR falls as its bid rises. The auction has the low bid. */
export interface Witness<A extends Auction = Auction> {
  readonly auction: A;
  readonly ad: number;
  readonly low: Probe;
  readonly high: Probe;
}

interface SweepPlan {
  readonly bids: readonly Exact[];
  /** How often to halve a gap between two bids whose allocations differ. */
  readonly halvings: number;
}

export function probe<A extends Auction>(
  rule: AllocationRule<A>,
  auction: A,
  ad: number,
  bid: Exact,
): Probe {
  const allocation = rule(withBid(auction, ad, bid));
  const rate = slotRates(auction, allocation)[allocation.indexOf(ad)] ?? ZERO;
  return { bid, allocation, rate };
}

/** The powers of `factor` that lie within `margin` steps of a bid that matches some rival. */
function bidLadder(auction: Auction, ad: number, factor: number, margin: number): Exact[] {
  const { quality } = at(auction.ads, ad);
  const rivals = auction.ads
    .filter((rival, index) => index !== ad && !isZero(worth(rival)))
    .map((rival) => worth(rival).div(isZero(quality) ? ONE : quality));
  // Digit counts stand in for logarithms, which a float cannot hold for every input.
  const log = ({ n, d }: Exact): number =>
    (n.toString(2).length - d.toString(2).length) / Math.log2(factor);
  const powers = new Set(
    [...new Set((rivals.length > 0 ? rivals : [ONE]).map((bid) => Math.round(log(bid))))].flatMap(
      (power) => range(power - margin, power + margin),
    ),
  );
  return Array.from(powers, (power) => exact(factor).pow(power));
}

/** Probes by rising bid. Nothing is probed between two bids that give the same allocation. */
function sweep<A extends Auction>(
  rule: AllocationRule<A>,
  auction: A,
  ad: number,
  { bids, halvings }: SweepPlan,
): Probe[] {
  function between(low: Probe, high: Probe, left: number): Probe[] {
    if (left === 0 || low.allocation.join() === high.allocation.join()) return [];
    const middle = probe(rule, auction, ad, low.bid.add(high.bid).div(2));
    return [...between(low, middle, left - 1), middle, ...between(middle, high, left - 1)];
  }

  const ladder = bids
    .toSorted((a, b) => a.compare(b))
    .filter((bid, index, sorted) => index === 0 || !bid.equals(at(sorted, index - 1)))
    .map((bid) => probe(rule, auction, ad, bid));
  const refined = consecutivePairs(ladder).flatMap(([low, high]) => [
    ...between(low, high, halvings),
    high,
  ]);
  return [at(ladder, 0), ...refined];
}

/** About ten runs of the rule: for a search through many auctions. */
export function quickSweep<A extends Auction>(
  rule: AllocationRule<A>,
  auction: A,
  ad: number,
  alsoAt: readonly Exact[] = [],
): Probe[] {
  return sweep(rule, auction, ad, {
    bids: [...alsoAt, ...bidLadder(auction, ad, 8, 1)],
    halvings: 3,
  });
}

export function thoroughSweep<A extends Auction>(
  rule: AllocationRule<A>,
  auction: A,
  ad: number,
): Probe[] {
  const bids = [at(auction.ads, ad).value, ...bidLadder(auction, ad, 2, 8)];
  return sweep(rule, auction, ad, { bids, halvings: 10 });
}

export function witnessIn<A extends Auction>(
  auction: A,
  ad: number,
  probes: readonly Probe[],
): Witness<A> | undefined {
  const [low, high] = consecutivePairs(probes).find(([a, b]) => b.rate.lt(a.rate)) ?? [];
  return low && high && { auction: withBid(auction, ad, low.bid), ad, low, high };
}
