import type { Budget } from '../../../core/budget.ts';
import { at, repeat } from '../../../core/lists.ts';
import { exceeds, type Ratio, same } from '../../../solvers/unreduced-fraction.ts';
import type { Auction } from '../model.ts';
import { link } from '../welfare.ts';
import type { PreparedAuction } from './prepared.ts';

/**
 * Of the optimal allocations, take those whose ads have the least sum of ranks. All of them keep
 * to `bySlot`, and exchanging twins turns one into an allocation that also keeps to `twinBefore`.
 */
export interface Choices {
  /** The occupants worth trying in each slot: ads by rank, then N for the empty slot. */
  readonly bySlot: readonly (readonly number[])[];
  /** For each occupant, an interchangeable ad that must be shown above it, or −1. */
  readonly twinBefore: readonly number[];
}

/** Missing a twin costs time only, so an ad is compared with just a few of equal worth. */
const MAX_TWIN_TESTS = 16;

/** Whether exchanging two ads changes no link. */
function linkAlike(auction: Auction, a: number, b: number, budget: Budget): boolean {
  if (auction.model !== 'fne-aa') {
    for (let slot = 0; slot < auction.slots - 1; slot++) {
      if (budget.spend(10)) return false;
      if (!same(link(auction, slot, a, null), link(auction, slot, b, null))) return false;
    }
    return true;
  }
  if (at(auction.ads, a).neutral && at(auction.ads, b).neutral) return true;
  const gamma = (upper: number, lower: number): Ratio => link(auction, 0, upper, lower);
  const alikeTo = (other: number): boolean =>
    same(gamma(a, other), gamma(b, other)) && same(gamma(other, a), gamma(other, b));
  return (
    same(gamma(a, b), gamma(b, a)) &&
    auction.ads.every(
      (_, other) => other === a || other === b || (!budget.spend(20) && alikeTo(other)),
    )
  );
}

function twinsBefore({ auction, ranked, worths }: PreparedAuction, budget: Budget): number[] {
  const twinBefore = repeat(-1, ranked.length + 1);
  let latestOfEachKind: number[] = [];
  for (const ad of ranked) {
    if (budget.spend(10)) break;
    const kinds = latestOfEachKind.filter((other) => same(at(worths, other), at(worths, ad)));
    const twin = kinds.find((other) => linkAlike(auction, other, ad, budget)) ?? -1;
    twinBefore[ad] = twin;
    latestOfEachKind = [ad, ...kinds.filter((other) => other !== twin)].slice(0, MAX_TWIN_TESTS);
  }
  return twinBefore;
}

/**
 * Where a link depends on the upper ad alone: if K ads rank before an ad and pass on at least as
 * much in this slot, one of them is not shown, and can take its place at no loss.
 */
function undominated(
  { auction, ranked }: PreparedAuction,
  slot: number,
  budget: Budget,
): readonly number[] {
  const strongest: Ratio[] = [];
  return ranked.filter((ad) => {
    if (budget.spend(strongest.length)) return true;
    const gamma = link(auction, slot, ad, null);
    const place = strongest.findLastIndex((other) => !exceeds(gamma, other)) + 1;
    if (place === auction.slots) return false;
    strongest.splice(place, 0, gamma);
    strongest.length = Math.min(strongest.length, auction.slots);
    return true;
  });
}

export function choicesFor(prepared: PreparedAuction, budget: Budget): Choices {
  const { auction, ranked } = prepared;
  const canThin = auction.model !== 'fne-aa' && ranked.length > auction.slots;
  const withEmpty = [...ranked, ranked.length];
  const bySlot = repeat(withEmpty, auction.slots).map((occupants, slot) =>
    canThin && !budget.stopped
      ? [...undominated(prepared, slot, budget), ranked.length]
      : occupants,
  );
  return { bySlot, twinBefore: twinsBefore(prepared, budget) };
}
