import { at } from '../../../core/lists.ts';
import { toFloat } from '../../../solvers/unreduced-fraction.ts';
import type { Occupant } from '../model.ts';
import { link } from '../welfare.ts';
import type { FloatAuction } from './floats.ts';
import type { PreparedAuction } from './prepared.ts';

/** Every fractional link in a window lengthens the terms of the exact welfare. */
const MAX_FRACTIONS_IN_A_WINDOW = 100;

/**
 * A first allocation, in time linear in the input. Each slot takes the ad that earns most there, of
 * those listed for the ad above and the next by rank, or stays empty to reset a weak link.
 */
export function greedyOccupants(prepared: PreparedAuction, floats: FloatAuction): Occupant[] {
  const { auction, ranked } = prepared;
  const resets = auction.model === 'fne-aa' && auction.reset;
  const occupants: Occupant[] = [];
  const shown = new Set<number>();
  let [rank, fractions] = [0, 0];
  for (let slot = 0; slot < auction.slots && shown.size < ranked.length; slot++) {
    while (shown.has(at(ranked, rank))) rank++;
    const upper = occupants[slot - 1] ?? null;
    const gamma = (ad: number): number =>
      slot === 0 ? 1 : toFloat(link(auction, slot - 1, upper, ad));
    const gain = (ad: number): number => gamma(ad) * at(floats.worths, ad);
    let best = at(ranked, rank);
    if (auction.model === 'fne-aa' && upper !== null) {
      for (const ad of at(auction.gamma, upper).keys()) {
        if (!shown.has(ad) && gain(ad) > gain(best)) best = ad;
      }
    }
    if (resets && gamma(best) < 1 / 2) {
      occupants.push(null);
      continue;
    }
    if (gamma(best) % 1 > 0) fractions++;
    if (Math.min(fractions, prepared.window) > MAX_FRACTIONS_IN_A_WINDOW) break;
    occupants.push(best);
    shown.add(best);
  }
  return occupants;
}
