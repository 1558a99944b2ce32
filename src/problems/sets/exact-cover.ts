import { defineProblem } from '../../core/define-problem.ts';
import { at, indices } from '../../core/lists.ts';
import type { Problem } from '../../core/problem.ts';
import type { SetFamily } from '../../generators/set-systems.ts';
import { coverFault, onSetFamilies, setsAtEachElement } from './covers.ts';
import { overlapIn, type Selection } from './selection.ts';

export const exactCover: Problem<SetFamily, Selection> = defineProblem<SetFamily, Selection>({
  ...onSetFamilies,
  id: 'exact-cover',
  title: 'Exact Cover',
  feasible: (family, chosen) =>
    coverFault(family, chosen) ??
    overlapIn(
      chosen.map((set) => at(family.sets, set)),
      (element) => `the element ${element}`,
    ) ??
    true,

  constraints(family, model) {
    const chosen = model.subset(indices(family.sets));
    for (const holders of setsAtEachElement(family)) model.exactly(1, holders.map(chosen.has));
    return chosen.decode;
  },
});
