import { defineReduction } from '../../src/core/define-reduction.ts';
import { type Edge, type Graph, neighboursIn } from '../../src/core/graph.ts';
import type { CompleteReduction } from '../../src/core/reduction.ts';
import { clique } from '../../src/problems/graph/undirected/clique.ts';
import { independentSet } from '../../src/problems/graph/undirected/independent-set.ts';
import type { Vertices } from '../../src/problems/graph/undirected/services.ts';
import { TEXTBOOK, unchanged } from './parts.ts';

/** An independent set is a clique of the complement. */
export const independentSetToClique: CompleteReduction<Graph, Vertices, Graph, Vertices> =
  defineReduction({
    id: 'independent-set-to-clique',
    reference: TEXTBOOK,
    source: independentSet,
    target: clique,
    growth: [
      {
        measure: 'edges',
        formula: 'n(n − 1)/2 − m',
        atMost: ({ vertices: { length: n }, edges }) => (n * (n - 1)) / 2 - edges.length,
      },
    ],
    guarantee: { kind: 'affine' },

    instance(graph) {
      const { vertices } = graph;
      const neighbours = neighboursIn(graph);
      const edges = vertices.flatMap((u) =>
        vertices.filter((v) => u < v && !neighbours(u).has(v)).map((v): Edge => [u, v]),
      );
      return { vertices, edges };
    },
    forward: unchanged,
    back: unchanged,
  });
