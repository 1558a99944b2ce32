import type { CasePart } from '../../../core/domain.ts';
import { type Exact, formatExact, isOne } from '../../../core/exact.ts';
import { at } from '../../../core/lists.ts';
import { showId } from '../../../core/notation.ts';
import { describeEntries, entriesOf } from '../../parts/index-lists.ts';
import { type Allocation, type Auction, adIds, gammaEntries, worth } from '../model.ts';

function describeNumbers(values: readonly Exact[]): string {
  return `(${values.map(formatExact).join(', ')})`;
}

export function describeModel(auction: Auction): string {
  if (auction.model === 'cascade') return `K = ${auction.slots}, cascade`;
  return `K = ${auction.slots}, window ${auction.window}, ${auction.reset ? 'reset' : 'no reset'}`;
}

function describeGamma(auction: Auction, ids: readonly string[]): string {
  if (auction.model === 'cascade') {
    return `γ = ${describeNumbers(auction.ads.map((ad) => ad.continuation))}`;
  }
  const [first, ...others] = Array.from(gammaEntries(auction.gamma), ([, , gamma]) => gamma);
  const pairs = ids.length * (auction.model === 'fne-aa' ? ids.length - 1 : auction.slots);
  const isFull = first !== undefined && others.length + 1 === pairs;
  if (isFull && others.every((gamma) => gamma.equals(first)))
    return `all γ = ${formatExact(first)}`;

  const listed = Array.from(gammaEntries(auction.gamma), ([row, ad, gamma]) => {
    const from = auction.model === 'fne-aa' ? at(ids, row) : `slot ${row + 1}`;
    return `γ(${from}, ${at(ids, ad)}) = ${formatExact(gamma)}`;
  });
  const neutral = ids.filter((_, ad) => at(auction.ads, ad).neutral);
  if (neutral.length > 0) listed.push(`γ = 1 for ${neutral.join(', ')}`);
  const rest = `${listed.length > 0 ? 'other' : 'all'} γ = ${formatExact(auction.gammaDefault)}`;
  return (isFull ? listed : [...listed, rest]).join(', ');
}

/** A small auction in one line. q and Λ are left out when all are 1. */
export function describeAuction(auction: Auction): string {
  const ids = adIds(auction).map(showId);
  const qualities = auction.ads.map((ad) => ad.quality);
  const prominence = auction.model === 'fne-sa' ? [] : auction.prominence;
  return [
    describeModel(auction),
    `ads (${ids.join(', ')}) with q·v = ${describeNumbers(auction.ads.map(worth))}`,
    ...(qualities.every(isOne) ? [] : [`q = ${describeNumbers(qualities)}`]),
    ...(prominence.every(isOne) ? [] : [`Λ = ${describeNumbers(prominence)}`]),
    describeGamma(auction, ids),
  ].join('; ');
}

export function allocationToJson(auction: Auction, allocation: Allocation): unknown[] {
  return entriesOf(adIds(auction), allocation);
}

export function describeAllocation(auction: Auction, allocation: Allocation): string {
  return describeEntries(entriesOf(adIds(auction), allocation));
}

export function allocationPart(name: string, auction: Auction, allocation: Allocation): CasePart {
  const text = describeAllocation(auction, allocation);
  return { name, text, json: allocationToJson(auction, allocation) };
}
