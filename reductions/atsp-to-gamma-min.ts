import { defineReduction } from '../src/core/define-reduction.ts';
import type { Digraph } from '../src/core/digraph.ts';
import { type Exact, exact, ONE } from '../src/core/exact.ts';
import type { Reduction, Step } from '../src/core/reduction.ts';
import { complete, windowOne, withoutReset } from '../src/problems/auction/classes.ts';
import { type AdAdAuction, type Allocation, adsIn } from '../src/problems/auction/model.ts';
import { GAMMA_MIN_OPTION } from '../src/problems/auction/options.ts';
import { adAd } from '../src/problems/auction/problems.ts';
import { atsp12 } from '../src/problems/graph/atsp12.ts';
import { closedByHeavyLeg, completedTour, type Route } from '../src/problems/graph/routes.ts';
import { raiseZerosTo } from './parts/gamma-min.ts';
import { unitAuctionGrowth, unitAuctionOn } from './parts/unit-auction.ts';

function gammaMinFor({ gamma = exact(1, 2) }: { gamma?: Exact }): Exact {
  return gamma;
}

/** N, and 1 − g: what one pair of weight 2 loses. */
function constants({ source, options }: Step<Digraph, AdAdAuction>): { n: Exact; loss: Exact } {
  return { n: exact(source.vertices.length), loss: ONE.sub(gammaMinFor(options)) };
}

/**
 * Theorem 4 for any constant g. A full allocation with h pairs of weight 2 is worth N − (1 − g)·h,
 * and closes to a tour of cost N + h or N + h + 1.
 */
export const atspToGammaMin: Reduction<Digraph, Route, AdAdAuction, Allocation> = defineReduction({
  id: 'atsp-to-gamma-min',
  reference: 'repair of Theorem 4',
  source: atsp12,
  target: adAd,
  options: { gamma: GAMMA_MIN_OPTION },
  targetClass: [complete, windowOne, withoutReset],
  growth: [
    ...unitAuctionGrowth,
    { measure: 'slots', formula: 'N', atMost: (graph) => graph.vertices.length },
  ],
  guarantee: {
    forward: {
      formula: 'SW ≥ min(N, N − (1 − g)(cost − N − 1))',
      bound(step) {
        const { n, loss } = constants(step);
        return { slope: loss.neg(), offset: n.add(loss.mul(n.add(ONE))), cap: n };
      },
    },
    back: {
      formula: 'cost ≤ N + 1 + (N − SW)/(1 − g)',
      bound(step) {
        const { n, loss } = constants(step);
        return { slope: ONE.div(loss).neg(), offset: n.add(ONE).add(n.div(loss)) };
      },
    },
  },

  instance(graph, options) {
    const page = { slots: graph.vertices.length, window: 1, reset: false };
    return raiseZerosTo(gammaMinFor(options), unitAuctionOn(graph, page));
  },

  forward: ({ source: graph }, tour) => closedByHeavyLeg(graph, tour),
  back: ({ source: graph }, allocation) => completedTour(graph, adsIn(allocation)),
});
