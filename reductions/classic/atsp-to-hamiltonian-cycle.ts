import { defineReduction } from '../../src/core/define-reduction.ts';
import { arcsOf, type Digraph } from '../../src/core/digraph.ts';
import type { Edge, Graph } from '../../src/core/graph.ts';
import { consecutivePairs, indices } from '../../src/core/lists.ts';
import type { CompleteReduction } from '../../src/core/reduction.ts';
import { atsp12 } from '../../src/problems/graph/atsp12.ts';
import { legsOf, type Route } from '../../src/problems/graph/routes.ts';
import { hamiltonianCycle } from '../../src/problems/graph/undirected/hamiltonian-cycle.ts';
import type { Vertices } from '../../src/problems/graph/undirected/services.ts';
import { TEXTBOOK } from './parts.ts';

/** A vertex becomes a path: its entrance, its middle and its exit. */
function pathOf(vertex: number): [number, number, number] {
  return [3 * vertex, 3 * vertex + 1, 3 * vertex + 2];
}

/**
 * A tour of cost N is a directed Hamiltonian cycle. An arc joins an exit to an entrance, and a middle
 * has only two neighbours, so an undirected cycle goes along all arcs forwards, or along all backwards.
 */
export const atspToHamiltonianCycle: CompleteReduction<Digraph, Route, Graph, Vertices> =
  defineReduction({
    id: 'atsp-to-hamiltonian-cycle',
    reference: TEXTBOOK,
    source: atsp12,
    target: hamiltonianCycle,
    growth: [{ measure: 'vertices', formula: '3N', atMost: ({ vertices }) => 3 * vertices.length }],
    guarantee: { kind: 'decision', source: ({ source }) => source.vertices.length },

    instance(graph) {
      const paths = indices(graph.vertices).map(pathOf);
      const arcs = Array.from(
        arcsOf(graph),
        ([from, to]): Edge => [pathOf(from)[2], pathOf(to)[0]],
      );
      return { vertices: paths.flat(), edges: [...paths.flatMap(consecutivePairs), ...arcs] };
    },

    forward: (_step, tour) => tour.flatMap(pathOf),

    back(_step, cycle) {
      const [, middle, exit] = pathOf(0);
      const goesForwards = new Map(legsOf(cycle)).get(middle) === exit;
      return (goesForwards ? cycle : cycle.toReversed())
        .filter((v) => v % 3 === 1)
        .map((v) => (v - 1) / 3);
    },
  });
