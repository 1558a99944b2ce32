import fc from 'fast-check';
import { type Arc, arcsOf, type Digraph, digraph, hasArc } from '../core/digraph.ts';
import { type InstanceKind, type Instances, ofKind } from '../core/domain.ts';
import { counted, quote, withContext } from '../core/errors.ts';
import { refuseUnknownFields } from '../core/fields.ts';
import { at, firstRepeat, indices, range } from '../core/lists.ts';
import { type Random, seededRandom } from '../core/random.ts';
import type { GraphView } from '../core/services.ts';
import { subsetsBySize } from './subsets.ts';

/** The two ends of an edge. */
export type Edge = readonly [number, number];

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

/**
 * Every subset, small ones first.
 *
 * @param items - The set. Each subset keeps their order.
 * @example
 * candidates: (graph) => subsets(graph.vertices)
 */
export function subsets<T>(items: readonly T[]): Iterable<T[]> {
  return subsetsBySize(items, items.length);
}

function completeGraph(order: number): Graph {
  const vertices = range(0, order - 1);
  return {
    vertices,
    edges: vertices.flatMap((high) => range(0, high - 1).map((low): Edge => [low, high])),
  };
}

function* allGraphs(order: number): Generator<Graph> {
  const { vertices, edges: pairs } = completeGraph(order);
  for (const edges of subsets(pairs)) yield { vertices, edges };
}

function randomGraph([order, percent, seed]: [number, number, number]): Graph {
  const random = seededRandom(seed);
  const { vertices, edges } = completeGraph(order);
  return { vertices, edges: edges.filter(() => random.integer(1, 100) <= percent) };
}

function* smallerGraphs({ vertices, edges }: Graph): Generator<Graph> {
  for (const gone of vertices) {
    const shifted = (vertex: number): number => (vertex > gone ? vertex - 1 : vertex);
    const kept = edges.filter((edge) => !edge.includes(gone));
    yield {
      vertices: vertices.slice(0, -1),
      edges: kept.map(([u, v]) => [shifted(u), shifted(v)]),
    };
  }
  for (const gone of indices(edges)) yield { vertices, edges: edges.toSpliced(gone, 1) };
}

/** The vertices become 0, 1, … in their order, and an arc in either direction becomes an edge. */
function undirected(graph: Digraph, notes: string[]): Graph {
  const arcs = [...arcsOf(graph)];
  const oneWay = arcs.filter(([from, to]) => !hasArc(graph, to, from)).length;
  if (oneWay > 0) notes.push(`read ${counted(oneWay, 'arc')} without a direction`);
  const renamed = graph.vertices.findIndex((id, vertex) => id !== String(vertex));
  if (renamed >= 0) {
    notes.push(
      `numbered the vertices from 0 in their order, so ${quote(at(graph.vertices, renamed))} is ${renamed}`,
    );
  }
  const edges = arcs
    .filter(([from, to]) => from < to || !hasArc(graph, to, from))
    .map(([from, to]): Edge => [Math.min(from, to), Math.max(from, to)])
    .sort(([a, b], [c, d]) => b - d || a - c);
  return { vertices: indices(graph.vertices), edges };
}

function directed({ vertices, edges }: Graph): GraphView {
  const indexOf = new Map(vertices.map((vertex, index) => [vertex, index]));
  const arcs = edges.flatMap((edge): Arc[] => {
    const [one = 0, other = 0] = edge.map((end) => indexOf.get(end));
    return [
      [one, other],
      [other, one],
    ];
  });
  return { graph: digraph(vertices.map(String), arcs) };
}

function graphInvalidity(value: unknown): string | undefined {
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

/** The graph with one edge added or removed. */
function withEdgeFlipped(graph: Graph, random: Random): Graph {
  const { vertices, edges: pairs } = completeGraph(graph.vertices.length);
  if (pairs.length === 0) return graph;
  const [present, flipped] = [new Set(graph.edges.map(String)), random.pick(pairs)];
  return {
    vertices,
    edges: pairs.filter((pair) => present.has(String(pair)) !== (pair === flipped)),
  };
}

const GRAPHS: InstanceKind<Graph> = {
  files: { fromGraph: undirected, toGraph: directed },
  invalidity: graphInvalidity,
  neighbour: withEdgeFlipped,
};

/**
 * Graphs on the vertices 0, 1, …. A problem with these instances also reads graph files, and is
 * swept by `--graphs`.
 *
 * @param sizes - Every labelled graph has up to `upTo` vertices (4), and a random one up to `randomUpTo` (7).
 * @example
 * defineProblem({ ...definition, instances: graphs({ upTo: 5 }) });
 */
export function graphs(
  sizes: { readonly upTo?: number; readonly randomUpTo?: number } = {},
): Required<Instances<Graph>> {
  withContext('graphs', () => refuseUnknownFields(sizes, ['upTo', 'randomUpTo']));
  const { upTo = 4, randomUpTo = 7 } = sizes;
  const order = fc.integer({ min: 0, max: randomUpTo });
  const drawn = fc.tuple(order, fc.constantFrom(20, 35, 50, 65, 85), fc.integer());
  return {
    name: 'graphs',
    all: ofKind(GRAPHS, allGraphs),
    upTo,
    random: ofKind(GRAPHS, drawn.map(randomGraph)),
    smaller: smallerGraphs,
  };
}
