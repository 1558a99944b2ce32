import { type Blocks, type Carry, FULL_ATTENTION } from './blocks.ts';
import type { FloatAuction } from './floats.ts';

/**
 * The best walk down the page: an allocation in which ads may repeat, though not within three
 * slots, and pay a multiplier each time. An allocation pays each multiplier once at most, so with all multipliers
 * refunded the best walk is a bound, whatever multipliers ≥ 0 are chosen.
 *
 * A walk's state is its slot, its occupant and its carry. In either part of the carry, what it can
 * still earn is a maximum of rising linear functions, hence convex. So the table holds it only on a
 * grid, and a chord between two points lies above it.
 */
export class WalkTable {
  /** In [0, 1], by occupant. After a change, the table must be filled again. */
  readonly multipliers: Float64Array;
  /** Two entries a state: the best walk on, and the best with another next occupant. */
  readonly earnings: Float64Array;
  readonly successors: Int32Array;
  readonly floats: FloatAuction;
  readonly blocks: Blocks;

  constructor(floats: FloatAuction, blocks: Blocks) {
    this.floats = floats;
    this.blocks = blocks;
    this.multipliers = new Float64Array(floats.empty + 1);
    this.earnings = new Float64Array(this.firstEntry(floats.prominence.length, 0, 0));
    this.successors = new Int32Array(this.earnings.length);
  }

  firstEntry(slot: number, occupant: number, point: number): number {
    return 2 * ((slot * (this.floats.empty + 1) + occupant) * this.blocks.grid.length + point);
  }

  /** The entry of the best walk on from `lower` in `slot` that does not go back to `upper`. */
  entry(slot: number, upper: number, lower: number, point: number): number {
    const first = this.firstEntry(slot, lower, point);
    return this.successors[first] === upper && upper !== this.floats.empty ? first + 1 : first;
  }

  /** What the slots below `lower`, which is in `slot`, can earn, less multipliers. */
  below(slot: number, upper: number, lower: number, { older, newer }: Carry): number {
    const position = newer * (this.blocks.rows - 1);
    const row = position | 0;
    const low = this.alongRow(slot, upper, lower, row, older);
    if (position === row) return low;
    return low + (position - row) * (this.alongRow(slot, upper, lower, row + 1, older) - low);
  }

  private alongRow(slot: number, upper: number, lower: number, row: number, older: number): number {
    const position = older * (this.blocks.columns - 1);
    const column = position | 0;
    const point = row * this.blocks.columns + column;
    const low = this.earnings[this.entry(slot, upper, lower, point)] as number;
    if (position === column) return low;
    const high = this.earnings[this.entry(slot, upper, lower, point + 1)] as number;
    return low + (position - column) * (high - low);
  }

  /** What `slot` and those below it can earn, less multipliers, when `gamma` links `lower` in. */
  from(slot: number, upper: number, lower: number, carry: Carry, gamma: number): number {
    const { floats } = this;
    const rate = carry.older * carry.newer * gamma * (floats.prominence[slot] as number);
    const gain = rate * (floats.worths[lower] as number) - (this.multipliers[lower] as number);
    return gain + this.below(slot, upper, lower, this.blocks.after(slot, carry, gamma));
  }

  /** The first occupant of the best walk, and the bound that it gives on the whole auction. */
  start(choices: readonly number[]): { occupant: number; bound: number } {
    const earned = choices.map((top) => this.from(0, this.floats.empty, top, FULL_ATTENTION, 1));
    const most = Math.max(...earned);
    const bound = this.multipliers.reduce((total, multiplier) => total + multiplier, most);
    return { occupant: choices[earned.indexOf(most)] as number, bound };
  }
}
