import { type Digraph, digraphSize } from '../../../core/digraph.ts';
import { exact } from '../../../core/exact.ts';
import { isSparse, type LossSolver, MAX_LOSS } from '../../../solvers/sat/portfolio.ts';
import type { Route } from '../routes.ts';
import { findCover } from './sat-covers.ts';

/** Each vertex that no arc leaves ends a path, so with many of them a second solver would only cost time. */
export function suitsClauses(graph: Digraph): boolean {
  const { vertices, arcs } = digraphSize(graph);
  const deadEnds = graph.successors.filter(({ size }) => size === 0).length;
  return isSparse(vertices, arcs, 3) && deadEnds <= MAX_LOSS;
}

/** A tour with h ≥ 1 legs of weight 2 is h paths. */
export function tourByClauses(graph: Digraph): LossSolver<Route> | undefined {
  if (!suitsClauses(graph)) return undefined;
  return {
    valueAt: (loss) => exact(graph.vertices.length + loss),
    *find(loss, turn) {
      return (yield* findCover(graph, { paths: loss, leftOut: 0 }, turn))?.flat();
    },
  };
}
