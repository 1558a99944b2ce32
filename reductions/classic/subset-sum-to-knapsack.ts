import { defineReduction } from '../../src/core/define-reduction.ts';
import type { CompleteReduction } from '../../src/core/reduction.ts';
import type { Knapsack, SubsetSum } from '../../src/problems/numbers/instance-types.ts';
import { knapsack } from '../../src/problems/numbers/knapsack.ts';
import { subsetSum } from '../../src/problems/numbers/subset-sum.ts';
import type { Selection } from '../../src/problems/sets/selection.ts';
import { TEXTBOOK, unchanged } from './parts.ts';

/** Each item is worth its weight, so a packing worth the capacity fills it exactly. */
export const subsetSumToKnapsack: CompleteReduction<SubsetSum, Selection, Knapsack, Selection> =
  defineReduction({
    id: 'subset-sum-to-knapsack',
    reference: TEXTBOOK,
    source: subsetSum,
    target: knapsack,
    growth: [{ measure: 'items', formula: 'n', atMost: ({ numbers }) => numbers.length }],
    guarantee: { kind: 'decision', target: ({ source }) => source.total },

    instance: ({ numbers, total }) => ({
      items: numbers.map((number) => ({ weight: number, value: number })),
      capacity: total,
    }),
    forward: unchanged,
    back: unchanged,
  });
