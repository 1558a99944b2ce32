import type { Condition } from '../src/core/condition.ts';
import { defineReduction } from '../src/core/define-reduction.ts';
import { arcsOf, type Digraph, digraphSize, hasArc } from '../src/core/digraph.ts';
import { ONE } from '../src/core/exact.ts';
import { at } from '../src/core/lists.ts';
import type { Reduction } from '../src/core/reduction.ts';
import { binary, windowK, withoutReset } from '../src/problems/auction/classes.ts';
import { type AdAdAuction, type Allocation, fromTop } from '../src/problems/auction/model.ts';
import { adAd } from '../src/problems/auction/problems.ts';
import { longestPath } from '../src/problems/graph/longest-path.ts';
import type { Route } from '../src/problems/graph/routes.ts';
import { unitAuctionGrowth, unitAuctionOn } from './parts/unit-auction.ts';

const someArc: Condition<Digraph> = {
  name: 'at least one arc',
  miss: (graph) => (digraphSize(graph).arcs > 0 ? undefined : 'the graph has none'),
};

/** The paper's ρ: the ads from the top, up to the first empty slot or missing arc. */
export function leadingPath(graph: Digraph, allocation: Allocation): Route {
  const path: number[] = [];
  for (const ad of allocation) {
    if (ad === null || (path.length > 0 && !hasArc(graph, at(path, path.length - 1), ad))) break;
    path.push(ad);
  }
  return path;
}

/** Without reset and with window K, attention survives only along a path from slot 1. */
export const longestPathToAuction: Reduction<Digraph, Route, AdAdAuction, Allocation> =
  defineReduction({
    id: 'longest-path-to-auction',
    reference: 'Theorem 2',
    source: longestPath,
    target: adAd,
    sourceClass: [someArc],
    targetClass: [binary, windowK, withoutReset],
    growth: [
      ...unitAuctionGrowth,
      { measure: 'slots', formula: 'N', atMost: (graph) => graph.vertices.length },
    ],
    guarantee: {
      forward: { formula: 'SW ≥ length + 1', bound: () => ({ slope: ONE, offset: ONE }) },
      back: {
        formula: 'length ≥ max(1, SW − 1)',
        bound: () => ({ slope: ONE, offset: ONE.neg(), floor: ONE }),
      },
    },

    instance: (graph) =>
      unitAuctionOn(graph, { slots: graph.vertices.length, window: 'K', reset: false }),

    forward: ({ target }, path) => fromTop(target, path),

    back({ source: graph }, allocation) {
      const path = leadingPath(graph, allocation);
      // The paper's θ₂: a single arc is worth 2, so the "− 1" never costs more than half.
      const [firstArc = path] = arcsOf(graph);
      return path.length >= 2 ? path : firstArc;
    },
  });
