import type { NumberList } from '../../generators/number-lists.ts';

/**
 * An instance of Knapsack.
 *
 * @example
 * const instance: Knapsack = { items: [{ weight: 2n, value: 3n }], capacity: 2n };
 */
export interface Knapsack {
  readonly items: readonly { readonly weight: bigint; readonly value: bigint }[];
  readonly capacity: bigint;
}

/**
 * An instance of Makespan: the lengths of some jobs, and how many identical machines there are.
 *
 * @example
 * const instance: Jobs = { jobs: [3n, 3n, 2n], machines: 2 };
 */
export interface Jobs {
  readonly jobs: readonly bigint[];
  readonly machines: number;
}

/** A machine from 0 for each job. */
export type Schedule = readonly number[];

/**
 * An instance of Subset Sum.
 *
 * @example
 * const instance: SubsetSum = { numbers: [3n, 5n, 7n], total: 10n };
 */
export interface SubsetSum extends NumberList {
  readonly total: bigint;
}
