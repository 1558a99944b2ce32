import { firstViolation } from '../../../core/condition.ts';
import type { Domain } from '../../../core/domain.ts';
import { unitProminence, unitWorth } from '../classes.ts';
import { auctionPart } from '../files/notation.ts';
import type { AdAdAuction } from '../model.ts';
import { auctionInvalidity } from '../validity.ts';
import { arbitraryAuction } from './auction-arbitrary.ts';
import {
  auctionsIn,
  deepened,
  describeGrid,
  describeRange,
  type Grid,
  type Rules,
} from './auction-grid.ts';
import { smallerAuctions } from './auction-shrink.ts';
import { BINARY, type Externalities } from './externalities.ts';

export interface AuctionSpace {
  readonly rules: readonly Rules[];
  /** What the exhaustive engine covers. */
  readonly grids: readonly Grid[];
  /** Binary when left out. */
  readonly externalities?: Externalities;
  /** The most ads and slots in a random case. */
  readonly largest?: { readonly ads: number; readonly slots: number };
  /** Only q·v = Λ = 1. */
  readonly unit?: boolean;
}

/** Ad-ad auctions. The fewest slots in any grid is also the fewest in a random case. */
export function auctions({
  rules,
  grids,
  externalities = BINARY,
  largest = { ads: 6, slots: 7 },
  unit = false,
}: AuctionSpace): Domain<{ instance: AdAdAuction }> {
  const fewestSlots = Math.min(...grids.map((grid) => grid.slots[0]));
  const conditions = [...externalities.conditions, ...(unit ? [unitWorth, unitProminence] : [])];
  const belongs = (auction: AdAdAuction): boolean =>
    auction.slots >= fewestSlots &&
    auctionInvalidity(auction) === undefined &&
    firstViolation(conditions, auction) === undefined;

  function* casesIn(covered: readonly Grid[]): Generator<{ instance: AdAdAuction }> {
    for (const grid of covered) {
      for (const instance of auctionsIn(grid, rules)) {
        if (firstViolation(externalities.conditions, instance) === undefined) yield { instance };
      }
    }
  }

  return {
    exhaustive(depth) {
      const covered = grids.map((grid) => deepened(grid, depth));
      const text = `all ${externalities.text} with ${covered.map(describeGrid).join(', or with ')}`;
      const size = Math.max(...covered.map((grid) => grid.ads[1]));
      return { scope: { text, size }, cases: casesIn(covered) };
    },
    random(depth) {
      const size = largest.ads + depth;
      const slots = [fewestSlots, largest.slots + depth] as const;
      const numbers = unit ? 'q·v = Λ = 1' : 'varied q, v and Λ';
      const text = `${externalities.text} with N ≤ ${size}, ${describeRange('K', slots)}, ${numbers}`;
      const drawn = arbitraryAuction({ rules, externalities, mostAds: size, slots, unit });
      return { scope: { text, size }, cases: drawn.map((instance) => ({ instance })) };
    },
    smaller: ({ instance }) =>
      [...smallerAuctions(instance)].filter(belongs).map((auction) => ({ instance: auction })),
    parts: ({ instance }) => [auctionPart(instance)],
  };
}
