import fc from 'fast-check';
import { DirectedGraph, UndirectedGraph } from 'graphology';
import { complete, ladder, path } from 'graphology-generators/classic/index.js';
import { connectedCaveman } from 'graphology-generators/community/index.js';
import { erdosRenyi } from 'graphology-generators/random/index.js';
import { disjointUnion } from 'graphology-operators';
import { type Arc, arcsOf, type Digraph, digraph } from '../../../core/digraph.ts';
import { consecutivePairs, indices, range } from '../../../core/lists.ts';
import { type Random, seededRandom } from '../../../core/random.ts';
import { fromGraphology, toGraphology } from '../graphology.ts';
import { legsOf } from '../routes.ts';
import { renumbered } from './renumbered.ts';

/** a, b, c, …: ids that cannot be mistaken for values or slots. */
export function letters(count: number): string[] {
  return range(0, count - 1).map((index) => String.fromCodePoint(0x61 + index));
}

export function orderedPairs(order: number): Arc[] {
  const vertices = range(0, order - 1);
  return vertices.flatMap((from) =>
    vertices.filter((to) => to !== from).map((to): Arc => [from, to]),
  );
}

function withArcs(order: number, keep: (arc: Arc) => boolean): Digraph {
  return digraph(letters(order), orderedPairs(order).filter(keep));
}

function randomDigraph(order: number, probability: number, random: Random): Digraph {
  return fromGraphology(erdosRenyi(DirectedGraph, { order, probability, rng: random.float }));
}

function planted(order: number, arcs: readonly Arc[], random: Random): Digraph {
  return digraph(letters(order), [...arcs, ...arcsOf(randomDigraph(order, 0.15, random))]);
}

/** A family may give more vertices than asked for; the surplus is cut off. */
type Family = (order: number, random: Random) => Digraph;

const GRAPH_FAMILIES: Readonly<Record<string, Family>> = {
  empty: (order) => withArcs(order, () => false),
  complete: (order) => fromGraphology(complete(UndirectedGraph, order)),
  directedPath: (order) => fromGraphology(path(DirectedGraph, order)),
  ladder: (order) => fromGraphology(ladder(UndirectedGraph, Math.max(2, Math.ceil(order / 2)))),
  cavemen: (order) =>
    fromGraphology(connectedCaveman(UndirectedGraph, Math.max(2, Math.ceil(order / 3)), 3)),
  undirected: (order, random) =>
    fromGraphology(erdosRenyi(UndirectedGraph, { order, probability: 0.4, rng: random.float })),
  sparse: (order, random) => randomDigraph(order, 0.2, random),
  even: (order, random) => randomDigraph(order, 0.5, random),
  dense: (order, random) => randomDigraph(order, 0.8, random),
  acyclic: (order, random) => withArcs(order, ([from, to]) => from < to && random.float() < 0.6),
  disconnected(order, random) {
    const part = (size: number): DirectedGraph => toGraphology(randomDigraph(size, 0.7, random));
    const half = Math.ceil(order / 2);
    return fromGraphology(disjointUnion(part(half), part(half)));
  },
  hamiltonianCycle: (order, random) => planted(order, legsOf(range(0, order - 1)), random),
  hamiltonianPath: (order, random) => planted(order, consecutivePairs(range(0, order - 1)), random),
  // A cycle alternates between the sides, so with unequal sides none is Hamiltonian.
  unbalancedBipartite(order) {
    const isLeft = (vertex: number): boolean => vertex < Math.floor((order - 1) / 2);
    return withArcs(order, ([from, to]) => isLeft(from) !== isLeft(to));
  },
};

/** The first `order` vertices in random order, so that no map can lean on the numbering. */
function relabelled(graph: Digraph, order: number, random: Random): Digraph {
  const vertices = letters(order);
  const kept = [...arcsOf(graph)].filter(([from, to]) => from < order && to < order);
  return renumbered(vertices, kept, random.shuffled(indices(vertices)));
}

export function arbitraryDigraph(fewest: number, most: number): fc.Arbitrary<Digraph> {
  const family = fc.constantFrom(...Object.values(GRAPH_FAMILIES));
  return fc
    .tuple(family, fc.integer({ min: fewest, max: most }), fc.integer())
    .map(([make, order, seed]) => {
      const random = seededRandom(seed);
      return relabelled(make(order, random), order, random);
    });
}
