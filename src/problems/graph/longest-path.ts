import { defineProblem } from '../../core/define-problem.ts';
import { type Digraph, digraph, hasArc } from '../../core/digraph.ts';
import { at, consecutivePairs, indices } from '../../core/lists.ts';
import type { Problem } from '../../core/problem.ts';
import { letters } from '../../generators/ids.ts';
import { estimatedCount } from '../parts/index-lists.ts';
import { routeFigure } from './figure.ts';
import { digraphs } from './generators/digraph-domain.ts';
import { randomPath } from './generators/random-route.ts';
import { pathFormulation } from './milp.ts';
import { digraphInvalidity, type Route, routeInfeasibility, vertexName } from './routes.ts';
import { onDigraphs } from './services.ts';
import { solveLongestPath } from './solver/solve.ts';

function* extensions(graph: Digraph, path: Route): Generator<Route> {
  yield path;
  for (const next of at(graph.successors, at(path, path.length - 1))) {
    if (!path.includes(next)) yield* extensions(graph, [...path, next]);
  }
}

const invalidity = (graph: Digraph): string | undefined => digraphInvalidity(graph, 1);

export const longestPath: Problem<Digraph, Route> = defineProblem<Digraph, Route>({
  id: 'longest-path',
  title: 'Longest Path in a directed graph',
  goal: 'maximise',
  valueName: 'length',
  valid: (graph) => invalidity(graph) ?? true,
  feasible(graph, path) {
    if (path.length === 0) return 'the path is empty; list at least one vertex';
    const fault = routeInfeasibility(graph, path);
    if (fault !== undefined) return fault;
    for (const [position, [from, to]] of consecutivePairs(path).entries()) {
      if (!hasArc(graph, from, to)) {
        return `no arc leads from ${vertexName(graph, from)} at position ${position + 1} to ${vertexName(graph, to)}; a path must follow arcs`;
      }
    }
    return true;
  },
  value: (_graph, path) => path.length - 1,
  *solutions(graph) {
    for (const start of indices(graph.vertices)) yield* extensions(graph, [start]);
  },
  idealWholeValue: (graph) => graph.vertices.length - 1,

  ...onDigraphs,
  defaultFor: ['graph'],
  instances: digraphs({ id: 'longest-path', invalidity }, 3),
  example: digraph(letters(5), [
    [0, 1],
    [1, 2],
    [2, 0],
    [1, 3],
    [2, 4],
  ]),
  solve: solveLongestPath,
  milp: pathFormulation,
  randomSolution: randomPath,
  solutionCount: (posed) => estimatedCount(posed, { ordered: true }),
  draw: (graph, path = []) => routeFigure(graph, path, false),
  className: () => 'Longest Path',
});
