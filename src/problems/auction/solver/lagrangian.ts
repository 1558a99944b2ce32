import type { Basics } from './beam-search.ts';
import type { WalkBound } from './walk-bound.ts';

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
  private readonly direction: Float64Array;
  private best: { multipliers: Float64Array; bound: number };
  private pace = 1;
  private stepsInVain = 0;

  /** It starts from no multipliers, or from `earlier` ones if those are better. */
  constructor(
    readonly table: WalkBound,
    private readonly basics: Basics,
    earlier?: Float64Array,
  ) {
    this.direction = table.multipliers.slice();
    this.best = { multipliers: table.multipliers.slice(), bound: this.refill() };
    if (earlier === undefined) return;
    table.multipliers.set(earlier);
    const bound = this.refill();
    if (bound < this.best.bound) this.best = { multipliers: earlier.slice(), bound };
    else this.restoreBest();
  }

  get bound(): number {
    return this.best.bound;
  }

  /** Takes about as long as the beam search after one of `width`, and leaves the best multipliers in place. */
  improve(width: number): void {
    const { table } = this;
    const { incumbent, budget } = this.basics;
    const steps = 6 + (200 * width) / (this.basics.floats.empty * table.blocks.grid.length);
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
    if (this.stepsInVain > 0) this.restoreBest();
  }

  private restoreBest(): void {
    this.table.multipliers.set(this.best.multipliers);
    this.refill();
  }

  /** Returns the bound on the whole auction. */
  private refill(): number {
    const bound = this.table.refill(this.basics.budget);
    this.basics.incumbent.noteBound(bound);
    return bound;
  }

  private move(gap: number): void {
    const { direction, table } = this;
    const { multipliers } = table;
    const counts = table.counts();
    const { empty } = this.basics.floats;
    let squares = 0;
    for (let ad = 0; ad < empty; ad++) {
      const slope =
        MOMENTUM * (direction[ad] as number) + (1 - MOMENTUM) * ((counts[ad] as number) - 1);
      const isBlocked = slope < 0 && multipliers[ad] === 0;
      direction[ad] = isBlocked ? 0 : slope;
      squares += isBlocked ? 0 : slope * slope;
    }
    const length = (this.pace * (1 - MOMENTUM) * gap) / Math.max(squares, 1e-2);
    for (let ad = 0; ad < empty; ad++) {
      multipliers[ad] = Math.min(
        1,
        Math.max(0, (multipliers[ad] as number) + length * (direction[ad] as number)),
      );
    }
  }
}
