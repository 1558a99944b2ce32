import { defineProblem } from '../../core/define-problem.ts';
import { quote } from '../../core/errors.ts';
import { at, firstRepeat } from '../../core/lists.ts';
import type { Problem } from '../../core/problem.ts';
import { selectionEditor } from '../../display/controls.ts';
import { idListInvalidity } from '../../formats/id-list.ts';
import { estimatedCount } from '../parts/index-lists.ts';
import { randomSelection } from '../parts/random-solutions.ts';
import { matchingFigure } from './figures.ts';
import { matchingNotation, triplesIds } from './json.ts';
import { selectionFormulation } from './milp.ts';
import { disjointSelections, overlapIn, type Selection } from './selection.ts';
import { solveMatching, triplesAsSets } from './solver/matching.ts';
import { tripleSystems } from './triple-domain.ts';
import { elementsOf, SIDES, type TripleSystem, tripleIds } from './triple-system.ts';

function elementName(system: TripleSystem, element: number): string {
  const names = SIDES.flatMap((side) => system[side].map((id) => `${quote(id)} of ${side}`));
  return at(names, element);
}

function triplesInvalidity(system: TripleSystem): string | undefined {
  const stranger = system.triples.findIndex((triple) =>
    SIDES.some((side, column) => system[side][at(triple, column)] === undefined),
  );
  if (stranger >= 0) return `triples[${stranger}]: it names no element`;
  const [first, second] = firstRepeat(system.triples.map((triple) => triple.join())) ?? [];
  if (first === undefined) return undefined;
  return `triples[${second}]: it is already triples[${first}]; list each triple once`;
}

function infeasibility(system: TripleSystem, selection: Selection): string | undefined {
  const stranger = selection.findIndex((triple) => system.triples[triple] === undefined);
  if (stranger >= 0) return `position ${stranger + 1} holds no triple of the instance`;
  return overlapIn(
    selection.map((triple) => elementsOf(system, at(system.triples, triple))),
    (element) => elementName(system, element),
  );
}

export const matching: Problem<TripleSystem, Selection> = defineProblem<TripleSystem, Selection>({
  ...matchingNotation,
  title: '3-Dimensional Matching',
  goal: 'maximise',
  valueName: 'triples',
  valid: (system) =>
    SIDES.map((side) => idListInvalidity(side, 'element', system[side], 1)).find(Boolean) ??
    triplesInvalidity(system) ??
    true,
  feasible: (system, selection) => infeasibility(system, selection) ?? true,
  value: (_system, selection) => selection.length,
  solutions: (system) =>
    disjointSelections(system.triples.map((triple) => elementsOf(system, triple))),
  size: ({ x, y, z, triples }) => ({
    elements: x.length + y.length + z.length,
    triples: triples.length,
  }),
  idealWholeValue: ({ x, y, z }) => Math.min(x.length, y.length, z.length),

  instances: tripleSystems({ allUpTo: 2, sides: [2, 3], extra: 2, unequal: true }),
  example: {
    x: ['a', 'b'],
    y: ['c', 'd'],
    z: ['e', 'f'],
    triples: [
      [0, 0, 0],
      [1, 1, 1],
      [0, 1, 0],
    ],
  },
  solve: solveMatching,
  milp: (system) => selectionFormulation(triplesAsSets(system), () => triplesIds(system)),
  randomSolution: (system, random, skill) =>
    randomSelection(
      system.triples.map((triple) => elementsOf(system, triple)),
      random,
      skill,
    ),
  solutionCount: (posed) => estimatedCount(posed, { ordered: false }),
  draw: (system, selection = []) => matchingFigure(system, selection),
  maxDrawn: { elements: 30, triples: 40 },
  editor: selectionEditor((system) =>
    system.triples.map(
      (triple, index) => `${index + 1}: (${tripleIds(system, triple).join(', ')})`,
    ),
  ),
  className: () => '3DM',
});
