import { UndirectedGraph } from 'graphology';
import { ladder } from 'graphology-generators/classic/index.js';
import { caveman, connectedCaveman } from 'graphology-generators/community/index.js';
import { clusters } from 'graphology-generators/random/index.js';
import { krackhardtKite } from 'graphology-generators/small/index.js';
import { florentineFamilies, karateClub } from 'graphology-generators/social/index.js';
import type { AbstractGraph } from 'graphology-types';
import { type Edge, undirected } from '../core/graph.ts';
import type { Random } from '../core/random.ts';
import { digraphFromGraphology } from './graphology.ts';

const MAKERS: readonly ((order: number, random: Random) => AbstractGraph)[] = [
  (order) => ladder(UndirectedGraph, Math.ceil(order / 2)),
  (order) => caveman(UndirectedGraph, Math.ceil(order / 3), 3),
  (order) => connectedCaveman(UndirectedGraph, Math.max(2, Math.ceil(order / 4)), 4),
  (order, random) =>
    clusters(UndirectedGraph, {
      order,
      size: 3 * order,
      clusters: random.integer(2, 4),
      clusterDensity: 0.8,
      rng: random.float,
    }),
  () => krackhardtKite(UndirectedGraph),
  () => florentineFamilies(UndirectedGraph),
  () => karateClub(UndirectedGraph),
];

/** A graph of graphology-generators: ladders, communities and social networks, cut down to this order. */
export function libraryShape(order: number, random: Random): Edge[] {
  if (order < 4) return [];
  const { edges } = undirected(digraphFromGraphology(random.pick(MAKERS)(order, random)));
  return edges.filter(([, high]) => high < order);
}
