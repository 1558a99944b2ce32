import { memoize, sumBy, uniqBy } from 'es-toolkit';
import type { Edge } from '../core/graph.ts';
import { at, indices, range } from '../core/lists.ts';
import { allPairs } from './graph-shapes.ts';

// One graph of each isomorphism class. Here a graph is a list of its vertices' neighbours, as bits.

type Rows = readonly number[];

function isJoined(rows: Rows, u: number, v: number): boolean {
  return ((at(rows, u) >> v) & 1) === 1;
}

function degreesOf(rows: Rows): number[] {
  return indices(rows).map((u) => indices(rows).filter((v) => isJoined(rows, u, v)).length);
}

/**
 * A text that two graphs share exactly when they are isomorphic: the greatest adjacency matrix over
 * the orders that sort the vertices by their degrees and their neighbours' degrees.
 */
function canonicalForm(rows: Rows): string {
  const vertices = indices(rows);
  const degrees = degreesOf(rows);
  const ranks = vertices.map((u) =>
    sumBy(vertices, (v) => (isJoined(rows, u, v) ? rows.length ** at(degrees, v) : 0)),
  );
  const form: number[] = [];
  let orders: number[][] = [[]];
  for (const rank of ranks.toSorted((a, b) => a - b)) {
    const steps = orders.flatMap((order) =>
      vertices
        .filter((v) => ranks[v] === rank && !order.includes(v))
        .map((v) => ({
          order: [...order, v],
          row: order.reduce((bits, u) => 2 * bits + Number(isJoined(rows, u, v)), 0),
        })),
    );
    const greatest = steps.reduce((most, { row }) => Math.max(most, row), 0);
    form.push(greatest);
    orders = steps.filter(({ row }) => row === greatest).map(({ order }) => order);
  }
  return form.join();
}

/** Every graph comes from a smaller one by adding a vertex of least degree. */
const classesOf: (order: number) => Rows[] = memoize((order: number): Rows[] => {
  if (order === 0) return [[]];
  const added = order - 1;
  const grown = classesOf(added).flatMap((rows) =>
    range(0, 2 ** added - 1)
      .map((joined) => [...rows.map((row, u) => row | (((joined >> u) & 1) << added)), joined])
      .filter((each) => degreesOf(each).every((degree, _, all) => degree >= at(all, added))),
  );
  return uniqBy(grown, canonicalForm);
});

/** Their edges, on the vertices 0 … order − 1. */
export function unlabelledGraphs(order: number): Edge[][] {
  return classesOf(order).map((rows) => allPairs(order).filter(([u, v]) => isJoined(rows, u, v)));
}
