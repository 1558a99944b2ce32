import { memoize } from 'es-toolkit';
import { DirectedGraph, UndirectedGraph } from 'graphology';
import { complete, ladder, path } from 'graphology-generators/classic/index.js';
import { connectedCaveman } from 'graphology-generators/community/index.js';
import { disjointUnion } from 'graphology-operators';
import { type Arc, arcsOf, type Digraph, digraph } from '../../../core/digraph.ts';
import type { Edge } from '../../../core/graph.ts';
import { consecutivePairs, indices, range } from '../../../core/lists.ts';
import type { Random } from '../../../core/random.ts';
import { AWKWARD_GRAPHS } from '../../../generators/awkward-graphs.ts';
import { anyShape, simple } from '../../../generators/graph-shapes.ts';
import { digraphFromGraphology } from '../../../generators/graphology.ts';
import { letters } from '../../../generators/ids.ts';
import { legsOf } from '../routes.ts';
import { renumbered } from './renumbered.ts';

export const orderedPairs: (order: number) => readonly Arc[] = memoize((order: number) => {
  const vertices = range(0, order - 1);
  return vertices.flatMap((from) =>
    vertices.filter((to) => to !== from).map((to): Arc => [from, to]),
  );
});

function withArcs(order: number, keep: (arc: Arc) => boolean): Digraph {
  return digraph(letters(order), orderedPairs(order).filter(keep));
}

function randomDigraph(order: number, density: number, random: Random): Digraph {
  // With more vertices the chance falls, so that the degrees stay small.
  const probability = density * Math.min(1, 10 / order) ** 1.3;
  return withArcs(order, () => random.float() < probability);
}

function bothWays(order: number, edges: readonly Edge[]): Digraph {
  return digraph(
    letters(order),
    edges.flatMap(([u, v]): Arc[] => [
      [u, v],
      [v, u],
    ]),
  );
}

function planted(order: number, arcs: readonly Arc[], random: Random): Digraph {
  return digraph(letters(order), [...arcs, ...arcsOf(randomDigraph(order, 0.15, random))]);
}

/** A family may give more vertices than asked for; the surplus is cut off. */
type Family = (order: number, random: Random) => Digraph;

/** One graph for each order. It is kept, as graphology is slow to make it. */
function fixed(make: (order: number) => Parameters<typeof digraphFromGraphology>[0]): Family {
  return memoize((order: number) => digraphFromGraphology(make(order)));
}

const GRAPH_FAMILIES: Readonly<Record<string, Family>> = {
  empty: (order) => withArcs(order, () => false),
  complete: fixed((order) => complete(UndirectedGraph, order)),
  directedPath: fixed((order) => path(DirectedGraph, order)),
  ladder: fixed((order) => ladder(UndirectedGraph, Math.max(2, Math.ceil(order / 2)))),
  cavemen: fixed((order) =>
    connectedCaveman(UndirectedGraph, Math.max(2, Math.ceil(order / 3)), 3),
  ),
  twoCliques: fixed((order) =>
    disjointUnion(
      complete(UndirectedGraph, order >> 1),
      complete(UndirectedGraph, order - (order >> 1)),
    ),
  ),
  undirected: (order, random) => bothWays(order, anyShape(order, random)),
  oriented: (order, random) =>
    digraph(
      letters(order),
      simple(anyShape(order, random)).map(([u, v]) => (random.float() < 1 / 2 ? [u, v] : [v, u])),
    ),
  awkward(order, random) {
    const known = random.pick(Object.values(AWKWARD_GRAPHS));
    return bothWays(Math.max(order, known.order), known.edges);
  },
  sparse: (order, random) => randomDigraph(order, 0.2, random),
  even: (order, random) => randomDigraph(order, 0.5, random),
  dense: (order, random) => randomDigraph(order, 0.8, random),
  acyclic: (order, random) => withArcs(order, ([from, to]) => from < to && random.float() < 0.6),
  disconnected(order, random) {
    const isLow = (vertex: number): boolean => 2 * vertex < order;
    return withArcs(order, ([from, to]) => isLow(from) === isLow(to) && random.float() < 0.7);
  },
  hamiltonianCycle: (order, random) => planted(order, legsOf(range(0, order - 1)), random),
  hamiltonianPath: (order, random) => planted(order, consecutivePairs(range(0, order - 1)), random),
  // A cycle alternates between the sides, so with unequal sides none is Hamiltonian.
  unbalancedBipartite(order) {
    const isLeft = (vertex: number): boolean => vertex < Math.floor((order - 1) / 2);
    return withArcs(order, ([from, to]) => isLeft(from) !== isLeft(to));
  },
};

/** A dense graph of more than 24 vertices loses arcs, down to about 4 for each vertex. */
export function thinned<T>(arcs: readonly T[], order: number, random: Random): readonly T[] {
  return order <= 24 || arcs.length <= 8 * order
    ? arcs
    : arcs.filter(() => random.float() * arcs.length < 4 * order);
}

/** A graph of any family, with its vertices in random order, so that no map can lean on the numbering. */
export function anyDigraph(order: number, random: Random): Digraph {
  const graph = random.pick(Object.values(GRAPH_FAMILIES))(order, random);
  const vertices = letters(order);
  const kept = [...arcsOf(graph)].filter(([from, to]) => from < order && to < order);
  return renumbered(vertices, thinned(kept, order, random), random.shuffled(indices(vertices)));
}
