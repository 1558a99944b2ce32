import type { Budget, SearchOutcome } from '../../../../core/budget.ts';
import { exact } from '../../../../core/exact.ts';
import { type Allocation, fromTop, type Occupant, reach } from '../../model.ts';
import type { UnitAuction } from './shape.ts';

/**
 * Depth-first search for a small unit auction whose γ are 0 and 1. It follows the definition of
 * welfare slot by slot, zero links and empty slots included, so it rests on no claim of the paper.
 */
export function searchBits(unit: UnitAuction, budget: Budget): SearchOutcome<Allocation> {
  const { auction, ads, hasPads, arcs } = unit;
  const { slots, reset } = auction;
  const window = reach(auction);

  // Occupants are the ads, then a pad, then the empty slot. Each has a bit for its links of 1.
  const pad = ads;
  const empty = ads + 1;
  const toOthers = (1 << pad) | (reset ? 1 << empty : 0);
  const linked = arcs.map((lowers) =>
    lowers.reduce((bits, lower) => bits | (1 << lower), toOthers),
  );
  linked.push(((1 << ads) - 1) | toOthers, reset ? -1 : 0);

  const mostEarnedAt = new Map<number, number>();
  const placed: number[] = [];
  let best: number[] = [];
  let bestEarned = 0;

  /** A zero link above leaves every slot before `litFrom` without attention. */
  function visit(shown: number, unshown: number, litFrom: number, earned: number): void {
    const slot = placed.length;
    if (earned > bestEarned) {
      best = placed.slice();
      bestEarned = earned;
    }
    const firstLit = Math.max(slot, litFrom);
    const bound = earned + Math.min(unshown, slots - firstLit);
    if (bound <= bestEarned || budget.visit(ads)) return;

    const upper = slot === 0 ? empty : (placed[slot - 1] as number);
    const state = (((slot * slots + firstLit) * (empty + 1) + upper) << ads) | shown;
    if ((mostEarnedAt.get(state) ?? -1) >= earned) return;
    mostEarnedAt.set(state, earned);

    const ones = slot === 0 ? -1 : (linked[upper] as number);
    const available = ((2 << empty) - 1) & ~shown & ~(hasPads ? 0 : 1 << pad);
    for (let untried = available; untried !== 0 && bound > bestEarned; ) {
      const preferred = untried & ones || untried;
      const bit = preferred & -preferred;
      untried ^= bit;
      const lower = 31 - Math.clz32(bit);
      const lit = ones & bit ? litFrom : slot + window;
      placed.push(lower);
      if (lower < ads) visit(shown | bit, unshown - 1, lit, earned + (lit <= slot ? 1 : 0));
      else visit(shown, unshown, lit, earned);
      placed.pop();
    }
  }
  visit(0, ads, 0, 0);

  const occupant = (chosen: number, slot: number): Occupant => {
    if (chosen === empty) return null;
    return chosen === pad ? ads + slot : chosen;
  };
  const solution = fromTop(auction, best.map(occupant));
  return budget.stopped ? { solution, bound: exact(Math.min(ads, slots)) } : { solution };
}
