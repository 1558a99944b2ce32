import { InputError } from '../../../../core/errors.ts';
import { type Exact, exact, ONE } from '../../../../core/exact.ts';
import type { AdAdAuction } from '../../model.ts';
import type { Tuning } from '../algorithm.ts';

/** A set of colors is the bits of one integer. */
const MAX_COLORS = 30;

function usableSlots(auction: AdAdAuction): number {
  return Math.min(auction.ads.length, auction.slots);
}

/** ⌈log N⌉, and at least 1. */
export function defaultTopSlots(ads: number): number {
  return Math.max(1, 32 - Math.clz32(ads - 1));
}

/** K′, which is also the number of colors: ⌈log N⌉ unless given, within 1 and min{N, K}. */
export function topSlotCount(auction: AdAdAuction, { topSlots }: Tuning): number {
  const asked =
    topSlots === 'all' ? auction.slots : (topSlots ?? defaultTopSlots(auction.ads.length));
  const slots = Math.min(asked, usableSlots(auction));
  if (!Number.isInteger(asked) || slots < 1 || slots > MAX_COLORS) {
    throw new InputError(`K′ is ${asked}; use a whole number from 1 to ${MAX_COLORS}`);
  }
  return slots;
}

/** The share of the optimum that the top K′ slots are sure to reach (Proposition 2). */
export function topSlotShare(auction: AdAdAuction, slots: number): Exact {
  return slots === usableSlots(auction) ? ONE : exact(slots, 2 * usableSlots(auction));
}
