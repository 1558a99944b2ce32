import { ONE, parseExact, ZERO } from '../../src/core/exact.ts';
import { range, repeat } from '../../src/core/lists.ts';
import { seededRandom } from '../../src/core/random.ts';
import { gammaTable } from '../../src/problems/auction/generators/auction-grid.ts';
import { UNRESTRICTED } from '../../src/problems/auction/generators/externalities.ts';
import { randomAuction } from '../../src/problems/auction/generators/random-auction.ts';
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
    maxAds: 5,
    slots: [1, 4],
    unit: false,
  };
  const { maxAds, slots, ...rest } = { ...usual, ...shape };
  const random = seededRandom(7);
  return range(1, count).map(() =>
    randomAuction(rest, [random.integer(1, maxAds), random.integer(...slots)], random),
  );
}

export function run(algorithm, instance, settings = {}) {
  return algorithm.run({ problem: adAd, instance }, settings);
}
