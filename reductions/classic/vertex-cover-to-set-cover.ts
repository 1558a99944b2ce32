import { defineReduction } from '../../src/core/define-reduction.ts';
import { type Graph, incidenceOf } from '../../src/core/graph.ts';
import { at, indices, positionsIn } from '../../src/core/lists.ts';
import type { CompleteReduction } from '../../src/core/reduction.ts';
import type { SetFamily } from '../../src/generators/set-systems.ts';
import type { Vertices } from '../../src/problems/graph/undirected/services.ts';
import { vertexCover } from '../../src/problems/graph/undirected/vertex-cover.ts';
import type { Selection } from '../../src/problems/sets/selection.ts';
import { setCover } from '../../src/problems/sets/set-cover.ts';
import { TEXTBOOK } from './parts.ts';

/** The elements are the edges, and each vertex is the set of its edges. */
export const vertexCoverToSetCover: CompleteReduction<Graph, Vertices, SetFamily, Selection> =
  defineReduction({
    id: 'vertex-cover-to-set-cover',
    reference: TEXTBOOK,
    source: vertexCover,
    target: setCover,
    growth: [
      { measure: 'elements', formula: 'm', atMost: ({ edges }) => edges.length },
      { measure: 'sets', formula: 'n', atMost: ({ vertices }) => vertices.length },
    ],
    guarantee: { kind: 'affine' },

    instance: (graph) => ({
      elements: indices(graph.edges),
      sets: graph.vertices.map(incidenceOf(graph)),
    }),
    forward: ({ source }, cover) => cover.map(positionsIn(source.vertices)),
    back: ({ source }, chosen) => chosen.map((set) => at(source.vertices, set)),
  });
