import { defineReduction } from '../src/core/define-reduction.ts';
import { type Digraph, hasArc } from '../src/core/digraph.ts';
import { exact } from '../src/core/exact.ts';
import { range } from '../src/core/lists.ts';
import type { Reduction } from '../src/core/reduction.ts';
import { binary, windowK, withReset } from '../src/problems/auction/classes.ts';
import {
  type AdAdAuction,
  type Allocation,
  adsIn,
  fromTop,
} from '../src/problems/auction/model.ts';
import { SLOTS } from '../src/problems/auction/options.ts';
import { adAd } from '../src/problems/auction/problems.ts';
import { atsp12 } from '../src/problems/graph/atsp12.ts';
import {
  closedByHeavyLeg,
  completedTour,
  legsOf,
  type Route,
} from '../src/problems/graph/routes.ts';
import { unitAuctionGrowth, unitAuctionOn } from './parts/unit-auction.ts';

function slotsFor(graph: Digraph, { slots = graph.vertices.length }: { slots?: number }): number {
  return slots;
}

/** With reset, an empty slot bridges a leg of weight 2, so slots count what a tour costs. */
export const atspToAuction: Reduction<Digraph, Route, AdAdAuction, Allocation> = defineReduction({
  id: 'atsp-to-auction',
  reference: 'Theorem 3',
  source: atsp12,
  target: adAd,
  options: { slots: SLOTS },
  targetClass: [binary, windowK, withReset],
  growth: [...unitAuctionGrowth, { measure: 'slots', formula: 'K (default N)', atMost: slotsFor }],
  guarantee: {
    forward: {
      formula: 'SW ≥ min(N, K, N + K + 1 − cost)',
      bound: ({ target: { ads, slots } }) => ({
        slope: exact(-1),
        offset: exact(ads.length + slots + 1),
        cap: exact(Math.min(ads.length, slots)),
      }),
    },
    back: {
      formula: 'cost ≤ K + 2(N − SW) + 1',
      bound: ({ target: { ads, slots } }) => ({
        slope: exact(-2),
        offset: exact(slots + 2 * ads.length + 1),
      }),
    },
  },

  // The proof wants K = cost(τ*), which nobody knows; it lies between N and 2N.
  search: ({ vertices: { length } }) => range(length, 2 * length).map((slots) => ({ slots })),

  instance: (graph, options) =>
    unitAuctionOn(graph, { slots: slotsFor(graph, options), window: 'K', reset: true }),

  forward({ source: graph, target }, tour) {
    const legs = legsOf(closedByHeavyLeg(graph, tour));
    return fromTop(
      target,
      legs.flatMap(([from, to]) => (hasArc(graph, from, to) ? [from] : [from, null])),
    );
  },

  back: ({ source: graph }, allocation) => completedTour(graph, adsIn(allocation)),
});
