import { at } from './lists.ts';

/** A directed graph without loops. Code refers to a vertex by its index in `vertices`. */
export interface Digraph {
  readonly vertices: readonly string[];
  readonly successors: readonly ReadonlySet<number>[];
}

/** Two indices of vertices. */
export type Arc = readonly [from: number, to: number];

/**
 * Makes a directed graph. Loops and repeated arcs are dropped.
 *
 * @param vertices - Their ids.
 * @param arcs - Pairs of indices into `vertices`.
 * @example
 * const path = digraph(['a', 'b', 'c'], [[0, 1], [1, 2]]);
 */
export function digraph(vertices: readonly string[], arcs: Iterable<Arc>): Digraph {
  const successors = vertices.map(() => new Set<number>());
  for (const [from, to] of arcs) {
    if (from !== to) at(successors, from).add(to);
  }
  return { vertices, successors };
}

/**
 * Whether an arc leads from one vertex to another.
 *
 * @param graph - The graph.
 * @param from - The index of the tail.
 * @param to - The index of the head.
 * @example
 * const isEdge = hasArc(graph, 0, 1) && hasArc(graph, 1, 0);
 */
export function hasArc(graph: Digraph, from: number, to: number): boolean {
  return at(graph.successors, from).has(to);
}

/**
 * Every arc, as a pair of indices.
 *
 * @param graph - The graph.
 * @example
 * const reversed = digraph(graph.vertices, Array.from(arcsOf(graph), ([from, to]) => [to, from]));
 */
export function* arcsOf(graph: Digraph): Generator<Arc> {
  for (const [from, successors] of graph.successors.entries()) {
    for (const to of successors) yield [from, to];
  }
}

export function digraphSize(graph: Digraph): { vertices: number; arcs: number } {
  const arcs = graph.successors.reduce((count, successors) => count + successors.size, 0);
  return { vertices: graph.vertices.length, arcs };
}
