// The same problems and reduction as examples/clique_to_independent_set.py.

import { defineProblem, defineReduction, type Edge, fc, subsets } from 'hardcheck';

interface Graph {
  readonly n: number;
  readonly edges: readonly Edge[];
}

const below = (n: number): number[] => Array.from({ length: n }, (_, vertex) => vertex);
const pairs = (vertices: readonly number[]): Edge[] =>
  vertices.flatMap((u) => vertices.filter((v) => u < v).map((v): Edge => [u, v]));
const isEdge = ({ edges }: Graph, [u, v]: Edge): boolean =>
  edges.some(([a, b]) => a === u && b === v);

function pairwise(
  id: string,
  adjacent: boolean,
): ReturnType<typeof defineProblem<Graph, number[]>> {
  return defineProblem<Graph, number[]>({
    id,
    goal: 'maximise',
    valid: () => true,
    size: ({ edges }) => ({ edges: edges.length }),
    candidates: ({ n }) => [...subsets(below(n))],
    feasible: (graph, chosen) =>
      below(graph.n).filter((v) => chosen.includes(v)).length === chosen.length &&
      pairs(chosen).every((pair) => isEdge(graph, pair) === adjacent),
    value: (_graph, chosen) => chosen.length,
    instances: {
      upTo: 4,
      all: (n) => Array.from(subsets(pairs(below(n))), (edges) => ({ n, edges })),
      random: fc.noBias(
        fc
          .integer({ min: 1, max: 6 })
          .chain((n) => fc.subarray(pairs(below(n))).map((edges) => ({ n, edges }))),
      ),
    },
  });
}

export default defineReduction({
  id: 'clique-to-independent-set',
  source: pairwise('clique', true),
  target: pairwise('independent-set', false),
  guarantee: { kind: 'affine' },
  growth: [{ measure: 'edges', formula: 'n(n − 1)/2', atMost: ({ n }) => (n * (n - 1)) / 2 }],
  instance: (graph) => ({
    n: graph.n,
    edges: pairs(below(graph.n)).filter((pair) => !isEdge(graph, pair)),
  }),
  forward: (_step, chosen) => chosen,
  back: (_step, chosen) => chosen,
});
