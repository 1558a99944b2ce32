import { defineReduction } from '../../src/core/define-reduction.ts';
import { exact } from '../../src/core/exact.ts';
import { indices, memberOf } from '../../src/core/lists.ts';
import type { CompleteReduction } from '../../src/core/reduction.ts';
import { type NumberList, totalOfNumbers } from '../../src/generators/number-lists.ts';
import type { Jobs, Schedule } from '../../src/problems/numbers/instance-types.ts';
import { makespan } from '../../src/problems/numbers/makespan.ts';
import { partition } from '../../src/problems/numbers/partition.ts';
import type { Selection } from '../../src/problems/sets/selection.ts';
import { TEXTBOOK } from './parts.ts';
/** Two machines finish by half of the total length only if they share it evenly. */
export const partitionToMakespan: CompleteReduction<NumberList, Selection, Jobs, Schedule> =
  defineReduction({
    id: 'partition-to-makespan',
    reference: TEXTBOOK,
    source: partition,
    target: makespan,
    growth: [{ measure: 'jobs', formula: 'n', atMost: ({ numbers }) => numbers.length }],
    guarantee: {
      kind: 'decision',
      target: ({ source }) => exact(totalOfNumbers(source.numbers), 2),
    },

    instance: ({ numbers }) => ({ jobs: numbers, machines: 2 }),
    forward: ({ source }, side) => indices(source.numbers).map(memberOf(side)).map(Number),
    back: (_step, schedule) => indices(schedule).filter((job) => schedule[job] === 1),
  });
