import { zip } from 'es-toolkit';
import { defineProblem } from '../../core/define-problem.ts';
import { listOf } from '../../core/fields.ts';
import { indices } from '../../core/lists.ts';
import type { Problem } from '../../core/problem.ts';
import { subsets } from '../../generators/candidates.ts';
import {
  NUMBER_LISTS,
  randomNumbers,
  smallerNumber,
  smallerNumbers,
  totalOfNumbers,
} from '../../generators/number-lists.ts';
import { type SizedKind, sizedInstances } from '../../generators/sized-instances.ts';
import { selectionFault } from '../parts/list-faults.ts';
import { recordNotation } from '../parts/record-notation.ts';
import type { Selection } from '../sets/selection.ts';
import type { SubsetSum } from './instance-types.ts';
import {
  naturalField,
  naturalInvalidity,
  naturalsInvalidity,
  numbersFigure,
  onNumbers,
  sumAt,
} from './services.ts';

/** Lists with a total that some of their numbers reach, or just miss. It may be 0, or above their sum. */
export const LISTS_WITH_TOTALS: SizedKind<SubsetSum> = {
  ...NUMBER_LISTS,
  listed: `${NUMBER_LISTS.listed} and every total`,
  upTo: 3,
  *all(length) {
    for (const { numbers } of NUMBER_LISTS.all(length)) {
      for (let total = 0n; total <= totalOfNumbers(numbers) + 1n; total++) yield { numbers, total };
    }
  },
  draw(length, random) {
    const numbers = randomNumbers(length, random);
    const share = random.pick([0.2, 0.5, 0.5, 0.5, 0.8, 1]);
    const reached = totalOfNumbers(numbers.filter(() => random.float() < share));
    return { numbers, total: reached + random.pick([0n, 0n, 1n, 2n]) };
  },
  *smaller({ numbers, total }) {
    for (const fewer of smallerNumbers(numbers)) {
      const lost = totalOfNumbers(numbers) - totalOfNumbers(fewer);
      if (lost <= total) yield { numbers: fewer, total: total - lost };
      yield { numbers: fewer, total };
    }
    for (const less of smallerNumber(total)) yield { numbers, total: less };
  },
};

export const subsetSum: Problem<SubsetSum, Selection> = defineProblem<SubsetSum, Selection>({
  ...onNumbers,
  ...recordNotation<SubsetSum>({ numbers: listOf(naturalField), total: naturalField }),
  id: 'subset-sum',
  title: 'Subset Sum',
  valid: ({ numbers, total }) =>
    naturalsInvalidity('numbers', numbers) ?? naturalInvalidity('total', total) ?? true,
  candidates: ({ numbers }) => subsets(indices(numbers)),
  feasible({ numbers, total }, chosen) {
    const fault = selectionFault(chosen, numbers, 'a number');
    if (fault !== undefined) return fault;
    const reached = sumAt(numbers, chosen);
    return reached === total || `the sum is ${reached}, not ${total}`;
  },
  instances: sizedInstances(LISTS_WITH_TOTALS),
  example: { numbers: [3n, 5n, 6n, 7n], total: 10n },
  draw: ({ numbers, total }, chosen) => numbersFigure(numbers, chosen, `The total is ${total}.`),

  constraints({ numbers, total }, model) {
    const chosen = model.subset(indices(numbers));
    model.linear(zip(numbers, chosen.variables), '=', total);
    return chosen.decode;
  },
});
