import type { Budget } from '../../../core/budget.ts';
import { at } from '../../../core/lists.ts';
import type { Carry } from './blocks.ts';
import type { Choices } from './choices.ts';
import type { WalkTable } from './walk-table.ts';

/** Sorts in place by falling key. Fast here, since one call's order is nearly the next one's. */
function resort(order: number[], keys: Float64Array): void {
  for (let next = 1; next < order.length; next++) {
    const item = order[next] as number;
    const key = keys[item] as number;
    let place = next;
    for (; place > 0 && (keys[order[place - 1] as number] as number) < key; place--) {
      order[place] = order[place - 1] as number;
    }
    order[place] = item;
  }
}

/** Fills a walk table from the lowest slot up, as often as its multipliers change. */
export class WalkFiller {
  private readonly table: WalkTable;
  private readonly bySlot: Choices['bySlot'];
  private readonly orders: number[][] = [];
  /** By occupant, for the slot and carry in hand: what it can earn at γ = 1, and at γ = 0. */
  private readonly atOne: Float64Array;
  private readonly atZero: Float64Array;

  constructor(table: WalkTable, choices: Choices) {
    this.table = table;
    this.bySlot = choices.bySlot;
    this.atOne = table.multipliers.slice();
    this.atZero = table.multipliers.slice();
  }

  /** When stopped, it leaves a table that bounds nothing. */
  fill(budget: Budget): void {
    for (let slot = this.bySlot.length - 1; slot > 0; slot--) {
      for (let point = 0; point < this.table.blocks.grid.length; point++) {
        const order = this.mostHopefulFirst(slot, point);
        for (const upper of at(this.bySlot, slot - 1)) {
          if (budget.spend(order.length)) return;
          this.fillState(slot, upper, point, order);
        }
      }
    }
  }

  /** No link exceeds 1, so a scan in this order can end long before the last ad. */
  private mostHopefulFirst(slot: number, point: number): readonly number[] {
    const { table } = this;
    const carry = at(table.blocks.grid, point);
    const index = slot * table.blocks.grid.length + point;
    const order = this.orders[index] ?? [...at(this.bySlot, slot)];
    this.orders[index] = order;
    for (const lower of order) {
      this.atOne[lower] = table.from(slot, table.floats.empty, lower, carry, 1);
      this.atZero[lower] = table.from(slot, table.floats.empty, lower, carry, 0);
    }
    resort(order, this.atOne);
    return order;
  }

  private fillState(slot: number, upper: number, point: number, order: readonly number[]): void {
    const { table, atOne, atZero } = this;
    const { empty } = table.floats;
    const links = table.floats.linksInto(slot, upper);
    const carry = table.blocks.grid[point] as Carry;
    // The empty slot is always on offer, so the second entry is finite wherever it is used.
    let best = Number.NEGATIVE_INFINITY;
    let second = Number.NEGATIVE_INFINITY;
    let bestNext = empty;
    let secondNext = empty;
    for (let index = 0; index < order.length; index++) {
      const lower = order[index] as number;
      const hope = atOne[lower] as number;
      if (hope <= second) break;
      // Earnings are convex in γ too, and this chord is cheaper than they are.
      const gamma = links[lower] as number;
      if (gamma * hope + (1 - gamma) * (atZero[lower] as number) <= second) continue;
      if (lower === upper && lower !== empty) continue;
      const earned = table.from(slot, upper, lower, carry, gamma);
      if (earned <= second) continue;
      const isBest = earned > best;
      second = isBest ? best : earned;
      secondNext = isBest ? bestNext : lower;
      best = isBest ? earned : best;
      bestNext = isBest ? lower : bestNext;
    }
    const first = table.firstEntry(slot - 1, upper, point);
    table.earnings[first] = best;
    table.earnings[first + 1] = second;
    table.successors[first] = bestNext;
    table.successors[first + 1] = secondNext;
  }
}
