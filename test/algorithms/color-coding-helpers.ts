import fc from 'fast-check';
import { ONE, parseExact, ZERO } from '../../src/core/exact.ts';
import { repeat } from '../../src/core/lists.ts';
import { arbitraryAuction } from '../../src/problems/auction/generators/auction-arbitrary.ts';
import { gammaTable } from '../../src/problems/auction/generators/auction-grid.ts';
import { UNRESTRICTED } from '../../src/problems/auction/generators/externalities.ts';
import { adAd } from '../../src/problems/auction/problems.ts';

/** Window K, no reset. `gammas` are rows [upper, lower, γ]. */
export function auctionOf(slots, values, gammas, prominence = repeat('1', slots)) {
  return {
    model: 'fne-aa',
    slots,
    window: 'K',
    reset: false,
    ads: values.map((value, ad) => ({ id: `a${ad + 1}`, quality: ONE, value: parseExact(value) })),
    prominence: prominence.map(parseExact),
    gamma: gammaTable(
      values.length,
      gammas,
      gammas.map((row) => parseExact(row[2])),
    ),
    gammaDefault: ZERO,
  };
}

/** Seeded random auctions without reset. */
export function drawn(shape, count) {
  const usual = {
    rules: [{ window: 'K', reset: false }],
    externalities: UNRESTRICTED,
    mostAds: 5,
    slots: [1, 4],
    unit: false,
  };
  return fc.sample(arbitraryAuction({ ...usual, ...shape }), { seed: 7, numRuns: count });
}

export function run(algorithm, instance, settings = {}) {
  return algorithm.run({ problem: adAd, instance }, settings);
}
