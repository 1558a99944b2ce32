import { at } from '../../../core/lists.ts';
import type { Blocks, Carry } from './blocks.ts';
import type { WalkTable } from './walk-table.ts';

const SMALLEST_SHARE = 1e-3;

/** A part of the best walk. Between points of the grid the walk splits, as the chord does. */
interface Strand {
  readonly occupant: number;
  readonly point: number;
  readonly entry: number;
  share: number;
}

/** The points of the grid around a carry, each with its weight in the chord. */
function pointsAround(
  { columns, rows }: Blocks,
  carry: Carry,
): { point: number; weight: number }[] {
  const across = carry.older * (columns - 1);
  const down = carry.newer * (rows - 1);
  const points: { point: number; weight: number }[] = [];
  for (let row = Math.floor(down); row <= Math.ceil(down); row++) {
    for (let column = Math.floor(across); column <= Math.ceil(across); column++) {
      const weight = (1 - Math.abs(down - row)) * (1 - Math.abs(across - column));
      points.push({ point: row * columns + column, weight });
    }
  }
  return points;
}

function strandsInto(table: WalkTable, slot: number, above: readonly Strand[]): Strand[] {
  const { floats, blocks } = table;
  const strands = new Map<number, Strand>();
  for (const upper of above) {
    const occupant = at(table.successors, upper.entry);
    const gamma = at(floats.linksInto(slot, upper.occupant), occupant);
    const carry = blocks.after(slot, at(blocks.grid, upper.point), gamma);
    for (const { point, weight } of pointsAround(blocks, carry)) {
      const entry = table.entry(slot, upper.occupant, occupant, point);
      const strand = strands.get(entry) ?? { occupant, point, entry, share: 0 };
      strand.share += upper.share * weight;
      if (strand.share >= SMALLEST_SHARE) strands.set(entry, strand);
    }
  }
  return [...strands.values()];
}

/** How often the best walk from `top` shows each occupant. It only steers the multipliers. */
export function expectedCounts(table: WalkTable, top: number): Float64Array {
  const counts = new Float64Array(table.multipliers.length);
  const point = table.blocks.grid.length - 1;
  let strands = [{ occupant: top, point, entry: table.firstEntry(0, top, point), share: 1 }];
  for (let slot = 0; slot < table.floats.prominence.length; slot++) {
    if (slot > 0) strands = strandsInto(table, slot, strands);
    for (const { occupant, share } of strands)
      counts[occupant] = (counts[occupant] as number) + share;
  }
  return counts;
}
