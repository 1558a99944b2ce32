import { type Arc, arcsOf, type Digraph, digraph, hasArc } from '../core/digraph.ts';
import { type InstanceKind, type Instances, LARGE_SIZE, ofKind } from '../core/domain.ts';
import { counted, quote, withContext } from '../core/errors.ts';
import { refuseUnknownFields } from '../core/fields.ts';
import { at, firstRepeat, indices, range } from '../core/lists.ts';
import type { Random } from '../core/random.ts';
import type { GraphView } from '../core/services.ts';
import { arbitraryOf } from './arbitrary.ts';
import { AWKWARD_GRAPHS, type NumberedGraph } from './awkward-graphs.ts';
import { subsets } from './candidates.ts';
import { allPairs, anyShape, type Edge, moved, simple } from './graph-shapes.ts';
import { pairsWithout, removals } from './removals.ts';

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

function* allGraphs(order: number): Generator<Graph> {
  const vertices = range(0, order - 1);
  for (const edges of subsets(allPairs(order))) yield { vertices, edges };
}

function numbered({ order, edges }: NumberedGraph): Graph {
  return { vertices: range(0, order - 1), edges };
}

function awkwardUpTo(order: number): NumberedGraph[] {
  return Object.values(AWKWARD_GRAPHS).filter((graph) => graph.order <= order);
}

/** Of any shape, with its vertices in random order. It may be an awkward graph beside another. */
function randomGraph(order: number, random: Random): Graph {
  const known = awkwardUpTo(order).filter((graph) => 2 * graph.order >= order);
  const start =
    known.length > 0 && random.float() < 1 / 10 ? random.pick(known) : { order: 0, edges: [] };
  const edges = [...start.edges, ...moved(anyShape(order - start.order, random), start.order)];
  const names = random.shuffled(range(0, order - 1));
  return numbered({ order, edges: simple(edges.map(([u, v]) => [at(names, u), at(names, v)])) });
}

function* smallerGraphs({ vertices, edges }: Graph): Generator<Graph> {
  for (const gone of removals(vertices.length))
    yield { vertices: vertices.slice(0, -gone[1]), edges: pairsWithout(edges, gone) };
  for (const gone of removals(edges.length)) yield { vertices, edges: edges.toSpliced(...gone) };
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
  const { vertices } = graph;
  const pairs = allPairs(vertices.length);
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
  sizeOf: ({ vertices }) => vertices.length,
};

/**
 * Graphs on the vertices 0, 1, …. A problem with these instances also reads graph files, and is
 * swept by `--graphs`. The random ones include regular, bipartite, planar and triangle-free graphs,
 * and well-known counterexamples.
 *
 * @param sizes - Every labelled graph has up to `upTo` vertices (4), and a random one up to `randomUpTo` (7).
 * The laws that need no optimum also run on graphs of up to `largeUpTo` (100).
 * @example
 * defineProblem({ ...definition, instances: graphs({ upTo: 5 }) });
 */
export function graphs(
  sizes: { readonly upTo?: number; readonly randomUpTo?: number; readonly largeUpTo?: number } = {},
): Required<Instances<Graph>> {
  withContext('graphs', () => refuseUnknownFields(sizes, ['upTo', 'randomUpTo', 'largeUpTo']));
  const { upTo = 4, randomUpTo = 7, largeUpTo = LARGE_SIZE } = sizes;
  const drawn = arbitraryOf((random) =>
    randomGraph(Math.max(random.integer(0, randomUpTo), random.integer(0, randomUpTo)), random),
  );
  const kind = {
    ...GRAPHS,
    examples: awkwardUpTo(randomUpTo).map(numbered),
    large: { name: 'graphs', large: randomGraph, largeUpTo },
  };
  return {
    name: 'graphs',
    all: ofKind(GRAPHS, allGraphs),
    upTo,
    random: ofKind(kind, drawn),
    smaller: smallerGraphs,
  };
}
