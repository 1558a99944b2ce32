import { arcsOf, type Digraph, digraphSize } from '../../../core/digraph.ts';
import { BranchAndCut } from '../../../solvers/lp/branch-and-cut.ts';
import { isSparse, type LossSolver, MAX_LOSS, MIN_ITEMS } from '../../../solvers/portfolio.ts';
import type { Encoding } from '../../../solvers/sat/encoding.ts';
import type { Pausing } from '../../../solvers/sat/search.ts';
import type { Turn } from '../../../solvers/sat/trail.ts';
import type { Route } from '../routes.ts';
import { type Cover, type CoverReading, coverOf, type Demand, meets } from './cover.ts';
import { fitsPathProgram, pathProgram } from './path-program.ts';
import { findCover } from './sat-covers.ts';

// The solvers that take turns with the cover search on larger graphs.

/** Each vertex that no arc leaves ends a path, so with many of them clause learning would only cost time. */
function suitsClauses(graph: Digraph): boolean {
  const { vertices, arcs } = digraphSize(graph);
  const deadEnds = graph.successors.filter(({ size }) => size === 0).length;
  return isSparse(vertices, arcs, 6) && deadEnds <= MAX_LOSS;
}

export function coverByClauses(
  graph: Digraph,
  { paths, vertices, closed }: Demand,
  turn: Turn,
  encoding?: Encoding,
): Pausing<Route[]> {
  return findCover(
    graph,
    { paths: closed ? 0 : paths, leftOut: graph.vertices.length - vertices },
    turn,
    encoding,
  );
}

/** Rounds a point into paths. They count only if they meet the demand, which is tested in whole numbers. */
function* coverByCuts(graph: Digraph, demand: Demand, turn: Turn): Pausing<Route[]> {
  const { paths, vertices } = demand;
  const arcs = Array.from(arcsOf(graph), ([from, to]) => ({ from, to, gain: 1 }));
  const program = pathProgram({ arcs, places: vertices, atTop: graph.vertices.map(() => 0) });
  const search = new BranchAndCut(program);
  let cover: Cover | undefined;
  // So many vertices on at most so many paths have this many arcs or more.
  const rulesOut = (bound: number): boolean => cover !== undefined || bound < vertices - paths;
  function offer(point: ArrayLike<number>): void {
    const found = coverOf(graph, program.layoutAt(point) as Route);
    if (meets(graph, found, demand)) cover = found;
  }
  yield* search.search({ rulesOut, offer }, turn);
  return cover?.slice(0, paths);
}

export function coverSolvers<S>(
  graph: Digraph,
  { ladder, solutionOf }: CoverReading<S>,
): LossSolver<S>[] {
  const { vertices, arcs } = digraphSize(graph);
  if (vertices < MIN_ITEMS) return [];
  const finder = (method: typeof coverByCuts): LossSolver<S>['find'] =>
    function* (loss, turn) {
      const cover = yield* method(graph, ladder(loss), turn);
      return cover && solutionOf(cover);
    };
  const hasClauses = suitsClauses(graph) && vertices - ladder(0).vertices <= MAX_LOSS;
  const hasCuts = fitsPathProgram(vertices, arcs) && !ladder(0).closed;
  return [
    ...(hasClauses ? [{ maxLoss: MAX_LOSS, share: 2, find: finder(coverByClauses) }] : []),
    // A linear program counts well, so it also serves where the loss is great.
    ...(hasCuts ? [{ maxLoss: vertices, find: finder(coverByCuts) }] : []),
  ];
}
