// Both reductions write a set as a number with one digit for each element, in a base so large that
// sums never carry. A packing then fills the knapsack exactly when its sets cover each element once.

import {
  defineProblem,
  defineReduction,
  type Graph,
  graphs,
  problems,
  subsets,
  type TripleSystem,
} from 'hardcheck';
import { knapsack } from './problem.ts';

function withDigits(places: Iterable<number>, base: number): bigint {
  return [...places].reduce((sum, place) => sum + BigInt(base) ** BigInt(place), 0n);
}

function isIndependent({ vertices, edges }: Graph, chosen: readonly number[]): boolean {
  const isSet = new Set(chosen).size === chosen.length && chosen.every((v) => vertices.includes(v));
  return isSet && !edges.some((edge) => edge.every((v) => chosen.includes(v)));
}

export const stableSet = defineProblem<Graph, readonly number[]>({
  id: 'stable-set',
  title: 'Maximum Stable Set',
  goal: 'maximise',
  instances: graphs({ randomUpTo: 5 }),
  candidates: ({ vertices }) => subsets(vertices),
  feasible: isIndependent,
  value: (_graph, chosen) => chosen.length,
  size: ({ vertices, edges }) => ({ vertices: vertices.length, edges: edges.length }),
});

/** A unit of weight is worth more than all vertices together, so a best packing is full. */
const unitValue = ({ vertices }: Graph): bigint => BigInt(vertices.length + 1);

/** A digit for each edge and for each vertex, with an item that can fill each digit by itself. */
function digitCount({ vertices, edges }: Graph): number {
  return edges.length + vertices.length;
}

function digitsOf({ vertices, edges }: Graph, vertex: number): number[] {
  const touching = [...edges.keys()].filter((edge) => edges[edge]?.includes(vertex));
  return [...touching, edges.length + vertices.indexOf(vertex)];
}

export const stableSetToKnapsack = defineReduction({
  id: 'stable-set-to-knapsack',
  source: stableSet,
  target: knapsack,
  options: { base: { type: 'integer', min: 4, description: 'of the digits (default: 4)' } },
  guarantee: {
    kind: 'optimum',
    offset: ({ source, target }) => unitValue(source) * target.capacity,
  },
  growth: [
    { measure: 'items', formula: '2n + m', atMost: (g) => g.vertices.length + digitCount(g) },
  ],

  instance(graph, { base = 4 }) {
    const digits = [...Array(digitCount(graph)).keys()];
    const item = (places: number[], bonus: bigint) => {
      const weight = withDigits(places, base);
      return { weight, value: unitValue(graph) * weight + bonus };
    };
    const items = [
      ...graph.vertices.map((vertex) => item(digitsOf(graph, vertex), 1n)),
      ...digits.map((digit) => item([digit], 0n)),
    ];
    return { items, capacity: withDigits(digits, base) };
  },

  forward({ source: graph }, chosen) {
    const taken = chosen.flatMap((vertex) => digitsOf(graph, vertex));
    const free = [...Array(digitCount(graph)).keys()].filter((digit) => !taken.includes(digit));
    return [
      ...chosen.map((vertex) => graph.vertices.indexOf(vertex)),
      ...free.map((digit) => graph.vertices.length + digit),
    ];
  },

  // A packing that is not full may hold two neighbours, and then the later one is dropped.
  back({ source: graph }, packed) {
    const kept: number[] = [];
    for (const [position, vertex] of graph.vertices.entries()) {
      if (packed.includes(position) && isIndependent(graph, [...kept, vertex])) kept.push(vertex);
    }
    return kept;
  },
});

const sideOf = ({ x }: TripleSystem): number => x.length;

export const matchingToKnapsack = defineReduction({
  id: 'matching-to-knapsack',
  source: problems.matching,
  target: knapsack,
  sourceClass: [
    {
      name: 'sides of one size',
      holds: ({ x, y, z }) => x.length === y.length && y.length === z.length,
    },
  ],
  guarantee: {
    kind: 'decision',
    source: ({ source }) => sideOf(source),
    target: ({ target }) => target.capacity,
  },
  growth: [{ measure: 'items', formula: 'the triples', atMost: ({ triples }) => triples.length }],

  instance(system) {
    const [q, base] = [sideOf(system), system.triples.length + 2];
    const weights = system.triples.map(([x, y, z]) => withDigits([x, q + y, 2 * q + z], base));
    return {
      items: weights.map((weight) => ({ weight, value: weight })),
      capacity: withDigits(Array(3 * q).keys(), base),
    };
  },
  forward: (_step, matching) => matching,
  back: (_step, packed) => packed,
});
