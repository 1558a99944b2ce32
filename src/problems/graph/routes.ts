import { type Arc, type Digraph, hasArc } from '../../core/digraph.ts';
import { quote } from '../../core/errors.ts';
import { at, firstRepeat, indices, rotated } from '../../core/lists.ts';
import { idListInvalidity } from '../../formats/id-list.ts';

/** Vertex indices in visiting order: a path or a tour. */
export type Route = readonly number[];

export function vertexName(graph: Digraph, vertex: number): string {
  return quote(at(graph.vertices, vertex));
}

export function digraphInvalidity(graph: Digraph, minVertices: number): string | undefined {
  return idListInvalidity('vertices', 'vertex', graph.vertices, minVertices);
}

/** What paths and tours both need: vertices of the graph, none twice. */
export function routeInfeasibility(graph: Digraph, route: Route): string | undefined {
  const stranger = route.findIndex((vertex) => graph.vertices[vertex] === undefined);
  if (stranger >= 0) return `position ${stranger + 1} holds no vertex of the graph`;
  const repeated = firstRepeat(route);
  if (repeated === undefined) return undefined;
  const [first, second] = repeated;
  return `vertex ${vertexName(graph, at(route, first))} is repeated, at positions ${first + 1} and ${second + 1}; visit it once`;
}

/** The N legs of a tour, the one that closes it last. */
export function legsOf(tour: Route): Arc[] {
  return tour.map((from, position) => [from, at(tour, (position + 1) % tour.length)]);
}

/** The same tour, started so that a leg of weight 2 closes it, if it has one. */
export function closedByHeavyLeg(graph: Digraph, tour: Route): Route {
  const start = legsOf(tour).findLastIndex(([from, to]) => !hasArc(graph, from, to)) + 1;
  return rotated(tour, start);
}

/** The tour that starts with `route` and then visits the vertices that it left out. */
export function completedTour(graph: Digraph, route: Route): Route {
  const visited = new Set(route);
  return [...route, ...indices(graph.vertices).filter((vertex) => !visited.has(vertex))];
}
