import fc from 'fast-check';
import { type Exact, exact, ONE, ZERO } from '../../../core/exact.ts';
import { at } from '../../../core/lists.ts';
import { seededRandom } from '../../../core/random.ts';
import { arbitraryProbability, fractions } from '../../../generators/fractions.ts';
import { arbitraryDigraph } from '../../graph/generators/graph-families.ts';
import type { AdAdAuction } from '../model.ts';
import { gammaTable, type Rules } from './auction-grid.ts';
import type { Externalities } from './externalities.ts';

/** How the numbers of one auction are drawn. */
interface Weights {
  readonly quality: fc.Arbitrary<Exact>;
  readonly value: fc.Arbitrary<Exact>;
  readonly prominence: fc.Arbitrary<Exact>;
}

const one = fc.constant(ONE);
const unit: Weights = { quality: one, value: one, prominence: one };
const unitAds: Weights = { ...unit, prominence: arbitraryProbability };
const tiesAndZeros: Weights = {
  quality: one,
  value: fractions(2, [1]),
  prominence: fc.constantFrom(ONE, ONE, exact(1, 2), ZERO),
};
const spread: Weights = {
  quality: fc.oneof(one, arbitraryProbability),
  value: fractions(20, [1, 1, 7]),
  prominence: arbitraryProbability,
};

export interface AuctionShape {
  readonly rules: readonly Rules[];
  readonly externalities: Externalities;
  readonly mostAds: number;
  readonly slots: readonly [fewest: number, most: number];
  /** Only q = v = Λ = 1. */
  readonly unit: boolean;
}

function listOf<T>(item: fc.Arbitrary<T>, length: number): fc.Arbitrary<T[]> {
  return fc.array(item, { minLength: length, maxLength: length });
}

/** Auctions whose contextual graph comes from the graph families. */
export function arbitraryAuction(shape: AuctionShape): fc.Arbitrary<AdAdAuction> {
  const outline = fc.record({
    graph: arbitraryDigraph(1, shape.mostAds),
    seed: fc.integer(),
    slots: fc.integer({ min: shape.slots[0], max: shape.slots[1] }),
    rules: fc.constantFrom(...shape.rules),
    weights: fc.constantFrom(unit, ...(shape.unit ? [] : [unit, unitAds, tiesAndZeros, spread])),
  });
  return outline.chain(({ graph, seed, slots, rules, weights: { quality, value, prominence } }) => {
    const arcs = shape.externalities.arcs(graph, seededRandom(seed));
    const count = graph.vertices.length;
    const numbers = fc.tuple(
      listOf(fc.record({ quality, value }), count),
      listOf(prominence, slots - 1),
      listOf(shape.externalities.gamma, arcs.length),
    );
    return numbers.map(([ads, lower, gammas]) => ({
      model: 'fne-aa',
      ...rules,
      slots,
      ads: ads.map((ad, index) => ({ id: at(graph.vertices, index), ...ad })),
      prominence: [ONE, ...lower.sort((a, b) => b.compare(a))],
      gamma: gammaTable(count, arcs, gammas),
      gammaDefault: ZERO,
    }));
  });
}
