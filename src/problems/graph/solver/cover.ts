import { type Digraph, hasArc } from '../../../core/digraph.ts';
import type { Exact } from '../../../core/exact.ts';
import { at } from '../../../core/lists.ts';
import type { Route } from '../routes.ts';

/** Paths that share no vertex, the longest first. */
export type Cover = readonly Route[];

/** At most `paths` paths with at least `vertices` vertices; when `closed`, a Hamiltonian cycle. */
export interface Demand {
  readonly paths: number;
  readonly vertices: number;
  readonly closed?: boolean;
}

/** A digraph in arrays, with its arcs both ways round. */
export interface Adjacency {
  readonly order: number;
  readonly arcs: number;
  readonly heads: readonly (readonly number[])[];
  readonly tails: readonly (readonly number[])[];
}

export function adjacencyOf(graph: Digraph): Adjacency {
  const heads = graph.successors.map((successors) => [...successors]);
  const tails = heads.map((): number[] => []);
  let arcs = 0;
  for (const [from, successors] of heads.entries()) {
    for (const to of successors) at(tails, to).push(from);
    arcs += successors.length;
  }
  return { order: heads.length, arcs, heads, tails };
}

/** Cuts a list of vertices wherever no arc leads on. */
export function coverOf(graph: Digraph, route: Route): Cover {
  const paths: number[][] = [];
  for (const [position, vertex] of route.entries()) {
    if (position === 0 || !hasArc(graph, at(route, position - 1), vertex)) paths.push([]);
    at(paths, paths.length - 1).push(vertex);
  }
  return paths.sort((a, b) => b.length - a.length);
}

export function meets(graph: Digraph, cover: Cover, demand: Demand): boolean {
  const paths = cover.slice(0, demand.paths);
  if (paths.reduce((count, path) => count + path.length, 0) < demand.vertices) return false;
  const [cycle = []] = paths;
  return !demand.closed || hasArc(graph, at(cycle, cycle.length - 1), at(cycle, 0));
}

/** Ever easier demands, by loss from 0. Any cover of all N vertices meets the one at loss N. */
export type Ladder = (loss: number) => Demand;

/** A problem read as a question about paths. */
export interface CoverReading<S> {
  readonly ladder: Ladder;
  valueAt(loss: number): Exact;
  solutionOf(cover: Cover): S;
}
