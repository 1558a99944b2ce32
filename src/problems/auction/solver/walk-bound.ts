import type { Budget } from '../../../core/budget.ts';
import { at } from '../../../core/lists.ts';
import type { Blocks, Carry } from './blocks.ts';
import type { Choices } from './choices.ts';
import type { FloatAuction } from './floats.ts';
import { expectedCounts } from './subgradient.ts';
import { WalkFiller } from './walk-filler.ts';
import { WalkTable } from './walk-table.ts';

/** What the best walk down the page can earn, where ads may repeat and pay a multiplier each time. */
export interface WalkLookup {
  /** In [0, 1], by occupant. */
  readonly multipliers: Float64Array;
  readonly blocks: Blocks;
  /** What the slots below `lower`, which is in `slot`, can earn, less multipliers. */
  below(
    slot: number,
    upper: number,
    lower: number,
    carry: Carry,
    isShown: ArrayLike<number>,
  ): number;
}

export interface WalkBound extends WalkLookup {
  /** After the multipliers have changed. It gives the bound on the whole auction, or ∞ when stopped. */
  refill(budget: Budget): number;
  /** How often the best walk shows each occupant. */
  counts(): Float64Array;
}

/** The walks of a `WalkTable`, which serve every model and window. */
export function tabledWalks(floats: FloatAuction, blocks: Blocks, choices: Choices): WalkBound {
  const table = new WalkTable(floats, blocks);
  const filler = new WalkFiller(table, choices);
  const start = (): ReturnType<WalkTable['start']> => table.start(at(choices.bySlot, 0));
  return {
    multipliers: table.multipliers,
    blocks,
    below: (slot, upper, lower, carry) => table.below(slot, upper, lower, carry),
    refill(budget) {
      filler.fill(budget);
      return budget.stopped ? Number.POSITIVE_INFINITY : start().bound;
    },
    counts: () => expectedCounts(table, start().occupant),
  };
}
