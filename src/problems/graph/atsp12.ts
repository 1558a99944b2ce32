import { defineProblem } from '../../core/define-problem.ts';
import { type Digraph, digraph, hasArc } from '../../core/digraph.ts';
import { at, indices } from '../../core/lists.ts';
import type { Problem } from '../../core/problem.ts';
import { orderEditor } from '../../display/controls.ts';
import { letters } from '../../generators/ids.ts';
import { routeFigure } from './figure.ts';
import { digraphs } from './generators/digraph-domain.ts';
import { randomTour } from './generators/random-route.ts';
import { tourFormulation } from './milp.ts';
import {
  completedTour,
  digraphInvalidity,
  legsOf,
  type Route,
  routeInfeasibility,
  vertexName,
} from './routes.ts';
import { onDigraphs } from './services.ts';
import { solveTour } from './solver/solve.ts';

function* orderings(vertices: Route): Generator<Route> {
  if (vertices.length === 0) yield [];
  for (const first of vertices) {
    for (const rest of orderings(vertices.filter((vertex) => vertex !== first))) {
      yield [first, ...rest];
    }
  }
}

const invalidity = (graph: Digraph): string | undefined => digraphInvalidity(graph, 2);

/** An instance is the digraph of the legs of weight 1; every other ordered pair weighs 2. */
export const atsp12: Problem<Digraph, Route> = defineProblem<Digraph, Route>({
  id: 'atsp12',
  title: 'Asymmetric TSP with weights 1 and 2',
  goal: 'minimise',
  valueName: 'cost',
  valid: (graph) => invalidity(graph) ?? true,
  feasible(graph, tour) {
    const fault = routeInfeasibility(graph, tour);
    if (fault !== undefined || tour.length === graph.vertices.length) return fault ?? true;
    const missing = at(completedTour(graph, tour), tour.length);
    return `the tour has ${tour.length} of the ${graph.vertices.length} vertices and misses ${vertexName(graph, missing)}; visit each once`;
  },
  value: (graph, tour) =>
    legsOf(tour).reduce((cost, [from, to]) => cost + (hasArc(graph, from, to) ? 1 : 2), 0),
  // Rotations count as different solutions: a map may treat them differently.
  solutions: (graph) => orderings(indices(graph.vertices)),
  idealWholeValue: (graph) => graph.vertices.length,

  ...onDigraphs,
  defaultFor: ['tsplib'],
  instances: digraphs({ id: 'atsp12', invalidity }, 3),
  example: digraph(letters(5), [
    [0, 1],
    [1, 2],
    [2, 0],
    [0, 2],
    [3, 4],
    [4, 3],
  ]),
  solve: solveTour,
  milp: tourFormulation,
  randomSolution: randomTour,
  solutionCount: ({ instance }) =>
    instance.vertices.reduce((count, _, rank) => count * (rank + 1), 1),
  draw: (graph, tour = []) => routeFigure(graph, tour, true),
  editor: orderEditor(({ vertices }) => vertices),
  className: () => 'ATSP(1,2)',
});
