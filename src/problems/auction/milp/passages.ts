import { type Exact, formatExact, isZero } from '../../../core/exact.ts';
import { at, indices, range } from '../../../core/lists.ts';
import { followers } from '../contextual-graph.ts';
import { type AdAdAuction, type Auction, gammaEntryCount, type Occupant } from '../model.ts';
import { link } from '../welfare.ts';

/** Occupants of one slot that pass attention on alike, and the γ > 0 that each `lower` gets. */
export interface SlotPassage {
  readonly uppers: readonly Occupant[];
  readonly exits: readonly { readonly lower: Occupant; readonly gamma: Exact }[];
}

export function occupantsOf(auction: Auction): Occupant[] {
  return [...indices(auction.ads), null];
}

function passage(
  auction: Auction,
  slot: number,
  uppers: readonly Occupant[],
  lowers: readonly Occupant[],
): SlotPassage {
  const upper = at(uppers, 0);
  const exits = lowers
    .filter((lower) => lower === null || lower !== upper || uppers.length > 1)
    .map((lower) => ({ lower, gamma: link(auction, slot, upper, lower) }));
  return { uppers, exits: exits.filter(({ gamma }) => !isZero(gamma)) };
}

/** Outside the ad-ad model γ ignores the lower ad, so uppers with equal γ can share their flow. */
function groupsByGamma(auction: Auction, slot: number): Occupant[][] {
  const groups = new Map<string, Occupant[]>();
  for (const upper of occupantsOf(auction)) {
    const gamma = formatExact(link(auction, slot, upper, null));
    if (!groups.has(gamma)) groups.set(gamma, []);
    groups.get(gamma)?.push(upper);
  }
  return [...groups.values()];
}

/** For each slot but the last, the ways from it to the slot below. */
export function passagesOf(auction: Auction): SlotPassage[][] {
  const slots = range(0, auction.slots - 2);
  if (slots.length === 0) return [];
  const everyone = occupantsOf(auction);
  if (auction.model !== 'fne-aa') {
    return slots.map((slot) =>
      groupsByGamma(auction, slot).map((uppers) => passage(auction, slot, uppers, everyone)),
    );
  }
  const inAnySlot = [
    ...followers(auction).map((lowers, upper) => passage(auction, 0, [upper], [...lowers, null])),
    passage(auction, 0, [null], everyone),
  ];
  return slots.map(() => inAnySlot);
}

function mostAdAdExits({ ads, gamma, gammaDefault }: AdAdAuction): number {
  const occupants = ads.length + 1;
  if (!isZero(gammaDefault)) return occupants ** 2;
  const neutralOrEmpty = ads.filter((ad) => ad.neutral).length + 1;
  return Math.min(occupants ** 2, gammaEntryCount(gamma) + 2 * neutralOrEmpty * occupants);
}

/** No slot's passages have more exits than this. It takes time linear in the input. */
export function mostExits(auction: Auction): number {
  if (auction.model === 'fne-aa') return mostAdAdExits(auction);
  const occupants = auction.ads.length + 1;
  if (auction.model === 'cascade') return groupsByGamma(auction, 0).length * occupants;
  const listed = auction.gamma.reduce(
    (most, row) => Math.max(most, new Set(Array.from(row.values(), formatExact)).size),
    0,
  );
  // Beside those listed there are the default γ, a neutral ad's and an empty slot's.
  return Math.min(occupants, listed + 3) * occupants;
}
