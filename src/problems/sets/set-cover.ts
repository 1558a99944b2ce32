import { defineProblem } from '../../core/define-problem.ts';
import { indices } from '../../core/lists.ts';
import type { Problem } from '../../core/problem.ts';
import type { SetFamily } from '../../generators/set-systems.ts';
import { coverFault, onSetFamilies, setsAtEachElement } from './covers.ts';
import type { Selection } from './selection.ts';

export const setCover: Problem<SetFamily, Selection> = defineProblem<SetFamily, Selection>({
  ...onSetFamilies,
  id: 'set-cover',
  title: 'Set Cover',
  goal: 'minimise',
  valueName: 'sets',
  feasible: (family, chosen) => coverFault(family, chosen) ?? true,
  value: (_family, chosen) => chosen.length,

  constraints(family, model) {
    const chosen = model.subset(indices(family.sets));
    for (const holders of setsAtEachElement(family)) model.clause(holders.map(chosen.has));
    model.objective(chosen.variables);
    return chosen.decode;
  },
});
