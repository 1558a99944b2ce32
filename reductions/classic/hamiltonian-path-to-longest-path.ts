import { defineReduction } from '../../src/core/define-reduction.ts';
import type { Digraph } from '../../src/core/digraph.ts';
import { asDigraph, type Graph } from '../../src/core/graph.ts';
import { at, positionsIn } from '../../src/core/lists.ts';
import type { CompleteReduction } from '../../src/core/reduction.ts';
import { longestPath } from '../../src/problems/graph/longest-path.ts';
import type { Route } from '../../src/problems/graph/routes.ts';
import { hamiltonianPath } from '../../src/problems/graph/undirected/hamiltonian-path.ts';
import type { Vertices } from '../../src/problems/graph/undirected/services.ts';
import { TEXTBOOK, verticesAtLeast } from './parts.ts';

/** An edge becomes two arcs, and a path of n − 1 arcs has every vertex. */
export const hamiltonianPathToLongestPath: CompleteReduction<Graph, Vertices, Digraph, Route> =
  defineReduction({
    id: 'hamiltonian-path-to-longest-path',
    reference: TEXTBOOK,
    source: hamiltonianPath,
    target: longestPath,
    sourceClass: [verticesAtLeast(1)],
    growth: [{ measure: 'arcs', formula: '2m', atMost: ({ edges }) => 2 * edges.length }],
    guarantee: { kind: 'decision', target: ({ source }) => source.vertices.length - 1 },

    instance: asDigraph,
    forward: ({ source }, path) => path.map(positionsIn(source.vertices)),
    back: ({ source }, path) => path.map((position) => at(source.vertices, position)),
  });
