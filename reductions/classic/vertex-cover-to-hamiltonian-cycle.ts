import { clamp, uniq } from 'es-toolkit';
import { defineReduction } from '../../src/core/define-reduction.ts';
import { type Edge, type Graph, incidenceOf } from '../../src/core/graph.ts';
import { at, consecutivePairs, memberOf, range } from '../../src/core/lists.ts';
import type { CompleteReduction } from '../../src/core/reduction.ts';
import { legsOf } from '../../src/problems/graph/routes.ts';
import { hamiltonianCycle } from '../../src/problems/graph/undirected/hamiltonian-cycle.ts';
import type { Vertices } from '../../src/problems/graph/undirected/services.ts';
import { vertexCover } from '../../src/problems/graph/undirected/vertex-cover.ts';
import { type WithBound, withBound } from '../../src/problems/parts/with-bound.ts';
import { TEXTBOOK } from './parts.ts';

/** The half of an edge's gadget that belongs to one end: a path of six vertices. */
interface Rail {
  readonly own: Vertices;
  readonly opposite: Vertices;
  readonly otherEnd: number;
}

/** For each vertex that has an edge, its rails. Edge i has the vertices 12i … 12i + 11. */
function chainsOf(graph: Graph): Map<number, Rail[]> {
  const edgesAt = incidenceOf(graph);
  const stops = (edge: number, side: number): Vertices =>
    range(0, 5).map((i) => 12 * edge + 6 * side + i);
  const chain = (vertex: number): Rail[] =>
    edgesAt(vertex).map((edge) => {
      const ends = at(graph.edges, edge);
      const side = ends.indexOf(vertex);
      return {
        own: stops(edge, side),
        opposite: stops(edge, 1 - side),
        otherEnd: at(ends, 1 - side),
      };
    });
  return new Map(graph.vertices.filter((v) => edgesAt(v).length > 0).map((v) => [v, chain(v)]));
}

/** Each selector needs a chain of its own, so there are no more of them than chains. */
function selectorsOf({ edges, k }: WithBound<Graph>): Vertices {
  return range(1, Math.min(k, new Set(edges.flat()).size)).map((i) => 12 * edges.length + i - 1);
}

/** Without an edge there is no gadget, and the answer is given by a graph on these. */
const TRIANGLE = [0, 1, 2];

/**
 * A cycle crosses the gadget of an edge in one of three ways: along both rails, or in and out on one
 * rail with a detour over the other. So from a selector it follows the whole chain of one vertex, and
 * the k chains that it follows meet every gadget.
 */
export const vertexCoverToHamiltonianCycle: CompleteReduction<
  WithBound<Graph>,
  Vertices,
  Graph,
  Vertices
> = defineReduction({
  id: 'vertex-cover-to-hamiltonian-cycle',
  reference: TEXTBOOK,
  source: withBound(vertexCover),
  target: hamiltonianCycle,
  growth: [
    {
      measure: 'vertices',
      formula: '12m + n + 3',
      atMost: ({ vertices, edges }) => 12 * edges.length + vertices.length + 3,
    },
    {
      measure: 'edges',
      formula: '16m + 2n·min(k, n) + 3',
      atMost: ({ vertices: { length: n }, edges, k }) =>
        16 * edges.length + 2 * n * clamp(k, 0, n) + 3,
    },
  ],
  guarantee: { kind: 'decision' },

  instance(graph) {
    if (graph.edges.length === 0)
      return { vertices: TRIANGLE, edges: graph.k >= 0 ? legsOf(TRIANGLE) : [] };
    const selectors = selectorsOf(graph);
    const edges = [...chainsOf(graph).values()].flatMap((rails) => {
      const path = rails.flatMap(({ own }) => own);
      const rungs = rails.flatMap(({ own, opposite }): Edge[] => [
        [at(own, 2), at(opposite, 0)],
        [at(own, 5), at(opposite, 3)],
      ]);
      const ends = [at(path, 0), at(path, path.length - 1)];
      const choices = selectors.flatMap((selector) => ends.map((end): Edge => [end, selector]));
      return [...consecutivePairs(path), ...rungs, ...choices];
    });
    return { vertices: range(0, 12 * graph.edges.length + selectors.length - 1), edges };
  },

  // A smaller cover is filled up, so that each selector has a chain.
  forward({ source: graph }, cover) {
    if (graph.edges.length === 0) return TRIANGLE;
    const [chains, selectors] = [chainsOf(graph), selectorsOf(graph)];
    const chosen = uniq([...cover.filter((v) => chains.has(v)), ...chains.keys()]).slice(
      0,
      selectors.length,
    );
    const isChosen = memberOf(chosen);
    const cross = ({ own, opposite, otherEnd }: Rail): Vertices =>
      isChosen(otherEnd) ? own : own.toSpliced(3, 0, ...opposite);
    return chosen.flatMap((vertex, i) => [
      at(selectors, i),
      ...(chains.get(vertex) ?? []).flatMap(cross),
    ]);
  },

  back({ source: graph }, cycle) {
    const isSelector = memberOf(selectorsOf(graph));
    const isBesideSelector = memberOf(
      legsOf(cycle)
        .filter((leg) => leg.some(isSelector))
        .flat(),
    );
    return [...chainsOf(graph)]
      .filter(([, rails]) => isBesideSelector(at(at(rails, 0).own, 0)))
      .map(([vertex]) => vertex);
  },
});
