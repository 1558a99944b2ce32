import { defineReduction } from '../../src/core/define-reduction.ts';
import type { Digraph } from '../../src/core/digraph.ts';
import { asDigraph, type Graph } from '../../src/core/graph.ts';
import { at, positionsIn } from '../../src/core/lists.ts';
import type { CompleteReduction } from '../../src/core/reduction.ts';
import { atsp12 } from '../../src/problems/graph/atsp12.ts';
import type { Route } from '../../src/problems/graph/routes.ts';
import { hamiltonianCycle } from '../../src/problems/graph/undirected/hamiltonian-cycle.ts';
import type { Vertices } from '../../src/problems/graph/undirected/services.ts';
import { TEXTBOOK, verticesAtLeast } from './parts.ts';

/** An edge weighs 1 both ways, so a tour of cost n uses only edges. */
export const hamiltonianCycleToAtsp: CompleteReduction<Graph, Vertices, Digraph, Route> =
  defineReduction({
    id: 'hamiltonian-cycle-to-atsp',
    reference: TEXTBOOK,
    source: hamiltonianCycle,
    target: atsp12,
    sourceClass: [verticesAtLeast(3)],
    growth: [{ measure: 'arcs', formula: '2m', atMost: ({ edges }) => 2 * edges.length }],
    guarantee: { kind: 'decision', target: ({ source }) => source.vertices.length },

    instance: asDigraph,
    forward: ({ source }, cycle) => cycle.map(positionsIn(source.vertices)),
    back: ({ source }, tour) => tour.map((position) => at(source.vertices, position)),
  });
