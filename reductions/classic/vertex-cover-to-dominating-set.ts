import { uniq } from 'es-toolkit';
import { defineReduction } from '../../src/core/define-reduction.ts';
import { byPosition, type Edge, type Graph } from '../../src/core/graph.ts';
import { at, memberOf, positionsIn, range } from '../../src/core/lists.ts';
import type { CompleteReduction } from '../../src/core/reduction.ts';
import { dominatingSet } from '../../src/problems/graph/undirected/dominating-set.ts';
import type { Vertices } from '../../src/problems/graph/undirected/services.ts';
import { vertexCover } from '../../src/problems/graph/undirected/vertex-cover.ts';
import { TEXTBOOK } from './parts.ts';

/** Vertex i of the target is entry i of this list. The vertices of the edges follow. */
function keptVertices({ vertices, edges }: Graph): Vertices {
  const ends = new Set<number>();
  for (const [u, v] of edges) ends.add(u).add(v);
  return vertices.filter((vertex) => ends.has(vertex));
}

/**
 * Each edge gets a new vertex, joined to both its ends, which only those three can dominate. An
 * isolated vertex needs no cover but would need dominating, so it is left out.
 */
export const vertexCoverToDominatingSet: CompleteReduction<Graph, Vertices, Graph, Vertices> =
  defineReduction({
    id: 'vertex-cover-to-dominating-set',
    reference: TEXTBOOK,
    source: vertexCover,
    target: dominatingSet,
    growth: [
      {
        measure: 'vertices',
        formula: 'n + m',
        atMost: ({ vertices, edges }) => vertices.length + edges.length,
      },
      { measure: 'edges', formula: '3m', atMost: ({ edges }) => 3 * edges.length },
    ],
    guarantee: { kind: 'affine' },

    instance(graph) {
      const { vertices, edges } = byPosition({ vertices: keptVertices(graph), edges: graph.edges });
      const spokes = edges.flatMap((edge, i) =>
        edge.map((end): Edge => [end, vertices.length + i]),
      );
      return {
        vertices: range(0, vertices.length + edges.length - 1),
        edges: [...edges, ...spokes],
      };
    },

    forward({ source: graph }, cover) {
      const kept = keptVertices(graph);
      return cover.filter(memberOf(kept)).map(positionsIn(kept));
    },

    // An end of its edge dominates all that a new vertex does.
    back({ source: graph }, chosen) {
      const kept = keptVertices(graph);
      return uniq(chosen.map((vertex) => kept[vertex] ?? at(graph.edges, vertex - kept.length)[0]));
    },
  });
