import { type Digraph, hasArc } from '../../../core/digraph.ts';
import { consecutivePairs, indices } from '../../../core/lists.ts';
import type { Random } from '../../../core/random.ts';
import { takeOne } from '../../parts/random-solutions.ts';
import type { Route } from '../routes.ts';

export function randomTour(graph: Digraph, random: Random, skill: number): Route {
  const unused = new Set(indices(graph.vertices));
  const route: number[] = [];
  while (unused.size > 0) {
    const last = route.at(-1);
    route.push(
      takeOne(unused, (next) => last === undefined || hasArc(graph, last, next), skill, random),
    );
  }
  return route;
}

/** One of the prefixes of a random tour that follow arcs. */
export function randomPath(graph: Digraph, random: Random, skill: number): Route {
  const tour = randomTour(graph, random, skill);
  const broken = consecutivePairs(tour).findIndex(([from, to]) => !hasArc(graph, from, to));
  return tour.slice(0, random.integer(1, broken < 0 ? tour.length : broken + 1));
}
