import type { Budget, SearchOutcome } from '../../../core/budget.ts';
import type { Digraph } from '../../../core/digraph.ts';
import { exact } from '../../../core/exact.ts';
import { at } from '../../../core/lists.ts';
import type { Route } from '../routes.ts';
import { bestCover } from './best-cover.ts';
import type { CoverReading, Ladder } from './cover.ts';
import { coversBySubsets, tourBySubsets } from './subset-table.ts';

/** Up to this many vertices, filling the subset table takes less than setting up a search. */
const TINY = 10;

/** The loss is the number of vertices that the path lacks. */
export function pathLadder(vertices: number): Ladder {
  return (loss) => ({ paths: 1, vertices: vertices - loss });
}

export function longestPathReading({ vertices: { length } }: Digraph): CoverReading<Route> {
  return {
    ladder: pathLadder(length),
    valueAt: (loss) => exact(length - 1 - loss),
    solutionOf: (cover) => at(cover, 0),
  };
}

/** A tour with h ≥ 1 legs of weight 2 is h paths that cover the graph, and costs N + h. */
export function tourReading({ vertices: { length } }: Digraph): CoverReading<Route> {
  return {
    ladder: (loss) => ({ paths: Math.max(loss, 1), vertices: length, closed: loss === 0 }),
    valueAt: (loss) => exact(length + loss),
    solutionOf: (cover) => cover.flat(),
  };
}

export function solveLongestPath(graph: Digraph, budget: Budget): SearchOutcome<Route> {
  const { length } = graph.vertices;
  const solution = length <= TINY && coversBySubsets(graph, budget)?.(1);
  if (solution) return { solution };
  return bestCover(graph, longestPathReading(graph), budget);
}

export function solveTour(graph: Digraph, budget: Budget): SearchOutcome<Route> {
  const { length } = graph.vertices;
  const solution = length <= TINY && tourBySubsets(graph, budget);
  if (solution) return { solution };
  return bestCover(graph, tourReading(graph), budget);
}
