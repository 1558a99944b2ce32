import { range } from '../../../core/lists.ts';
import type { PreparedAuction } from './prepared.ts';

const LEVELS = 7;

/** Evenly spaced values in [0, 1]; just 1 for a product that never has a link in it. */
function axis(varies: boolean): number[] {
  return varies ? range(0, LEVELS - 1).map((level) => level / (LEVELS - 1)) : [1];
}

/** What a walk remembers of its window. */
export interface Carry {
  /** The product of the links in the last whole block. */
  readonly older: number;
  /** The product of the links since. */
  readonly newer: number;
}

export const FULL_ATTENTION: Carry = { older: 1, newer: 1 };

/**
 * Cuts the links into blocks, of which any two in a row fit into the window. A walk forgets links
 * before those two, which can only raise its attention. In windows 1, 2 and K it forgets nothing.
 */
export class Blocks {
  /** Evenly spaced carries, ending in full attention. `older` runs along a row, `newer` down. */
  readonly grid: readonly Carry[];
  readonly columns: number;
  readonly rows: number;
  private readonly endsBlock: readonly boolean[];
  private readonly remembers: boolean;

  constructor({ auction: { slots }, window }: PreparedAuction) {
    const seesTop = window === slots - 1;
    const firstBlock = Math.min(Math.ceil(window / 2), slots - 1 - window);
    this.remembers = window > 1;
    this.endsBlock = range(0, slots - 1).map(
      (slot) => !seesTop && (slot % window === firstBlock || slot % window === 0),
    );
    const olders = axis(this.remembers && !seesTop);
    const newers = axis(this.remembers && (seesTop || window > 2));
    this.grid = newers.flatMap((newer) => olders.map((older) => ({ older, newer })));
    this.columns = olders.length;
    this.rows = newers.length;
  }

  /** What a walk carries on from `slot`, into which `gamma` leads. */
  after(slot: number, { older, newer }: Carry, gamma: number): Carry {
    const block = this.remembers ? newer * gamma : 1;
    const ends = this.endsBlock[slot];
    return { older: ends ? block : older, newer: ends ? 1 : block };
  }
}
