import { zip } from 'es-toolkit';
import { defineProblem } from '../../core/define-problem.ts';
import { exact } from '../../core/exact.ts';
import { listOf } from '../../core/fields.ts';
import { indices } from '../../core/lists.ts';
import type { Problem } from '../../core/problem.ts';
import { subsets } from '../../generators/candidates.ts';
import { type NumberList, numberLists, totalOfNumbers } from '../../generators/number-lists.ts';
import { selectionFault } from '../parts/list-faults.ts';
import { recordNotation } from '../parts/record-notation.ts';
import type { Selection } from '../sets/selection.ts';
import { naturalField, naturalsInvalidity, numbersFigure, onNumbers, sumAt } from './services.ts';

/** A solution is the indices of one side. */
export const partition: Problem<NumberList, Selection> = defineProblem<NumberList, Selection>({
  ...onNumbers,
  ...recordNotation<NumberList>({ numbers: listOf(naturalField) }),
  id: 'partition',
  title: 'Partition',
  valid: ({ numbers }) => naturalsInvalidity('numbers', numbers) ?? true,
  candidates: ({ numbers }) => subsets(indices(numbers)),
  feasible({ numbers }, side) {
    const fault = selectionFault(side, numbers, 'a number');
    if (fault !== undefined) return fault;
    const [half, whole] = [sumAt(numbers, side), totalOfNumbers(numbers)];
    return 2n * half === whole || `the sides sum to ${half} and ${whole - half}`;
  },
  instances: numberLists(),
  example: { numbers: [3n, 5n, 6n, 8n] },
  draw: ({ numbers }, side) =>
    numbersFigure(numbers, side, `The sum is ${totalOfNumbers(numbers)}.`),

  constraints({ numbers }, model) {
    const side = model.subset(indices(numbers));
    model.linear(zip(numbers, side.variables), '=', exact(totalOfNumbers(numbers), 2));
    return side.decode;
  },
});
