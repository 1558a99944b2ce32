import { type Exact, sum } from '../../core/exact.ts';
import { at } from '../../core/lists.ts';
import type { Selection } from './selection.ts';

export interface WeightedSet {
  readonly id: string;
  /** Indices into `elements`. */
  readonly members: readonly number[];
  readonly weight: Exact;
}

/** An instance of Weighted 3-Set Packing. */
export interface SetSystem {
  readonly elements: readonly string[];
  readonly sets: readonly WeightedSet[];
}

export function setIds({ sets }: SetSystem): string[] {
  return sets.map(({ id }) => id);
}

export function packingWeight({ sets }: SetSystem, selection: Selection): Exact {
  return sum(selection.map((set) => at(sets, set).weight));
}
