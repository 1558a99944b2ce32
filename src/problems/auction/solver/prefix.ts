import { ONE, ZERO } from '../../../core/exact.ts';
import { exceeds, plus, product, type Ratio } from '../../../solvers/unreduced-fraction.ts';
import { type Occupant, prominenceOf } from '../model.ts';
import { link } from '../welfare.ts';
import { type PreparedAuction, windowStart } from './prepared.ts';

/** Occupants from the lowest up. Prefixes share what they have in common. */
interface Trail {
  readonly occupant: Occupant;
  readonly above: Trail | undefined;
}

/** The top slots of an allocation. With the other slots left empty, it is a solution. */
export interface Prefix {
  readonly filled: number;
  readonly trail: Trail | undefined;
  readonly welfare: Ratio;
  /** For each window that has begun and not ended, oldest first: the product of its links so far. */
  readonly open: readonly Ratio[];
}

export const NO_SLOTS: Prefix = { filled: 0, trail: undefined, welfare: ZERO, open: [] };

export function lastOf(prefix: Prefix): Occupant {
  return prefix.trail?.occupant ?? null;
}

export function occupantsOf(prefix: Prefix): Occupant[] {
  const occupants: Occupant[] = [];
  for (let trail = prefix.trail; trail !== undefined; trail = trail.above) {
    occupants.push(trail.occupant);
  }
  return occupants.reverse();
}

/** The product of the prefix's links in the window of a slot below it. */
export function carriedTo(prepared: PreparedAuction, prefix: Prefix, slot: number): Ratio {
  return prefix.open[windowStart(prepared, slot) - windowStart(prepared, prefix.filled)] ?? ONE;
}

export function extended(prepared: PreparedAuction, prefix: Prefix, occupant: Occupant): Prefix {
  const { auction } = prepared;
  const slot = prefix.filled;
  const gamma = slot === 0 ? ONE : link(auction, slot - 1, lastOf(prefix), occupant);

  const open: Ratio[] = [];
  const oldest = windowStart(prepared, slot);
  const newest = Math.min(slot, windowStart(prepared, auction.slots - 1));
  for (let start = windowStart(prepared, slot + 1); start <= newest; start++) {
    open.push(product(prefix.open[start - oldest] ?? ONE, gamma));
  }

  let { welfare } = prefix;
  if (occupant !== null) {
    const rate = product(product(prefix.open[0] ?? ONE, gamma), prominenceOf(auction, slot));
    welfare = plus(welfare, product(rate, prepared.worths[occupant] as Ratio));
  }
  return { filled: slot + 1, trail: { occupant, above: prefix.trail }, welfare, open };
}

export function prefixOf(prepared: PreparedAuction, occupants: readonly Occupant[]): Prefix {
  return occupants.reduce((prefix, occupant) => extended(prepared, prefix, occupant), NO_SLOTS);
}

/**
 * For prefixes of one length that show the same ads: whether every way to go on from `other` is
 * worth as much from `prefix`. Welfare below a prefix only grows with what its windows carry.
 */
export function dominates(prepared: PreparedAuction, prefix: Prefix, other: Prefix): boolean {
  const { auction } = prepared;
  if (exceeds(other.welfare, prefix.welfare)) return false;
  if (auction.model === 'fne-aa') {
    if (lastOf(prefix) !== lastOf(other)) return false;
    return prefix.open.every((carried, index) => !exceeds(other.open[index] as Ratio, carried));
  }
  // Here the next link depends on the last occupant alone, so it can stand in for that occupant.
  const ours = link(auction, prefix.filled - 1, lastOf(prefix), null);
  const theirs = link(auction, prefix.filled - 1, lastOf(other), null);
  const windowOpensNext = prefix.filled <= windowStart(prepared, auction.slots - 1);
  if (windowOpensNext && exceeds(theirs, ours)) return false;
  return prefix.open.every(
    (carried, index) =>
      !exceeds(product(other.open[index] as Ratio, theirs), product(carried, ours)),
  );
}
