import type { Budget, SearchOutcome } from '../../../core/budget.ts';
import type { Digraph } from '../../../core/digraph.ts';
import { portfolio } from '../../../solvers/portfolio.ts';
import type { Route } from '../routes.ts';
import { coverSolvers } from './by-loss.ts';
import {
  adjacencyOf,
  type Cover,
  type CoverReading,
  coverOf,
  type Demand,
  meets,
} from './cover.ts';
import { CoverSearch } from './cover-search.ts';
import { deepestPath } from './deepest-path.ts';
import { firstRoute } from './first-cover.ts';
import { coversBySubsets, tourBySubsets } from './subset-table.ts';

/** Up to this many vertices, the subset table settles what the first bounds leave open. */
const MAX_FOR_SUBSETS = 18;

/** Bisects for the first loss up to `last` that passes. A failure also rules out every lower loss. */
function firstPassing(last: number, passes: (loss: number) => boolean): number {
  let [low, high] = [0, last];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (passes(middle)) high = middle;
    else low = middle + 1;
  }
  return low;
}

function finderBySubsets(graph: Digraph, budget: Budget): (demand: Demand) => Route | undefined {
  const covers = coversBySubsets(graph, budget);
  return ({ paths, closed }) => (closed ? tourBySubsets(graph, budget) : covers?.(paths));
}

/** Starts from a heuristic cover, and asks for one step better until that is refuted. */
export function searchCovers<S>(
  graph: Digraph,
  reading: CoverReading<S>,
  budget: Budget,
): SearchOutcome<S> {
  const { ladder, valueAt, solutionOf } = reading;
  const adjacency = adjacencyOf(graph);
  const search = (demand: Demand): CoverSearch => new CoverSearch(adjacency, demand, budget);
  const lossOf = (cover: Cover): number =>
    firstPassing(adjacency.order, (loss) => meets(graph, cover, ladder(loss)));

  const grown = coverOf(graph, firstRoute(graph, adjacency, ladder(0).closed === true, budget));
  const deepest = [deepestPath(adjacency)];
  let cover = lossOf(deepest) < lossOf(grown) ? deepest : grown;
  let loss = lossOf(cover);
  const leastLoss = firstPassing(
    loss,
    (tried) => budget.stopped || search(ladder(tried)).mayMeet(),
  );
  const outcome = (least: number): SearchOutcome<S> => ({
    solution: solutionOf(cover),
    bound: valueAt(least),
  });
  if (loss === leastLoss) return outcome(loss);
  budget.standing = () => outcome(leastLoss);

  const find =
    adjacency.order <= MAX_FOR_SUBSETS
      ? finderBySubsets(graph, budget)
      : (demand: Demand) => search(demand).run();
  while (loss > leastLoss && !budget.stopped) {
    const demand = ladder(loss - 1);
    const better = coverOf(graph, find(demand) ?? []);
    if (!meets(graph, better, demand)) break;
    cover = better;
    loss = lossOf(cover);
  }
  return outcome(budget.stopped ? leastLoss : loss);
}

/** The same, in turns with clause learning and with branch and cut. */
export function bestCover<S>(
  graph: Digraph,
  reading: CoverReading<S>,
  budget: Budget,
): SearchOutcome<S> {
  const solvers = coverSolvers(graph, reading);
  return portfolio(
    (shared) => searchCovers(graph, reading, shared),
    { ...reading, solvers },
    budget,
  );
}
