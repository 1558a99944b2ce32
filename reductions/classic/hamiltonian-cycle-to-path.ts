import { defineReduction } from '../../src/core/define-reduction.ts';
import { byPosition, type Edge, type Graph, neighboursIn } from '../../src/core/graph.ts';
import { positionsIn, range, rotated } from '../../src/core/lists.ts';
import type { CompleteReduction } from '../../src/core/reduction.ts';
import { hamiltonianCycle } from '../../src/problems/graph/undirected/hamiltonian-cycle.ts';
import { hamiltonianPath } from '../../src/problems/graph/undirected/hamiltonian-path.ts';
import type { Vertices } from '../../src/problems/graph/undirected/services.ts';
import { TEXTBOOK, verticesAtLeast } from './parts.ts';

/**
 * The first vertex gets a twin with the same neighbours, and each of the two a new leaf. A path must
 * end in the leaves, so it is a cycle that was cut open at the first vertex.
 */
export const hamiltonianCycleToPath: CompleteReduction<Graph, Vertices, Graph, Vertices> =
  defineReduction({
    id: 'hamiltonian-cycle-to-path',
    reference: TEXTBOOK,
    source: hamiltonianCycle,
    target: hamiltonianPath,
    sourceClass: [verticesAtLeast(3)],
    growth: [
      { measure: 'vertices', formula: 'n + 3', atMost: ({ vertices }) => vertices.length + 3 },
    ],
    guarantee: { kind: 'decision' },

    instance(given) {
      const graph = byPosition(given);
      const twin = graph.vertices.length;
      const copies = Array.from(neighboursIn(graph)(0), (neighbour): Edge => [neighbour, twin]);
      return {
        vertices: range(0, twin + 2),
        edges: [...graph.edges, ...copies, [0, twin + 1], [twin, twin + 2]],
      };
    },

    forward({ source: { vertices } }, cycle) {
      const [positions, twin] = [cycle.map(positionsIn(vertices)), vertices.length];
      return [twin + 1, ...rotated(positions, positions.indexOf(0)), twin, twin + 2];
    },

    back: ({ source: { vertices } }, path) => path.flatMap((position) => vertices[position] ?? []),
  });
