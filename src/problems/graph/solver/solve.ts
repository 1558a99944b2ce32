import type { Budget, SearchOutcome } from '../../../core/budget.ts';
import type { Digraph } from '../../../core/digraph.ts';
import { exact } from '../../../core/exact.ts';
import { at } from '../../../core/lists.ts';
import type { Route } from '../routes.ts';
import { bestCover, type Ladder } from './best-cover.ts';
import { coversBySubsets, tourBySubsets } from './subset-table.ts';

/** Up to this many vertices, filling the subset table takes less than setting up a search. */
const TINY = 10;

/** The loss is the number of vertices that the path lacks. */
export function pathLadder(vertices: number): Ladder {
  return (loss) => ({ paths: 1, vertices: vertices - loss });
}

/** A tour with h ≥ 1 legs of weight 2 is h paths that cover the graph, and costs N + h. */
function tourLadder(vertices: number): Ladder {
  return (loss) => ({ paths: Math.max(loss, 1), vertices, closed: loss === 0 });
}

export function solveLongestPath(graph: Digraph, budget: Budget): SearchOutcome<Route> {
  const { length } = graph.vertices;
  const solution = length <= TINY && coversBySubsets(graph, budget)?.(1);
  if (solution) return { solution };
  const { cover, leastLoss } = bestCover(graph, pathLadder(length), budget);
  return { solution: at(cover, 0), bound: exact(length - 1 - leastLoss) };
}

export function solveTour(graph: Digraph, budget: Budget): SearchOutcome<Route> {
  const { length } = graph.vertices;
  const solution = length <= TINY && tourBySubsets(graph, budget);
  if (solution) return { solution };
  const { cover, leastLoss } = bestCover(graph, tourLadder(length), budget);
  return { solution: cover.flat(), bound: exact(length + leastLoss) };
}
