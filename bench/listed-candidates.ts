// Vertex Cover to Dominating Set on problems that only list their candidates, as a user first writes
// them. It is checked, and run through the loop that a user would write in the place of a check.

import { strict as assert } from 'node:assert';
import {
  assertSurvives,
  defineProblem,
  defineReduction,
  type Edge,
  type Graph,
  graphs,
  subsets,
} from 'hardcheck';

const cover = {
  id: 'cover',
  goal: 'minimise' as const,
  instances: { all: graphs().all, upTo: 5 },
  candidates: ({ vertices }: Graph) => subsets(vertices),
  feasible: ({ vertices, edges }: Graph, chosen: number[]) =>
    chosen.every((v) => vertices.includes(v)) &&
    edges.every((edge) => edge.some((v) => chosen.includes(v))),
  value: (_graph: Graph, chosen: number[]) => new Set(chosen).size,
};

const domination = {
  ...cover,
  id: 'domination',
  feasible: ({ vertices, edges }: Graph, chosen: number[]) =>
    chosen.every((v) => vertices.includes(v)) &&
    vertices.every(
      (v) =>
        chosen.includes(v) ||
        edges.some((edge) => edge.includes(v) && edge.some((u) => chosen.includes(u))),
    ),
};

type Step = { source: Graph; target: Graph };

const maps = {
  instance({ vertices, edges }: Graph): Graph {
    const added = edges.map((_edge, i) => vertices.length + i);
    const spokes = edges.flatMap((edge, i) => edge.map((v): Edge => [v, vertices.length + i]));
    return { vertices: [...new Set(edges.flat()), ...added], edges: [...edges, ...spokes] };
  },
  forward: ({ target }: Step, chosen: number[]) =>
    chosen.filter((v) => target.vertices.includes(v)),
  back: ({ source }: Step, chosen: number[]) =>
    chosen.map((v) => source.edges[v - source.vertices.length]?.[0] ?? v),
};

const reduction = defineReduction({
  id: 'listed',
  source: defineProblem(cover),
  target: defineProblem(domination),
  guarantee: { kind: 'affine' },
  ...maps,
});

/** Maps every solution, and gives the optimum. */
function mapAll(
  from: typeof cover,
  to: typeof cover,
  graphs: [Graph, Graph],
  map: (chosen: number[]) => number[],
): number {
  const [given, other] = graphs;
  let best = Number.POSITIVE_INFINITY;
  for (const chosen of from.candidates(given)) {
    if (!from.feasible(given, chosen)) continue;
    const [value, image] = [from.value(given, chosen), map(chosen)];
    assert(to.feasible(other, image) && to.value(other, image) <= value);
    best = Math.min(best, value);
  }
  return best;
}

export function plainLoop(): void {
  for (let order = 0; order <= cover.instances.upTo; order++) {
    for (const source of cover.instances.all(order)) {
      const step = { source, target: maps.instance(source) };
      assert.equal(
        mapAll(cover, domination, [source, step.target], (chosen) => maps.forward(step, chosen)),
        mapAll(domination, cover, [step.target, source], (chosen) => maps.back(step, chosen)),
      );
    }
  }
}

export function listedCheck(): Promise<void> {
  return assertSurvives(reduction, { mostCandidates: 40_000 });
}
