import { at } from '../../../core/lists.ts';
import type { Basics } from './beam-search.ts';
import { expectedCounts } from './subgradient.ts';
import { WalkFiller } from './walk-filler.ts';
import type { WalkTable } from './walk-table.ts';

const MOMENTUM = 0.7;
/** The pace halves after this many steps in vain. Below the smallest, a round of steps ends. */
const PATIENCE = 5;
const SMALLEST_PACE = 1 / 16;
const RESUMED_PACE = 1 / 4;

/**
 * Keeps a walk table filled, and lowers its bound by subgradient steps: ads that the best walk
 * repeats get larger multipliers. No step can harm the result, since all multipliers give a valid bound.
 */
export class LagrangianBound {
  private readonly table: WalkTable;
  private readonly basics: Basics;
  private readonly filler: WalkFiller;
  private readonly direction: Float64Array;
  private best: { multipliers: Float64Array; bound: number };
  private pace = 1;
  private stepsInVain = 0;

  constructor(table: WalkTable, basics: Basics) {
    this.table = table;
    this.basics = basics;
    this.filler = new WalkFiller(table, basics.choices);
    this.direction = table.multipliers.slice();
    this.best = { multipliers: table.multipliers.slice(), bound: this.refill() };
  }

  /** Takes about as long as the beam search after one of `width`, and leaves the best multipliers in place. */
  improve(width: number): void {
    const { table } = this;
    const { incumbent, budget } = this.basics;
    const steps = 6 + (200 * width) / (table.floats.empty * table.blocks.grid.length);
    this.pace = Math.max(this.pace, RESUMED_PACE);
    let { bound } = this.best;
    for (let step = 0; step < steps && this.pace >= SMALLEST_PACE; step++) {
      if (budget.stopped || incumbent.rulesOut(bound)) break;
      this.move(bound - incumbent.estimate);
      bound = this.refill();
      if (bound < this.best.bound) {
        this.best = { multipliers: table.multipliers.slice(), bound };
        this.stepsInVain = 0;
      } else if (++this.stepsInVain % PATIENCE === 0) {
        this.pace /= 2;
      }
    }
    if (this.stepsInVain === 0) return;
    table.multipliers.set(this.best.multipliers);
    this.refill();
  }

  /** Returns the bound on the whole auction. */
  private refill(): number {
    const { choices, incumbent, budget } = this.basics;
    this.filler.fill(budget);
    if (budget.stopped) return Number.POSITIVE_INFINITY;
    const { bound } = this.table.start(at(choices.bySlot, 0));
    incumbent.noteBound(bound);
    return bound;
  }

  private move(gap: number): void {
    const { direction, table } = this;
    const { multipliers } = table;
    const counts = expectedCounts(table, table.start(at(this.basics.choices.bySlot, 0)).occupant);
    let squares = 0;
    for (let ad = 0; ad < table.floats.empty; ad++) {
      const slope =
        MOMENTUM * (direction[ad] as number) + (1 - MOMENTUM) * ((counts[ad] as number) - 1);
      const isBlocked = slope < 0 && multipliers[ad] === 0;
      direction[ad] = isBlocked ? 0 : slope;
      squares += isBlocked ? 0 : slope * slope;
    }
    const length = (this.pace * (1 - MOMENTUM) * gap) / Math.max(squares, 1e-2);
    for (let ad = 0; ad < table.floats.empty; ad++) {
      multipliers[ad] = Math.min(
        1,
        Math.max(0, (multipliers[ad] as number) + length * (direction[ad] as number)),
      );
    }
  }
}
