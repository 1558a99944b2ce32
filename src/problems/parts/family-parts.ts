import { type Exact, exact } from '../../core/exact.ts';
import { range } from '../../core/lists.ts';
import type { OptionDefinition } from '../../core/options.ts';
import type { Random } from '../../core/random.ts';

/** Shared, so that a large table holds no fraction twice. */
export const HUNDREDTHS: readonly Exact[] = range(0, 100).map((count) => exact(count, 100));

/** a1, a2, …: in order of position, so an id says nothing else. */
export function numberedIds(prefix: string, count: number): string[] {
  return range(1, count).map((number) => `${prefix}${number}`);
}

export function permutation(count: number, random: Random): number[] {
  return random.shuffled(range(0, count - 1));
}

/** A row of γ by rising index, so that its order does not tell how it was made. */
export function sortedRow(entries: Iterable<readonly [number, Exact]>): Map<number, Exact> {
  return new Map([...new Map(entries)].sort(([a], [b]) => a - b));
}

/** Up to `count` different ads other than `upper`. */
export function someOthers(upper: number, ads: number, count: number, random: Random): number[] {
  const others = new Set<number>();
  while (others.size < Math.min(count, ads - 1)) {
    others.add((upper + random.integer(1, ads - 1)) % ads);
  }
  return [...others];
}

/** The cost of a switch grows with the degree, and a denser graph hides nothing better. */
export const DEGREE: OptionDefinition = {
  type: 'integer',
  min: 1,
  max: 50,
  description: 'arcs from a vertex, or triples of an element',
};
