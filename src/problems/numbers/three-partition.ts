import type { BooleanVariable } from '../../core/constraints.ts';
import { defineProblem } from '../../core/define-problem.ts';
import { listOf } from '../../core/fields.ts';
import { at, indices, range, without } from '../../core/lists.ts';
import type { Problem } from '../../core/problem.ts';
import { withNotes } from '../../display/figure.ts';
import { figures } from '../../display/figures.ts';
import { totalOfNumbers } from '../../generators/number-lists.ts';
import { subsetsOfSize } from '../../generators/subsets.ts';
import { lengthFault, selectionFault } from '../parts/list-faults.ts';
import { recordNotation } from '../parts/record-notation.ts';
import type { Selection } from '../sets/selection.ts';
import type { SubsetSum } from './instance-types.ts';
import {
  naturalField,
  naturalInvalidity,
  naturalsInvalidity,
  onNumbers,
  sumAt,
} from './services.ts';
import { isThird, threePartitionInstances, triplesSummingTo } from './three-partition-instances.ts';

/** Groups of three indices. */
export type Groups = readonly Selection[];

function* groupings(items: Selection): Generator<Groups> {
  const [first, ...others] = items;
  if (first === undefined) return yield [];
  for (const partners of subsetsOfSize(others, 2)) {
    for (const rest of groupings(without(others, partners))) yield [[first, ...partners], ...rest];
  }
}

function invalidity({ numbers, total }: SubsetSum): string | undefined {
  const fault = naturalsInvalidity('numbers', numbers) ?? naturalInvalidity('total', total);
  if (fault !== undefined) return fault;
  const outlier = numbers.findIndex((number) => !isThird(number, total));
  if (outlier >= 0)
    return `numbers[${outlier}]: it must be above a quarter of the total ${total}, and below half of it`;
  const sum = totalOfNumbers(numbers);
  if (numbers.length % 3 === 0 && 3n * sum === BigInt(numbers.length) * total) return undefined;
  return `numbers: there are ${numbers.length} with the sum ${sum}; give 3m with the sum m·${total}`;
}

export const threePartition: Problem<SubsetSum, Groups> = defineProblem<SubsetSum, Groups>({
  ...onNumbers,
  ...recordNotation<SubsetSum>({ numbers: listOf(naturalField), total: naturalField }),
  id: '3-partition',
  title: '3-Partition',
  valid: (instance) => invalidity(instance) ?? true,
  candidates: ({ numbers }) => groupings(indices(numbers)),
  solutionCount: ({ instance: { numbers } }) =>
    range(1, numbers.length / 3).reduce((count, m) => (count * (3 * m - 1) * (3 * m - 2)) / 2, 1),
  feasible({ numbers, total }, groups) {
    if (
      !Array.isArray(groups) ||
      !groups.every((group) => Array.isArray(group) && group.length === 3)
    ) {
      return 'it is no list of groups, each with three indices';
    }
    const all = groups.flat();
    const fault =
      selectionFault(all, numbers, 'a number') ?? lengthFault(all, numbers.length, 'numbers');
    if (fault !== undefined) return `in its groups taken together, ${fault}`;
    const odd = groups.find((group) => sumAt(numbers, group) !== total);
    return (
      odd === undefined || `the group [${odd}] sums to ${sumAt(numbers, odd)}, not to ${total}`
    );
  },
  instances: threePartitionInstances,
  example: { numbers: [4n, 5n, 6n, 4n, 5n, 6n], total: 15n },
  draw({ numbers, total }, groups) {
    const groupOf = (index: number): object =>
      groups ? { group: groups.findIndex((group) => group.includes(index)) } : {};
    const rows = numbers.map((number, index) => ({ number, ...groupOf(index) }));
    return withNotes(figures.table(rows), [`Each group must sum to ${total}.`]);
  },

  constraints({ numbers, total }, model) {
    const holders = numbers.map((): BooleanVariable[] => []);
    const groups = Array.from(triplesSummingTo(numbers, total), (group) => {
      const isChosen = model.boolean();
      for (const index of group) at(holders, index).push(isChosen);
      return { group, isChosen };
    });
    for (const choices of holders) model.exactly(1, choices);
    return (read) => groups.filter(({ isChosen }) => read(isChosen)).map(({ group }) => group);
  },
});
