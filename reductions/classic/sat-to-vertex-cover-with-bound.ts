import { defineReduction } from '../../src/core/define-reduction.ts';
import type { Assignment, Formula } from '../../src/core/formula.ts';
import type { Graph } from '../../src/core/graph.ts';
import { without } from '../../src/core/lists.ts';
import type { CompleteReduction } from '../../src/core/reduction.ts';
import type { Vertices } from '../../src/problems/graph/undirected/services.ts';
import { vertexCover } from '../../src/problems/graph/undirected/vertex-cover.ts';
import { type WithBound, withBound } from '../../src/problems/parts/with-bound.ts';
import { sat } from '../../src/problems/sat/sat.ts';
import { TEXTBOOK } from './parts.ts';
import { satToIndependentSet } from './sat-to-independent-set.ts';

/** The graph of `sat-to-independent-set`. A cover leaves out an independent set, so k is n − m. */
export const satToVertexCoverWithBound: CompleteReduction<
  Formula,
  Assignment,
  WithBound<Graph>,
  Vertices
> = defineReduction({
  id: 'sat-to-vertex-cover-with-bound',
  reference: TEXTBOOK,
  source: sat,
  target: withBound(vertexCover),
  sourceClass: satToIndependentSet.sourceClass,
  growth: satToIndependentSet.growth,
  guarantee: { kind: 'decision' },

  instance(formula) {
    const graph = satToIndependentSet.instance(formula);
    return { ...graph, k: graph.vertices.length - formula.clauses.length };
  },
  forward: (step, assignment) =>
    without(step.target.vertices, satToIndependentSet.forward(step, assignment)),
  back: (step, cover) => satToIndependentSet.back(step, without(step.target.vertices, cover)),
});
