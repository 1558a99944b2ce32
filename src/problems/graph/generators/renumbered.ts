import type { Arc, Digraph } from '../../../core/digraph.ts';
import { at } from '../../../core/lists.ts';

/** Vertex v becomes `moved[v]`. The arcs are sorted, so their order tells nothing of the old one. */
export function renumbered(
  vertices: readonly string[],
  arcs: Iterable<Arc>,
  moved: readonly number[],
): Digraph {
  const heads = vertices.map((): number[] => []);
  for (const [from, to] of arcs) at(heads, at(moved, from)).push(at(moved, to));
  return { vertices, successors: heads.map((row) => new Set(row.sort((a, b) => a - b))) };
}
