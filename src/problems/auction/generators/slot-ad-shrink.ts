import type { Arc } from '../../../core/digraph.ts';
import { type Exact, isOne, isZero, ONE, ZERO } from '../../../core/exact.ts';
import { at, indices } from '../../../core/lists.ts';
import { simplerNumbers } from '../../../generators/fractions.ts';
import { removals } from '../../../generators/removals.ts';
import { gammaEntries, type SlotAdAuction } from '../model.ts';
import { gammaTable } from './auction-grid.ts';
import { withoutColumns } from './auction-shrink.ts';
import { plainerSpellings } from './spellings.ts';

/** All numbers at once become 1 from some threshold up, and 0 below it. That saves many steps. */
function cutToBinary(numbers: readonly Exact[]): Exact[][] {
  if (numbers.every((number) => isZero(number) || isOne(number))) return [];
  return numbers.map((least) => numbers.map((number) => (number.gte(least) ? ONE : ZERO)));
}

/** Auctions one step simpler. Some are invalid, as when a γ comes to be 2; the caller drops those. */
export function* smallerSlotAdAuctions(auction: SlotAdAuction): Generator<SlotAdAuction> {
  for (const gone of removals(auction.ads.length)) {
    yield {
      ...auction,
      ads: auction.ads.toSpliced(...gone),
      gamma: withoutColumns(auction.gamma, gone),
    };
  }
  yield* plainerSpellings(auction);
  const values = auction.ads.map((ad) => ad.value);
  const entries = [...gammaEntries(auction.gamma)];
  const cells = entries.map(([slot, ad]): Arc => [slot, ad]);
  const gammas = entries.map(([, , gamma]) => gamma);
  const { slots } = auction;
  const rebuilt = (newValues: Exact[], newGammas: Exact[]): SlotAdAuction => ({
    ...auction,
    ads: newValues.map((value, ad) => ({ ...at(auction.ads, ad), value })),
    gamma: gammaTable(slots, cells, newGammas),
  });

  for (const binary of cutToBinary(values)) yield rebuilt(binary, gammas);
  for (const binary of cutToBinary(gammas)) yield rebuilt(values, binary);
  for (const gone of removals(slots - 1))
    yield { ...auction, slots: slots - gone[1], gamma: auction.gamma.toSpliced(...gone) };
  for (const entry of indices(gammas)) yield rebuilt(values, gammas.with(entry, ZERO));
  for (const [ad, value] of values.entries()) {
    for (const simpler of simplerNumbers(value)) yield rebuilt(values.with(ad, simpler), gammas);
  }
  for (const [entry, gamma] of gammas.entries()) {
    for (const simpler of simplerNumbers(gamma)) yield rebuilt(values, gammas.with(entry, simpler));
  }
}
