import { type Digraph, digraphSize } from '../../src/core/digraph.ts';
import { ONE, ZERO } from '../../src/core/exact.ts';
import { repeat } from '../../src/core/lists.ts';
import type { Growth } from '../../src/core/reduction.ts';
import { type AdAdAuction, unitAd } from '../../src/problems/auction/model.ts';

/** Where the reductions from graphs start: ad i is vertex i, q = v = Λ = 1, and γ = 1 on arcs. */
export function unitAuctionOn(
  graph: Digraph,
  { slots, window, reset }: Pick<AdAdAuction, 'slots' | 'window' | 'reset'>,
): AdAdAuction {
  return {
    model: 'fne-aa',
    slots,
    window,
    reset,
    ads: graph.vertices.map(unitAd),
    prominence: repeat(ONE, slots),
    gamma: graph.successors.map((heads) => new Map([...heads].map((head) => [head, ONE]))),
    gammaDefault: ZERO,
  };
}

export const unitAuctionGrowth: readonly Growth<Digraph>[] = [
  { measure: 'ads', formula: 'N', atMost: (graph) => graph.vertices.length },
  { measure: 'gammaEntries', formula: 'arcs', atMost: (graph) => digraphSize(graph).arcs },
];
