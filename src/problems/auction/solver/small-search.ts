import { repeat } from '../../../core/lists.ts';
import type { Basics } from './beam-search.ts';
import { prefixOf } from './prefix.ts';

/** So that no product of the floats, each 0 or at least 2^−80, underflows: a float 0 is exactly 0. */
const MAX_SLOTS = 10;
const MAX_ADS = 12;
/** An exact evaluation, counted in nodes. */
const COST_OF_EVALUATING = 30;

/**
 * Plain depth-first search in floats, for auctions so small that tables would cost more than they
 * save. Whatever the floats cannot rule out is evaluated exactly.
 */
class SmallSearch {
  private readonly basics: Basics;
  private readonly placed: number[] = [];
  /** The link into each placed slot. */
  private readonly links: number[] = [];
  private readonly isShown: number[];
  nodesLeft: number;

  constructor(basics: Basics, maxNodes: number) {
    this.basics = basics;
    this.isShown = repeat(0, basics.floats.empty + 1);
    this.nodesLeft = maxNodes;
  }

  /** The product of the placed links in the window of a lower slot. */
  private carriedTo(slot: number): number {
    let carried = 1;
    const start = Math.max(0, slot - this.basics.prepared.window + 1);
    for (let link = start; link < this.links.length; link++) carried *= this.links[link] as number;
    return carried;
  }

  /** The sorted bound in floats, with the most that any lower slot is carried. */
  private mostBelow(): number {
    const { prepared, floats } = this.basics;
    const { slots } = prepared.auction;
    let slot = this.placed.length;
    let most = 0;
    for (let rank = 0; rank < floats.empty && slot < slots; rank++) {
      const ad = prepared.ranked[rank] as number;
      if (this.isShown[ad]) continue;
      most += (floats.worths[ad] as number) * (floats.prominence[slot++] as number);
    }
    return most * this.carriedTo(slots - 1);
  }

  visit(earned: number, upper: number): void {
    const { floats, choices, incumbent, budget } = this.basics;
    const slot = this.placed.length;
    const most = this.mostBelow();
    if (most === 0 || incumbent.rulesOut(earned + most)) return;
    if (--this.nodesLeft < 0 || budget.visit(floats.empty)) return;

    const rate = this.carriedTo(slot) * (floats.prominence[slot] as number);
    for (const occupant of choices.bySlot[slot] as readonly number[]) {
      const twin = choices.twinBefore[occupant] as number;
      if (this.isShown[occupant] || (twin >= 0 && !this.isShown[twin])) continue;
      const gamma = floats.linksInto(slot, upper)[occupant] as number;
      const gain = rate * gamma * (floats.worths[occupant] as number);
      this.placed.push(occupant);
      this.links.push(gamma);
      this.isShown[occupant] = occupant === floats.empty ? 0 : 1;
      this.visit(earned + gain, occupant);
      // After the visit, which most often finds something better and so spares this.
      if (gain > 0 && !incumbent.rulesOut(earned + gain)) this.evaluate();
      this.isShown[occupant] = 0;
      this.links.pop();
      this.placed.pop();
    }
  }

  private evaluate(): void {
    const { prepared, floats, incumbent } = this.basics;
    const occupants = this.placed.map((occupant) => (occupant === floats.empty ? null : occupant));
    incumbent.consider(prefixOf(prepared, occupants));
    this.nodesLeft -= COST_OF_EVALUATING;
  }
}

/** Whether it got through the whole auction within `maxNodes`. */
export function searchSmall(basics: Basics, maxNodes: number): boolean {
  const { ads, slots } = basics.prepared.auction;
  if (slots > MAX_SLOTS || ads.length > MAX_ADS) return false;
  const search = new SmallSearch(basics, maxNodes);
  search.visit(0, basics.floats.empty);
  return search.nodesLeft >= 0 && !basics.budget.stopped;
}
