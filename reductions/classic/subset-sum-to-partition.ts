import { defineReduction } from '../../src/core/define-reduction.ts';
import { indices, without } from '../../src/core/lists.ts';
import type { CompleteReduction } from '../../src/core/reduction.ts';
import { type NumberList, totalOfNumbers } from '../../src/generators/number-lists.ts';
import type { SubsetSum } from '../../src/problems/numbers/instance-types.ts';
import { partition } from '../../src/problems/numbers/partition.ts';
import { subsetSum } from '../../src/problems/numbers/subset-sum.ts';
import type { Selection } from '../../src/problems/sets/selection.ts';
import { TEXTBOOK } from './parts.ts';

/** How far the numbers outside a solution exceed it. */
function surplusOf({ numbers, total }: SubsetSum): bigint {
  return totalOfNumbers(numbers) - 2n * total;
}

/** One new number makes up the difference between a solution and the rest. It joins the lighter of the two. */
export const subsetSumToPartition: CompleteReduction<SubsetSum, Selection, NumberList, Selection> =
  defineReduction({
    id: 'subset-sum-to-partition',
    reference: TEXTBOOK,
    source: subsetSum,
    target: partition,
    growth: [{ measure: 'numbers', formula: 'n + 1', atMost: ({ numbers }) => numbers.length + 1 }],
    guarantee: { kind: 'decision' },

    instance(source) {
      const surplus = surplusOf(source);
      return { numbers: [...source.numbers, surplus < 0n ? -surplus : surplus] };
    },

    forward: ({ source }, chosen) =>
      surplusOf(source) > 0n ? [...chosen, source.numbers.length] : chosen,

    back({ source }, side) {
      const added = source.numbers.length;
      const holdsSolution = side.includes(added) === surplusOf(source) > 0n;
      return holdsSolution ? without(side, [added]) : without(indices(source.numbers), side);
    },
  });
