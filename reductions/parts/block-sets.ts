import { InputError } from '../../src/core/errors.ts';
import { type Exact, sum, times } from '../../src/core/exact.ts';
import { LIMITS } from '../../src/core/limits.ts';
import { at, indices, range } from '../../src/core/lists.ts';
import type { Step } from '../../src/core/reduction.ts';
import {
  type AdAdAuction,
  type Allocation,
  adsIn,
  gammaOf,
  worth,
} from '../../src/problems/auction/model.ts';
import type { Selection } from '../../src/problems/sets/selection.ts';
import type { SetSystem, WeightedSet } from '../../src/problems/sets/set-system.ts';

// Theorem 5 cuts the slots into blocks of two; for odd K the last has one. The elements are the
// ads and then the blocks, and a set is one block with the one or two ads that fill it.

export type PackingStep = Step<AdAdAuction, SetSystem>;

/** Which blocks offer a set for each single ad. A block of one slot always does. */
export type Singles = 'in every block' | 'in a block of one slot';

/** Ads in the order that they take in the block that starts at `slot`. */
export interface FilledBlock {
  readonly slot: number;
  readonly ads: readonly number[];
  readonly weight: Exact;
}

export function blockCount({ slots }: AdAdAuction): number {
  return Math.ceil(slots / 2);
}

export function setCount(auction: AdAdAuction, singles: Singles): number {
  const [ads, slots] = [auction.ads.length, auction.slots];
  const blocksWithSingles = singles === 'in every block' ? blockCount(auction) : slots % 2;
  return (Math.floor(slots / 2) * ads * (ads - 1)) / 2 + blocksWithSingles * ads;
}

function seenIn(auction: AdAdAuction, slot: number, ad: number): Exact {
  return times(at(auction.prominence, slot), worth(at(auction.ads, ad)));
}

/** The welfare of these ads in the block, with no externality from outside it. */
function inOrder(auction: AdAdAuction, slot: number, ads: readonly number[]): FilledBlock {
  const [upper, lower] = [at(ads, 0), ads[1]];
  const top = seenIn(auction, slot, upper);
  if (lower === undefined) return { slot, ads, weight: top };
  const below = times(gammaOf(auction, upper, lower), seenIn(auction, slot + 1, lower));
  return { slot, ads, weight: sum([top, below]) };
}

/** The better of the two orders. On a tie, the ad that is listed first goes on top. */
function inBestOrder(auction: AdAdAuction, slot: number, ads: readonly number[]): FilledBlock {
  const listed = inOrder(auction, slot, ads);
  const swapped = inOrder(auction, slot, ads.toReversed());
  return swapped.weight.gt(listed.weight) ? swapped : listed;
}

export function blockSets(auction: AdAdAuction, singles: Singles): SetSystem {
  const { ads, slots } = auction;
  const size = Math.max(setCount(auction, singles), ads.length + blockCount(auction));
  if (size > LIMITS.items) {
    throw new InputError(
      `${ads.length} ads in ${slots} slots make a packing of size ${size}, and the limit is ${LIMITS.items}; use fewer ads or slots`,
    );
  }

  // A set is named "3:a+b". The escapes keep a name's own + apart from the one between names.
  const names = ads.map(({ id }) => id.replace(/[\\+]/g, '\\$&'));
  const firstSlots = range(0, blockCount(auction) - 1).map((block) => 2 * block);
  const sets: WeightedSet[] = [];
  for (const [block, slot] of firstSlots.entries()) {
    const add = (...chosen: number[]): void => {
      sets.push({
        id: `${slot + 1}:${chosen.map((ad) => at(names, ad)).join('+')}`,
        members: [...chosen, ads.length + block],
        weight: inBestOrder(auction, slot, chosen).weight,
      });
    };
    const hasTwoSlots = slot + 1 < slots;
    for (let first = 0; hasTwoSlots && first < ads.length; first++) {
      for (let second = first + 1; second < ads.length; second++) add(first, second);
    }
    if (!hasTwoSlots || singles === 'in every block') for (const ad of ads.keys()) add(ad);
  }
  const blocks = firstSlots.map((slot) => `slot:${slot + 1}`);
  return { elements: [...ads.map(({ id }) => `ad:${id}`), ...blocks], sets };
}

/** The blocks that a packing fills, from the top. */
export function filledBlocks({ source, target }: PackingStep, packing: Selection): FilledBlock[] {
  const adCount = source.ads.length;
  const blocks = packing.map((set) => {
    const { members } = at(target.sets, set);
    const ads = members.filter((member) => member < adCount);
    return inBestOrder(source, 2 * (Math.max(...members) - adCount), ads);
  });
  return blocks.sort((first, second) => first.slot - second.slot);
}

/**
 * Closes the gaps and adds the missing ads below, which without reset loses nothing, and takes the
 * set of each block. An ad that is left alone in a block with no such set is dropped.
 */
export function packingOf({ source, target }: PackingStep, allocation: Allocation): Selection {
  const order = [...new Set([...adsIn(allocation), ...indices(source.ads)])].slice(0, source.slots);
  const blockOf = new Map(order.map((ad, slot) => [ad, Math.floor(slot / 2)]));
  return indices(target.sets).filter((set) => {
    const { members } = at(target.sets, set);
    const block = Math.max(...members) - source.ads.length;
    const adsThere = members.filter((member) => blockOf.get(member) === block).length;
    return adsThere === members.length - 1 && adsThere === Math.min(2, order.length - 2 * block);
  });
}
