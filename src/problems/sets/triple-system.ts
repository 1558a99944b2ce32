import { at } from '../../core/lists.ts';

/** Indices into the sides x, y and z. */
export type Triple = readonly [x: number, y: number, z: number];

/** Each side has its own ids, so the same id may name an element of two sides. */
export interface TripleSystem {
  readonly x: readonly string[];
  readonly y: readonly string[];
  readonly z: readonly string[];
  readonly triples: readonly Triple[];
}

export const SIDES = ['x', 'y', 'z'] as const;

export function tripleIds(system: TripleSystem, triple: Triple): string[] {
  return SIDES.map((side, column) => at(system[side], at(triple, column)));
}

/** The triple's elements, when those of x, y and z are numbered in one run. */
export function elementsOf({ x, y }: TripleSystem, triple: Triple): Triple {
  return [triple[0], x.length + triple[1], x.length + y.length + triple[2]];
}
