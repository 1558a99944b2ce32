import { type Arc, arcsOf, type Digraph, digraph, hasArc } from './digraph.ts';
import { at, firstRepeat, indices, positionsIn } from './lists.ts';

/**
 * A simple undirected graph.
 *
 * @example
 * const path: Graph = { vertices: [0, 1, 2], edges: [[0, 1], [1, 2]] };
 */
export interface Graph {
  readonly vertices: readonly number[];
  readonly edges: readonly Edge[];
}

export function graphInvalidity(value: unknown): string | undefined {
  const { vertices, edges } = Object(value);
  if (!Array.isArray(vertices) || !Array.isArray(edges) || !vertices.every(Number.isSafeInteger)) {
    return 'give a graph such as {"vertices": [0, 1], "edges": [[0, 1]]}';
  }
  const [, twice] = firstRepeat(vertices) ?? [];
  if (twice !== undefined) return `vertices[${twice}]: it is repeated; list each vertex once`;
  const known = new Set(vertices);
  const stranger = edges.findIndex(
    (edge) =>
      !Array.isArray(edge) ||
      edge.length !== 2 ||
      edge[0] === edge[1] ||
      !edge.every((end) => known.has(end)),
  );
  if (stranger >= 0) return `edges[${stranger}]: give two different vertices of the graph`;
  const [, again] = firstRepeat(edges.map(([u, v]) => `${Math.min(u, v)} ${Math.max(u, v)}`)) ?? [];
  return again === undefined ? undefined : `edges[${again}]: it is repeated; list each edge once`;
}

/** The two ends of an edge. */
export type Edge = readonly [number, number];

/** The same graph on the vertices 0, 1, …, each in the place of the one at that position. */
export function byPosition({ vertices, edges }: Graph): Graph {
  const positionOf = positionsIn(vertices);
  return {
    vertices: indices(vertices),
    edges: edges.map(([u, v]) => [positionOf(u), positionOf(v)]),
  };
}

/** For each vertex, the positions of its edges. */
export function incidenceOf({ vertices, edges }: Graph): (vertex: number) => readonly number[] {
  const lists = new Map(vertices.map((vertex): [number, number[]] => [vertex, []]));
  for (const [position, edge] of edges.entries())
    for (const end of edge) lists.get(end)?.push(position);
  return (vertex) => lists.get(vertex) ?? [];
}

export function neighboursIn({ vertices, edges }: Graph): (vertex: number) => ReadonlySet<number> {
  const sets = new Map(vertices.map((vertex) => [vertex, new Set<number>()]));
  for (const [u, v] of edges) {
    sets.get(u)?.add(v);
    sets.get(v)?.add(u);
  }
  return (vertex) => sets.get(vertex) ?? new Set();
}

/** Each edge as two arcs. */
export function asDigraph(graph: Graph): Digraph {
  const arcs = byPosition(graph).edges.flatMap(([u, v]): Arc[] => [
    [u, v],
    [v, u],
  ]);
  return digraph(graph.vertices.map(String), arcs);
}

/** An arc in either direction becomes an edge, and a vertex its position. */
export function undirected(graph: Digraph): Graph {
  const edges = [...arcsOf(graph)]
    .filter(([from, to]) => from < to || !hasArc(graph, to, from))
    .map(([from, to]): Edge => [Math.min(from, to), Math.max(from, to)])
    .sort(([a, b], [c, d]) => b - d || a - c);
  return { vertices: indices(graph.vertices), edges };
}

/** The same graph with `names[v]` in the place of each vertex v, where those are 0, 1, …. */
export function named({ vertices, edges }: Graph, names: readonly number[]): Graph {
  return {
    vertices: vertices.map((vertex) => at(names, vertex)),
    edges: edges.map(([u, v]) => [at(names, u), at(names, v)]),
  };
}
