import { at } from './lists.ts';

/** A directed graph without loops. Code refers to a vertex by its index in `vertices`. */
export interface Digraph {
  readonly vertices: readonly string[];
  readonly successors: readonly ReadonlySet<number>[];
}

export type Arc = readonly [from: number, to: number];

/** Loops and repeated arcs are dropped. */
export function digraph(vertices: readonly string[], arcs: Iterable<Arc>): Digraph {
  const successors = vertices.map(() => new Set<number>());
  for (const [from, to] of arcs) {
    if (from !== to) at(successors, from).add(to);
  }
  return { vertices, successors };
}

export function hasArc(graph: Digraph, from: number, to: number): boolean {
  return at(graph.successors, from).has(to);
}

export function* arcsOf(graph: Digraph): Generator<Arc> {
  for (const [from, successors] of graph.successors.entries()) {
    for (const to of successors) yield [from, to];
  }
}

export function digraphSize(graph: Digraph): { vertices: number; arcs: number } {
  const arcs = graph.successors.reduce((count, successors) => count + successors.size, 0);
  return { vertices: graph.vertices.length, arcs };
}
