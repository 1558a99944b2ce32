import { ONE } from '../../core/exact.ts';
import { commonStep, type Formulation, type Milp } from '../../core/formulation.ts';
import { ModelBuilder, plus } from '../../core/linear-model.ts';
import { at, indices } from '../../core/lists.ts';
import type { Selection } from './selection.ts';
import type { SetSystem } from './set-system.ts';

function build({ sets }: SetSystem): Milp<Selection> {
  const model = new ModelBuilder('maximise');
  const chosen = sets.map(({ weight }, set) => model.binary(['x', set + 1], weight));
  const holders = new Map<number, number[]>();
  for (const [set, { members }] of sets.entries()) {
    for (const member of members) {
      if (!holders.has(member)) holders.set(member, []);
      holders.get(member)?.push(at(chosen, set));
    }
  }
  for (const rivals of holders.values()) model.require(plus(rivals), '≤', ONE);
  return {
    model,
    valueStep: commonStep(sets.map(({ weight }) => weight)),
    solutionAt: (isSet) => indices(sets).filter((set) => isSet(at(chosen, set))),
  };
}

/** A binary for each set, and a row for each element. */
export function selectionFormulation(
  system: SetSystem,
  ids: () => readonly string[],
): Formulation<Selection> {
  return {
    maxVariables: system.sets.length,
    legend: () => ({ meaning: 'x_S = 1 chooses set S', noun: 'set', ids: ids() }),
    build: () => build(system),
  };
}
