import { type FieldReader, integerField, listOf } from '../../core/fields.ts';
import { at, indices, memberOf, without } from '../../core/lists.ts';
import { setsFigure } from '../../display/figures.ts';
import { subsets } from '../../generators/candidates.ts';
import { type SetFamily, setSystems } from '../../generators/set-systems.ts';
import { selectionFault, subsetFault } from '../parts/list-faults.ts';
import { recordNotation } from '../parts/record-notation.ts';
import type { Selection } from './selection.ts';

// What Set Cover and Exact Cover have in common.

const wholeNumbers: FieldReader<number[]> = listOf((value, field) =>
  integerField(value, field, 'a whole number'),
);

function familyInvalidity({ elements, sets }: SetFamily): string | undefined {
  if (!Array.isArray(elements) || !Array.isArray(sets)) {
    return 'give a set system such as {"elements": [0, 1], "sets": [[0], [0, 1]]}';
  }
  const fault = subsetFault(elements, Number.isSafeInteger, 'whole number');
  if (fault !== undefined) return `elements: ${fault}`;
  const isElement = memberOf(elements);
  const faults = sets.map((set) => subsetFault(set, isElement, 'element'));
  const first = faults.findIndex(Boolean);
  return first < 0 ? undefined : `sets[${first}]: ${faults[first]}`;
}

export const onSetFamilies = {
  ...recordNotation<SetFamily>({ elements: wholeNumbers, sets: listOf(wholeNumbers) }),
  valid: (family: SetFamily): string | true => familyInvalidity(family) ?? true,
  size: ({ elements, sets }: SetFamily): Record<string, number> => ({
    elements: elements.length,
    sets: sets.length,
  }),
  candidates: ({ sets }: SetFamily): Iterable<Selection> => subsets(indices(sets)),
  instances: setSystems(),
  example: {
    elements: [0, 1, 2, 3],
    sets: [
      [0, 1],
      [1, 2],
      [2, 3],
    ],
  },
  draw: setsFigure,
  maxDrawn: { elements: 30, sets: 40 },
};

export function coverFault({ elements, sets }: SetFamily, chosen: Selection): string | undefined {
  const fault = selectionFault(chosen, sets, 'a set');
  if (fault !== undefined) return fault;
  const [bare] = without(
    elements,
    chosen.flatMap((set) => at(sets, set)),
  );
  return bare === undefined ? undefined : `the element ${bare} is in no chosen set`;
}

/** For each element, the indices of the sets that hold it. */
export function setsAtEachElement({ elements, sets }: SetFamily): number[][] {
  const holders = new Map(elements.map((element): [number, number[]] => [element, []]));
  for (const [index, set] of sets.entries())
    for (const element of set) holders.get(element)?.push(index);
  return [...holders.values()];
}
