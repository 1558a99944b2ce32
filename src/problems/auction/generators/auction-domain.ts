import { firstViolation } from '../../../core/condition.ts';
import { type Domain, LARGE_SIZE } from '../../../core/domain.ts';
import { instanceCases } from '../../../core/instance-domain.ts';
import { arbitraryOf } from '../../../generators/arbitrary.ts';
import { unitProminence, unitWorth } from '../classes.ts';
import { auctionPart } from '../files/notation.ts';
import type { AdAdAuction } from '../model.ts';
import { auctionInvalidity } from '../validity.ts';
import {
  auctionsIn,
  deepened,
  describeGrid,
  describeRange,
  type Grid,
  isInGrid,
  type Rules,
} from './auction-grid.ts';
import { smallerAuctions } from './auction-shrink.ts';
import { BINARY, type Externalities } from './externalities.ts';
import { largeSizes, randomAuction, withEveryWindow } from './random-auction.ts';

export interface AuctionSpace {
  readonly rules: readonly Rules[];
  /** What the exhaustive engine covers. */
  readonly grids: readonly Grid[];
  /** Binary when left out. */
  readonly externalities?: Externalities;
  /** The most ads and slots in a random case. */
  readonly largest?: { readonly ads: number; readonly slots: number };
  /** The most in a large one. */
  readonly largeUpTo?: number;
  /** Only q·v = Λ = 1. */
  readonly unit?: boolean;
}

/** Ad-ad auctions. The fewest slots in any grid is also the fewest in a random case. */
export function auctions({
  rules,
  grids,
  externalities = BINARY,
  largest = { ads: 6, slots: 7 },
  largeUpTo = LARGE_SIZE,
  unit = false,
}: AuctionSpace): Domain<{ instance: AdAdAuction }> {
  const minSlots = Math.min(...grids.map((grid) => grid.slots[0]));
  const conditions = [...externalities.conditions, ...(unit ? [unitWorth, unitProminence] : [])];
  const belongs = (auction: AdAdAuction): boolean =>
    auction.slots >= minSlots &&
    auctionInvalidity(auction) === undefined &&
    firstViolation(conditions, auction) === undefined;

  function* casesIn(covered: readonly Grid[]): Generator<{ instance: AdAdAuction }> {
    for (const grid of covered) {
      for (const instance of auctionsIn(grid, rules)) {
        if (firstViolation(externalities.conditions, instance) === undefined) yield { instance };
      }
    }
  }

  const shape = { rules: withEveryWindow(rules), externalities, unit };
  const numbers = unit ? 'q·v = Λ = 1' : 'varied q, v and Λ';

  return {
    sizeOf: ({ instance }) => instance.ads.length,
    lists: ({ instance }, depth) =>
      grids.some((grid) => isInGrid(instance, deepened(grid, depth), rules)),
    large: {
      scope: {
        text: `${externalities.text} with N, K ≤ ${largeUpTo}, ${numbers}`,
        size: largeUpTo,
      },
      draw: (size, random) => ({
        instance: randomAuction(shape, largeSizes(size, minSlots, random), random),
      }),
    },
    exhaustive(depth) {
      const covered = grids.map((grid) => deepened(grid, depth));
      const text = `all ${externalities.text} with ${covered.map(describeGrid).join(', or with ')}`;
      const size = Math.max(...covered.map((grid) => grid.ads[1]));
      return { scope: { text, size }, cases: casesIn(covered) };
    },
    random(depth) {
      const size = largest.ads + depth;
      const slots = [minSlots, largest.slots + depth] as const;
      const text = `${externalities.text} with N ≤ ${size}, ${describeRange('K', slots)}, ${numbers}`;
      const cases = arbitraryOf((random) => ({
        instance: randomAuction(shape, [random.integer(1, size), random.integer(...slots)], random),
      }));
      return { scope: { text, size }, cases };
    },
    smaller: ({ instance }) => instanceCases(smallerAuctions(instance), belongs),
    parts: ({ instance }) => [auctionPart(instance)],
  };
}
