import { asDigraph, type Graph } from '../../../core/graph.ts';
import { at, range, repeat } from '../../../core/lists.ts';

/** The vertices by falling core number: each has few neighbours before it. Its entries are positions. */
function degeneracyOrder(neighbours: readonly ReadonlySet<number>[]): number[] {
  const degrees = neighbours.map(({ size }) => size);
  const buckets = range(0, neighbours.length).map((): number[] => []);
  for (const [vertex, degree] of degrees.entries()) at(buckets, degree).push(vertex);
  const removed = new Set<number>();
  for (let degree = 0; removed.size < neighbours.length; ) {
    const vertex = at(buckets, degree).pop();
    if (vertex === undefined) degree++;
    else if (!removed.has(vertex)) {
      removed.add(vertex);
      for (const other of at(neighbours, vertex)) {
        if (removed.has(other)) continue;
        degrees[other] = at(degrees, other) - 1;
        at(buckets, at(degrees, other)).push(other);
      }
      degree = Math.max(0, degree - 1);
    }
  }
  return [...removed].reverse();
}

/** A color from 0 for each entry of `vertices`, each the least that its earlier neighbours leave. */
export function greedyColoring(graph: Graph): number[] {
  const { successors } = asDigraph(graph);
  const colors = repeat(-1, successors.length);
  for (const vertex of degeneracyOrder(successors)) {
    const taken = new Set(Array.from(at(successors, vertex), (other) => colors[other]));
    let color = 0;
    while (taken.has(color)) color++;
    colors[vertex] = color;
  }
  return colors;
}

/** The positions of a clique: the largest of those that grow from each vertex by taking high degrees first. */
export function greedyClique(graph: Graph): number[] {
  const { successors } = asDigraph(graph);
  let best: number[] = [];
  for (const [first, neighbours] of successors.entries()) {
    if (neighbours.size < best.length) continue;
    const members = [first];
    for (const vertex of [...neighbours].sort(
      (u, v) => at(successors, v).size - at(successors, u).size,
    )) {
      if (members.every((member) => at(successors, member).has(vertex))) members.push(vertex);
    }
    if (members.length > best.length) best = members;
  }
  return best;
}
