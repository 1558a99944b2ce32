import type { BooleanVariable, ConstraintModel } from '../../../core/constraints.ts';
import type { Vertices } from './services.ts';

/**
 * States that no two chosen vertices clash. It gives one variable for each group of vertices that
 * all clash, which is true only if one of them is chosen. Counting these, and not the vertices,
 * tells the solver at once that a group is worth 1 at most.
 */
export function chooseWithoutClash(
  model: ConstraintModel,
  vertices: Vertices,
  clashesOf: (vertex: number) => ReadonlySet<number>,
  isChosen: (vertex: number) => BooleanVariable,
): BooleanVariable[] {
  const groups: number[][] = [];
  const grouped = new Set<number>();
  for (const vertex of vertices) {
    for (const other of clashesOf(vertex)) {
      if (vertex < other) model.clause([isChosen(vertex).not, isChosen(other).not]);
    }
  }
  for (const first of vertices.toSorted((u, v) => clashesOf(u).size - clashesOf(v).size)) {
    if (grouped.has(first)) continue;
    const group = [first];
    for (const vertex of clashesOf(first)) {
      if (!grouped.has(vertex) && group.every((member) => clashesOf(member).has(vertex)))
        group.push(vertex);
    }
    for (const member of group) grouped.add(member);
    groups.push(group);
  }
  return groups.map((group) => {
    const isHit = model.boolean();
    model.clause([isHit.not, ...group.map(isChosen)]);
    return isHit;
  });
}
