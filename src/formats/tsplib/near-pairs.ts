import { InputError } from '../../core/errors.ts';
import { LIMITS } from '../../core/limits.ts';
import { at, tuples } from '../../core/lists.ts';
import type { Coordinates } from './metrics.ts';

/** Points that crowd a cell without being arcs would otherwise cost time without limit. */
const MAX_PAIRS = 20 * LIMITS.arcs;

/**
 * Visits, once each, all pairs whose coordinates differ by `reach` or less, and some more. A grid of
 * that width spares the others, of which 100,000 cities have five billion.
 */
export function visitNearPairs(
  points: readonly Coordinates[],
  reach: number,
  visit: (from: number, to: number) => void,
): void {
  const isFlat = points.every((point) => point[2] === 0);
  const steps = [...tuples([-1, 0, 1], 3)].filter((step) => !isFlat || step[2] === 0);
  const cells = new Map<string, number[]>();
  let pairs = 0;
  for (const [index, point] of points.entries()) {
    const cell = point.map((coordinate) => Math.floor(coordinate / reach));
    for (const step of steps) {
      const others = cells.get(cell.map((place, axis) => place + at(step, axis)).join()) ?? [];
      pairs += others.length;
      for (const other of others) visit(other, index);
    }
    if (pairs > MAX_PAIRS) {
      throw new InputError(`over ${MAX_PAIRS} pairs lie close together; use a smaller graph`);
    }
    const key = cell.join();
    if (cells.get(key)?.push(index) === undefined) cells.set(key, [index]);
  }
}
