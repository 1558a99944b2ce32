import { meanBy, orderBy, uniq } from 'es-toolkit';
import { at, indices, memberOf, range } from '../../../core/lists.ts';
import { type BinaryProgram, MAX_ROWS } from '../../../solvers/lp/branch-and-cut.ts';
import { inequality } from '../../../solvers/lp/program.ts';
import { type Carrying, underfedSets } from './subtour-cuts.ts';
export interface WeightedArc {
  readonly from: number;
  readonly to: number;
  /** What its head earns. */
  readonly gain: number;
}

/** Disjoint paths, laid out one after another in a row of places, so that their vertices earn most. */
export interface PathPacking {
  readonly arcs: readonly WeightedArc[];
  readonly places: number;
  /** By vertex: what it earns in the first place. */
  readonly atTop: readonly number[];
  /** The same, where it starts a later path at once; by default 0. */
  readonly afterBreak?: readonly number[] | undefined;
  /** The same, where an empty place may come before it. */
  readonly afterGap?: readonly number[] | undefined;
}

/** A vertex, or null for an empty place. */
export type Layout = (number | null)[];

/** A program whose points can be rounded into layouts. */
export interface LayoutProgram extends BinaryProgram {
  layoutAt(point: ArrayLike<number>): Layout;
}

/** With more, one step of the simplex method takes milliseconds. */
const MAX_ARCS = 400_000;

export function fitsPathProgram(vertices: number, arcs: number): boolean {
  return 2 * vertices + 2 <= MAX_ROWS && arcs <= MAX_ARCS;
}

/** Joins the vertices along the arcs with the greatest shares. A whole point without cycles gives its own paths. */
function pathsAlong(order: number, arcs: readonly Carrying[]): number[][] {
  const pathOf = range(0, order - 1).map((vertex) => [vertex]);
  for (const { from, to } of arcs.toSorted((a, b) => b.share - a.share)) {
    const [first, second] = [at(pathOf, from), at(pathOf, to)];
    if (first === second || first.at(-1) !== from || second[0] !== to) continue;
    for (const vertex of second) pathOf[vertex] = first;
    first.push(...second);
  }
  return uniq(pathOf);
}

/**
 * The assignment relaxation with subtour cuts. A variable says that a vertex is visited, and others
 * how it is reached: along an arc, or as the start of a path.
 */
export function pathProgram(packing: PathPacking): LayoutProgram {
  const { arcs, places, atTop, afterBreak, afterGap } = packing;
  const costs = atTop.map(() => 0);
  const variablesFor = (gains: readonly number[] = []): number[] =>
    gains.map((gain) => costs.push(gain) - 1);
  const visited = indices(atTop);
  const [gaps, tops, breaks] = [
    variablesFor(afterGap),
    variablesFor(atTop),
    variablesFor(afterBreak),
  ];
  const taken = variablesFor(arcs.map(({ gain }) => gain));

  const entering = visited.map((vertex) =>
    [gaps, tops, breaks].flatMap((each) => each[vertex] ?? []),
  );
  const leaving = visited.map((): number[] => []);
  for (const [arc, { from, to }] of arcs.entries()) {
    at(entering, to).push(at(taken, arc));
    at(leaving, from).push(at(taken, arc));
  }
  const firstArc = costs.length - arcs.length;
  function carryingAt(point: ArrayLike<number>): Carrying[] {
    const carrying: Carrying[] = [];
    for (let arc = 0; arc < arcs.length; arc++) {
      const share = point[firstArc + arc] as number;
      if (share > 1e-7) carrying.push({ ...at(arcs, arc), share });
    }
    return carrying;
  }

  return {
    costs,
    leading: visited.length + gaps.length,
    rows: [
      ...[entering, leaving].flatMap((side) =>
        visited.map((vertex) => inequality(at(side, vertex), [vertex], 0)),
      ),
      inequality(tops, [], 1),
      inequality([...visited, ...gaps], [], places),
    ],

    // Paths have fewer arcs within a set than they visit vertices of it.
    cutsAt: (point) =>
      underfedSets(
        visited.map((vertex) => at(point, vertex)),
        carryingAt(point),
      ).map((set) => {
        const isInside = memberOf(set);
        const inner = set.flatMap((vertex) =>
          at(leaving, vertex).filter((each) => isInside(at(arcs, each - firstArc).to)),
        );
        return inequality(inner, set.slice(1), 0);
      }),

    layoutAt(point) {
      const shareOf = (variables: readonly number[], path: readonly number[]): number =>
        point[variables[at(path, 0)] ?? -1] ?? 0;
      const rank = (path: readonly number[]): number =>
        2 * Math.round(shareOf(tops, path)) + meanBy(path, (vertex) => at(point, vertex));
      const paths = orderBy(pathsAlong(visited.length, carryingAt(point)), [rank], ['desc']);
      return paths
        .flatMap((path) => (shareOf(gaps, path) > 1 / 2 ? [null, ...path] : path))
        .slice(0, places);
    },
  };
}
