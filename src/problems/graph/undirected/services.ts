import { type Graph, graphInvalidity } from '../../../core/graph.ts';
import { LIMITS } from '../../../core/limits.ts';
import { memberOf } from '../../../core/lists.ts';
import type { Figure } from '../../../core/services.ts';
import { graphFigure } from '../../../display/figures.ts';
import { subsets } from '../../../generators/candidates.ts';
import { graphs } from '../../../generators/graphs.ts';
import { subsetFault } from '../../parts/list-faults.ts';

export type Vertices = readonly number[];

/** What every problem on undirected graphs has in common. */
export const onGraphs = {
  valid: (graph: Graph): string | true => graphInvalidity(graph) ?? true,
  size: ({ vertices, edges }: Graph): Record<string, number> => ({
    vertices: vertices.length,
    edges: edges.length,
  }),
  instances: graphs({ labelledUpTo: 5 }),
  example: {
    vertices: [0, 1, 2, 3],
    edges: [
      [0, 1],
      [0, 2],
      [1, 2],
      [1, 3],
      [2, 3],
    ],
  } as Graph,
  maxSize: { vertices: LIMITS.items, edges: LIMITS.items },
  maxDrawn: { vertices: 40 },
};

/** The same, where a solution is a set of vertices. */
export const onVertexSets = {
  ...onGraphs,
  candidates: ({ vertices }: Graph): Iterable<Vertices> => subsets(vertices),
  draw: (graph: Graph, vertices?: Vertices): Figure => graphFigure(graph, { vertices }),
};

export function verticesFault({ vertices }: Graph, chosen: Vertices): string | undefined {
  return subsetFault(chosen, memberOf(vertices), 'vertex of the graph');
}
