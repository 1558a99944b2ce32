import { zip } from 'es-toolkit';
import { defineProblem } from '../../core/define-problem.ts';
import { listOf } from '../../core/fields.ts';
import { at, indices, tuples } from '../../core/lists.ts';
import type { Problem } from '../../core/problem.ts';
import { withNotes } from '../../display/figure.ts';
import { figures } from '../../display/figures.ts';
import { subsets } from '../../generators/candidates.ts';
import {
  NUMBER_LISTS,
  randomNumbers,
  smallerNumber,
  totalOfNumbers,
} from '../../generators/number-lists.ts';
import { removals } from '../../generators/removals.ts';
import { sizedInstances } from '../../generators/sized-instances.ts';
import { selectionFault } from '../parts/list-faults.ts';
import { exactRecord, recordNotation } from '../parts/record-notation.ts';
import type { Selection } from '../sets/selection.ts';
import type { Knapsack } from './instance-types.ts';
import { solveKnapsack } from './knapsack-solver.ts';
import { naturalField, naturalInvalidity, naturalsInvalidity } from './services.ts';
import { LISTS_WITH_TOTALS } from './subset-sum.ts';

function itemsOf(weights: readonly bigint[], values: readonly bigint[]): Knapsack['items'] {
  return zip(weights, values).map(([weight, value]) => ({ weight, value }));
}

const instances = sizedInstances<Knapsack>({
  ...NUMBER_LISTS,
  name: 'knapsacks',
  listed: 'with weights from 1 to 3, values 1 and 2, and every capacity',
  upTo: 2,
  *all(size) {
    for (const { numbers, total } of LISTS_WITH_TOTALS.all(size)) {
      for (const values of tuples([1n, 2n], size))
        yield { items: itemsOf(numbers, values), capacity: total };
    }
  },
  // Values that follow the weights make the hard instances, and the ties.
  draw(size, random) {
    const { numbers, total } = LISTS_WITH_TOTALS.draw(size, random);
    const bonus = random.pick([0n, 1n, 10n]);
    const values =
      random.float() < 1 / 2 ? randomNumbers(size, random) : numbers.map((each) => each + bonus);
    return { items: itemsOf(numbers, values), capacity: total };
  },
  *smaller({ items, capacity }) {
    for (const gone of removals(items.length)) yield { items: items.toSpliced(...gone), capacity };
    for (const less of smallerNumber(capacity)) yield { items, capacity: less };
    for (const [index, item] of items.entries()) {
      for (const field of ['weight', 'value'] as const) {
        for (const less of smallerNumber(item[field]))
          yield { items: items.with(index, { ...item, [field]: less }), capacity };
      }
    }
  },
  sizeOf: ({ items }) => items.length,
});

function totalAt({ items }: Knapsack, packed: Selection, field: 'weight' | 'value'): bigint {
  return totalOfNumbers(packed.map((index) => at(items, index)[field]));
}

export const knapsack: Problem<Knapsack, Selection> = defineProblem<Knapsack, Selection>({
  ...recordNotation<Knapsack>({
    items: listOf(exactRecord({ weight: naturalField, value: naturalField })),
    capacity: naturalField,
  }),
  id: 'knapsack',
  title: 'Knapsack',
  goal: 'maximise',
  valid: ({ items, capacity }) =>
    naturalsInvalidity(
      'weights',
      items.map(({ weight }) => weight),
    ) ??
    naturalsInvalidity(
      'values',
      items.map(({ value }) => value),
    ) ??
    naturalInvalidity('capacity', capacity) ??
    true,
  candidates: ({ items }) => subsets(indices(items)),
  feasible(instance, packed) {
    const fault = selectionFault(packed, instance.items, 'an item');
    if (fault !== undefined) return fault;
    const weight = totalAt(instance, packed, 'weight');
    return (
      weight <= instance.capacity || `it weighs ${weight}, and the capacity is ${instance.capacity}`
    );
  },
  value: (instance, packed) => totalAt(instance, packed, 'value'),
  size: ({ items }) => ({ items: items.length }),
  instances,
  example: { items: itemsOf([2n, 3n, 4n], [3n, 4n, 6n]), capacity: 6n },
  draw: ({ items, capacity }, packed) =>
    withNotes(figures.table(items, packed), [`The capacity is ${capacity}.`]),
  maxDrawn: { items: 40 },

  solve: solveKnapsack,
  constraints({ items, capacity }, model) {
    const packed = model.subset(indices(items));
    model.linear(
      items.map(({ weight }, index) => [weight, packed.has(index)]),
      '≤',
      capacity,
    );
    model.objective(items.map(({ value }, index) => [value, packed.has(index)]));
    return packed.decode;
  },
});
