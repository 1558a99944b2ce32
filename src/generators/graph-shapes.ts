import { uniqBy } from 'es-toolkit';
import type { Edge } from '../core/graph.ts';
import { at, indices, range, repeat } from '../core/lists.ts';
import type { Random } from '../core/random.ts';

// Undirected graphs on the vertices 0 … order − 1. An edge may come twice, or be a loop.

type Shape = (order: number, random: Random) => Edge[];

export function allPairs(order: number): Edge[] {
  return range(0, order - 1).flatMap((high) => range(0, high - 1).map((low): Edge => [low, high]));
}

/** Vertex v is joined to v + s for each of the steps s, round a circle. */
export function circulant(order: number, steps: readonly number[]): Edge[] {
  return range(0, order - 1).flatMap((vertex) =>
    steps.map((step): Edge => [vertex, (vertex + step) % order]),
  );
}

export function moved(edges: readonly Edge[], offset: number): Edge[] {
  return edges.map(([u, v]) => [u + offset, v + offset]);
}

export function wheel(order: number): Edge[] {
  return [
    ...circulant(order - 1, [1]),
    ...range(0, order - 2).map((rim): Edge => [rim, order - 1]),
  ];
}

/** Each edge once, with its lower end first, in the order of `allPairs`. */
export function simple(edges: readonly Edge[]): Edge[] {
  const ordered = edges
    .filter(([u, v]) => u !== v)
    .map(([u, v]): Edge => (u < v ? [u, v] : [v, u]));
  return uniqBy(ordered, String).sort(([a, b], [c, d]) => b - d || a - c);
}

/** With more vertices the chance falls, so that the degrees stay below ten. */
function some(pairs: readonly Edge[], order: number, random: Random): Edge[] {
  const chance = random.pick([0.2, 0.35, 0.5, 0.65, 0.85, 1]) * Math.min(1, 12 / order) ** 1.3;
  return pairs.filter(() => random.float() < chance);
}

const erdosRenyi: Shape = (order, random) => some(allPairs(order), order, random);

const tree: Shape = (order, random) => {
  const parentOf = random.pick([
    (child: number) => child - 1,
    () => 0,
    (child: number) => random.integer(0, child - 1),
  ]);
  return range(1, order - 1).map((child) => [parentOf(child), child]);
};

const bipartite: Shape = (order, random) => {
  const left = random.integer(0, order);
  return some(
    allPairs(order).filter(([low, high]) => low < left && high >= left),
    order,
    random,
  );
};

/** A circulant, stirred by exchanges of ends that keep every degree. */
const regular: Shape = (order, random) => {
  const half = order % 2 === 0 ? [order / 2] : [];
  const edges = simple(circulant(order, random.pick([[1], [1, ...half], [1, ...half], [1, 2]])));
  const isFree = (u: number, v: number): boolean =>
    u !== v && !edges.some((edge) => edge.includes(u) && edge.includes(v));
  for (const first of indices(edges)) {
    const second = random.integer(0, edges.length - 1);
    const [[a, b], [c, d]] = [at(edges, first), at(edges, second)];
    if (first !== second && isFree(a, d) && isFree(c, b))
      [edges[first], edges[second]] = [
        [a, d],
        [c, b],
      ];
  }
  return edges;
};

/** A triangulation that grows by a vertex inside a face, perhaps with some edges lost. */
const planar: Shape = (order, random) => {
  const edges = allPairs(Math.min(order, 3));
  const faces = [
    [0, 1, 2],
    [0, 1, 2],
  ];
  for (const vertex of range(3, order - 1)) {
    const face = at(faces.splice(random.integer(0, faces.length - 1), 1), 0);
    edges.push(...face.map((corner): Edge => [corner, vertex]));
    faces.push(...indices(face).map((corner) => face.with(corner, vertex)));
  }
  const kept = random.pick([1, 0.7]);
  return edges.filter(() => random.float() < kept);
};

const grid: Shape = (order, random) => {
  const width = random.integer(2, 4);
  return allPairs(order).filter(
    ([low, high]) => high - low === width || (high - low === 1 && high % width !== 0),
  );
};

/** Edges in random order, each taken unless it closes a triangle. */
const triangleFree: Shape = (order, random) => {
  const neighbours = range(1, order).map((): number[] => []);
  return random
    .shuffled(allPairs(order))
    .slice(0, 6 * order)
    .filter(([u, v]) => {
      if (at(neighbours, u).some((common) => at(neighbours, v).includes(common))) return false;
      at(neighbours, u).push(v);
      at(neighbours, v).push(u);
      return true;
    });
};

const disconnected: Shape = (order, random) => {
  const first = random.integer(0, order);
  return [...anyShape(first, random), ...moved(anyShape(order - first, random), first)];
};

/** Half are plain random graphs. */
const SHAPES: readonly Shape[] = [
  ...repeat(erdosRenyi, 8),
  tree,
  bipartite,
  regular,
  regular,
  planar,
  grid,
  triangleFree,
  wheel,
  disconnected,
];

export function anyShape(order: number, random: Random): Edge[] {
  return order < 2 ? [] : random.pick(SHAPES)(order, random);
}
