import { defineProblem } from '../../core/define-problem.ts';
import { quote } from '../../core/errors.ts';
import { formatExact, ZERO } from '../../core/exact.ts';
import { at, firstRepeat } from '../../core/lists.ts';
import type { Problem } from '../../core/problem.ts';
import { selectionEditor } from '../../display/controls.ts';
import { idListInvalidity } from '../../formats/id-list.ts';
import { estimatedCount } from '../parts/index-lists.ts';
import { randomSelection } from '../parts/random-solutions.ts';
import { packingFigure } from './figures.ts';
import { packingNotation } from './json.ts';
import { selectionFormulation } from './milp.ts';
import { packingInstances } from './packing-instances.ts';
import { disjointSelections, overlapIn, type Selection } from './selection.ts';
import { packingWeight, type SetSystem, setIds } from './set-system.ts';
import { searchPacking } from './solver/exact.ts';

const LARGEST_SET = 3;

function setsInvalidity({ elements, sets }: SetSystem): string | undefined {
  for (const [index, { members, weight }] of sets.entries()) {
    const field = `sets[${index}]`;
    if (members.length < 1 || members.length > LARGEST_SET) {
      return `${field}.members: there are ${members.length}; list between 1 and ${LARGEST_SET}`;
    }
    if (members.some((member) => elements[member] === undefined)) {
      return `${field}.members: one is no element`;
    }
    if (firstRepeat(members) !== undefined) {
      return `${field}.members: an element is repeated; list it once`;
    }
    if (weight.lt(ZERO))
      return `${field}.weight: ${formatExact(weight)} is negative; use 0 or more`;
  }
  return undefined;
}

function infeasibility({ elements, sets }: SetSystem, selection: Selection): string | undefined {
  const stranger = selection.findIndex((set) => sets[set] === undefined);
  if (stranger >= 0) return `position ${stranger + 1} holds no set of the instance`;
  return overlapIn(
    selection.map((set) => at(sets, set).members),
    (element) => `element ${quote(at(elements, element))}`,
  );
}

export const setPacking: Problem<SetSystem, Selection> = defineProblem<SetSystem, Selection>({
  ...packingNotation,
  title: 'Weighted 3-Set Packing',
  goal: 'maximise',
  valueName: 'weight',
  valid: (system) =>
    idListInvalidity('elements', 'element', system.elements) ??
    idListInvalidity('sets', 'id', setIds(system)) ??
    setsInvalidity(system) ??
    true,
  feasible: (system, selection) => infeasibility(system, selection) ?? true,
  value: packingWeight,
  solutions: ({ sets }) => disjointSelections(sets.map(({ members }) => members)),
  size: ({ elements, sets }) => ({ elements: elements.length, sets: sets.length }),

  instances: packingInstances,
  solve: (system, budget) => searchPacking(system, budget),
  milp: (system) => selectionFormulation(system, () => setIds(system)),
  randomSolution: (system, random, skill) =>
    randomSelection(
      system.sets.map(({ members }) => members),
      random,
      skill,
    ),
  solutionCount: (posed) => estimatedCount(posed, { ordered: false }),
  draw: (system, selection = []) => packingFigure(system, selection),
  maxDrawn: { elements: 30, sets: 40 },
  editor: selectionEditor(setIds),
});
