import { isEqual } from 'es-toolkit';
import { arcsOf, type Digraph, hasArc } from '../core/digraph.ts';
import { type InstanceKind, type Instances, LARGE_SIZE, ofKind } from '../core/domain.ts';
import { counted, quote, withContext } from '../core/errors.ts';
import { refuseUnknownFields } from '../core/fields.ts';
import {
  asDigraph,
  byPosition,
  type Edge,
  type Graph,
  graphInvalidity,
  named,
  undirected,
} from '../core/graph.ts';
import { at, indices, range } from '../core/lists.ts';
import { quickRandom, type Random } from '../core/random.ts';
import { arbitraryOf, sizeUpTo } from './arbitrary.ts';
import { AWKWARD_GRAPHS, type NumberedGraph } from './awkward-graphs.ts';
import { subsets } from './candidates.ts';
import { allPairs, anyShape, moved, simple } from './graph-shapes.ts';
import { libraryShape } from './library-shapes.ts';
import { pairsWithout, removals } from './removals.ts';
import { unlabelledGraphs } from './unlabelled-graphs.ts';

function relabelled(order: number, edges: readonly Edge[], random: Random): Graph {
  const vertices = range(0, order - 1);
  return { vertices, edges: simple(named({ vertices, edges }, random.shuffled(vertices)).edges) };
}

function* labelledGraphs(order: number): Generator<Graph> {
  const vertices = range(0, order - 1);
  for (const edges of subsets(allPairs(order))) yield { vertices, edges };
}

/** Each is listed a second time under other labels, so that no map can lean on one numbering. */
function* graphsUpToIsomorphism(order: number): Generator<Graph> {
  const random = quickRandom(order);
  for (const edges of unlabelledGraphs(order)) {
    yield numbered({ order, edges });
    yield relabelled(order, edges, random);
  }
}

function numbered({ order, edges }: NumberedGraph): Graph {
  return { vertices: range(0, order - 1), edges };
}

function awkwardUpTo(order: number): NumberedGraph[] {
  return Object.values(AWKWARD_GRAPHS).filter((graph) => graph.order <= order);
}

/** Of any shape, with its vertices in random order. It may be an awkward graph beside another. */
export function randomGraph(order: number, random: Random): Graph {
  const known = awkwardUpTo(order).filter((graph) => 2 * graph.order >= order);
  const start =
    known.length > 0 && random.float() < 1 / 10 ? random.pick(known) : { order: 0, edges: [] };
  const shape = random.float() < 1 / 10 ? libraryShape : anyShape;
  const edges = [...start.edges, ...moved(shape(order - start.order, random), start.order)];
  return relabelled(order, edges, random);
}

/** With gaps between its vertices, and with its vertices, edges and ends in any order. */
function withAnyNames(graph: Graph, random: Random): Graph {
  const names = random.shuffled(range(0, 2 * graph.vertices.length + 1));
  const { vertices, edges } = named(graph, names);
  return {
    vertices,
    edges: random.shuffled(edges).map(([u, v]) => (random.float() < 1 / 2 ? [u, v] : [v, u])),
  };
}

function* smallerGraphs(graph: Graph): Generator<Graph> {
  const { vertices, edges } = graph;
  const positions = byPosition(graph);
  const isNumbered = isEqual(positions.vertices, vertices);
  for (const gone of removals(vertices.length)) {
    const rest = {
      vertices: indices(vertices).slice(0, -gone[1]),
      edges: pairsWithout(positions.edges, gone),
    };
    yield isNumbered ? rest : named(rest, vertices.toSpliced(...gone));
  }
  for (const gone of removals(edges.length)) yield { vertices, edges: edges.toSpliced(...gone) };
}

/** The vertices become 0, 1, … in their order, and an arc in either direction becomes an edge. */
function fromFile(graph: Digraph, notes: string[]): Graph {
  const oneWay = [...arcsOf(graph)].filter(([from, to]) => !hasArc(graph, to, from)).length;
  if (oneWay > 0) notes.push(`read ${counted(oneWay, 'arc')} without a direction`);
  const renamed = graph.vertices.findIndex((id, vertex) => id !== String(vertex));
  if (renamed >= 0) {
    notes.push(
      `numbered the vertices from 0 in their order, so ${quote(at(graph.vertices, renamed))} is ${renamed}`,
    );
  }
  return undirected(graph);
}

/** The graph with one edge added or removed. */
function withEdgeFlipped(graph: Graph, random: Random): Graph {
  const { vertices } = graph;
  const pairs = allPairs(vertices.length);
  if (pairs.length === 0) return graph;
  const [present, flipped] = [
    new Set(simple(byPosition(graph).edges).map(String)),
    random.pick(pairs),
  ];
  const edges = pairs.filter((pair) => present.has(String(pair)) !== (pair === flipped));
  return named({ vertices: indices(vertices), edges }, vertices);
}

const GRAPHS: InstanceKind<Graph> = {
  files: { fromGraph: fromFile, toGraph: (graph) => ({ graph: asDigraph(graph) }) },
  invalidity: graphInvalidity,
  neighbour: withEdgeFlipped,
  sizeOf: ({ vertices }) => vertices.length,
};

/**
 * Graphs on the vertices 0, 1, …. A problem with these instances also reads graph files, and is
 * swept by `--graphs`. The random ones include regular, bipartite, planar and triangle-free graphs,
 * and well-known counterexamples.
 *
 * @param sizes - Every graph has up to `upTo` vertices (4), and a random one up to `randomUpTo` (7).
 * Above `labelledUpTo`, if that is given, they are listed up to isomorphism, each under two labellings.
 * The laws that need no optimum also run on graphs of up to `largeUpTo` (100). With `anyNames`, the
 * vertices of the random ones are any distinct numbers.
 * @example
 * defineProblem({ ...definition, instances: graphs({ upTo: 7, labelledUpTo: 5 }) });
 */
export function graphs(
  sizes: {
    readonly upTo?: number;
    readonly labelledUpTo?: number;
    readonly randomUpTo?: number;
    readonly largeUpTo?: number;
    readonly anyNames?: boolean;
  } = {},
): Required<Instances<Graph>> {
  withContext('graphs', () =>
    refuseUnknownFields(sizes, ['upTo', 'labelledUpTo', 'randomUpTo', 'largeUpTo', 'anyNames']),
  );
  const { upTo = 4, randomUpTo = 7, largeUpTo = LARGE_SIZE } = sizes;
  const { labelledUpTo = Number.POSITIVE_INFINITY, anyNames = false } = sizes;
  function draw(order: number, random: Random): Graph {
    const graph = randomGraph(order, random);
    return anyNames ? withAnyNames(graph, random) : graph;
  }
  const kind = {
    ...GRAPHS,
    examples: awkwardUpTo(randomUpTo).map(numbered),
    large: { name: 'graphs', large: draw, largeUpTo },
    listingNote: (order: number) =>
      order > labelledUpTo ? `, above ${labelledUpTo} up to isomorphism and relabelled` : '',
  };
  return {
    name: 'graphs',
    all: ofKind(kind, (order: number) =>
      order > labelledUpTo ? graphsUpToIsomorphism(order) : labelledGraphs(order),
    ),
    upTo,
    random: ofKind(
      kind,
      arbitraryOf((random) => draw(sizeUpTo(randomUpTo, random), random)),
    ),
    smaller: smallerGraphs,
  };
}
