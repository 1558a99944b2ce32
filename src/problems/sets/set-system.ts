import type { Exact } from '../../core/exact.ts';

export interface WeightedSet {
  readonly id: string;
  /** Indices into `elements`. */
  readonly members: readonly number[];
  readonly weight: Exact;
}

export interface SetSystem {
  readonly elements: readonly string[];
  readonly sets: readonly WeightedSet[];
}

export function setIds({ sets }: SetSystem): string[] {
  return sets.map(({ id }) => id);
}
