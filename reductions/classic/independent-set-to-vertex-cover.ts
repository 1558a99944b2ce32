import { defineReduction } from '../../src/core/define-reduction.ts';
import type { Graph } from '../../src/core/graph.ts';
import { without } from '../../src/core/lists.ts';
import type { CompleteReduction } from '../../src/core/reduction.ts';
import { independentSet } from '../../src/problems/graph/undirected/independent-set.ts';
import type { Vertices } from '../../src/problems/graph/undirected/services.ts';
import { vertexCover } from '../../src/problems/graph/undirected/vertex-cover.ts';
import { TEXTBOOK } from './parts.ts';

/** A set is independent exactly when the other vertices cover every edge. */
export const independentSetToVertexCover: CompleteReduction<Graph, Vertices, Graph, Vertices> =
  defineReduction({
    id: 'independent-set-to-vertex-cover',
    reference: TEXTBOOK,
    source: independentSet,
    target: vertexCover,
    growth: [{ measure: 'vertices', formula: 'n', atMost: ({ vertices }) => vertices.length }],
    guarantee: { kind: 'affine', slope: -1, offset: ({ source }) => source.vertices.length },

    instance: (graph) => graph,
    forward: ({ source }, chosen) => without(source.vertices, chosen),
    back: ({ source }, cover) => without(source.vertices, cover),
  });
