import { describe, expect, it } from 'vitest';
import { unitAuctionOn } from '../../reductions/parts/unit-auction.ts';
import { resetToNoReset } from '../../reductions/reset-to-no-reset.ts';
import { Budget } from '../../src/core/budget.ts';
import { exact, ONE, ZERO } from '../../src/core/exact.ts';
import { seededRandom } from '../../src/core/random.ts';
import { adAd } from '../../src/problems/auction/problems.ts';
import { searchAuction } from '../../src/problems/auction/solver/search.ts';
import { solveAsPaths } from '../../src/problems/auction/solver/unit/as-paths.ts';
import { searchBits } from '../../src/problems/auction/solver/unit/bit-search.ts';
import { asUnitAuction } from '../../src/problems/auction/solver/unit/shape.ts';
import { cases, expectOptimal, expectSoundWhenStopped, optimumOf } from './expectations.ts';
import { randomGraph } from './instances.ts';

function unitAuction(seed: number, maxAds: number, maxSlots: number) {
  const random = seededRandom(seed);
  const auction = unitAuctionOn(randomGraph(random, random.integer(1, maxAds)), {
    slots: random.integer(1, maxSlots),
    window: random.pick([1, 1, 2, 3, 'K', 'K'] as const),
    reset: random.pick([true, false]),
  });
  const padded = random.float() < 0.25 ? resetToNoReset.instance(auction, {}) : auction;
  return { ...padded, gammaDefault: random.pick([ZERO, ZERO, ZERO, exact(1, 3)]) };
}

const solved = [
  ...cases(100).map((seed) => {
    const auction = unitAuction(seed, 4, 4);
    return { seed, auction, optimum: optimumOf(adAd, auction) };
  }),
  // Past brute force, the general search is the yardstick: it shares nothing with these methods.
  ...cases(200).map((seed) => {
    const auction = unitAuction(seed, 8, 11);
    return {
      seed,
      auction,
      optimum: adAd.value(auction, searchAuction(auction, new Budget()).solution),
    };
  }),
];

describe.each([
  { solve: searchBits, takes: (unit) => unit.auction.gammaDefault.equals(0) },
  { solve: solveAsPaths, takes: (unit) => solveAsPaths(unit, new Budget()) !== undefined },
])('$solve.name', ({ solve, takes }) => {
  it('finds the optimum, and gives a valid bound wherever it is stopped', () => {
    const taken = solved.filter(({ auction }) => takes(asUnitAuction(auction)));
    expect(taken.length).toBeGreaterThan(solved.length / 2);
    for (const { seed, auction, optimum } of taken) {
      const run = (budget) => solve(asUnitAuction(auction), budget);
      expectOptimal(adAd, auction, run(new Budget()), optimum, seed);
      expectSoundWhenStopped(adAd, auction, run, optimum, seed);
    }
  });
});

describe('a unit auction', () => {
  const page = { slots: 3, window: 1, reset: true };
  const auction = unitAuctionOn(randomGraph(seededRandom(1), 3), page);
  const padded = resetToNoReset.instance(auction, {});
  const half = exact(1, 2);
  const withAd = (change) => ({ ads: auction.ads.with(1, { ...auction.ads[1], ...change }) });

  it.each([
    ['a value of 1/2', withAd({ value: half })],
    ['a quality of 1/2', withAd({ quality: half })],
    ['a neutral ad of worth 1', withAd({ neutral: true })],
    ['a Λ of 1/2', { prominence: [ONE, ONE, half] }],
    ['a third γ', { gamma: auction.gamma.with(0, new Map([[1, half]])) }],
    ['a default γ of 1', { gammaDefault: ONE }],
    ['too few pads', { ads: padded.ads.slice(0, -1), gamma: padded.gamma.slice(0, -1) }],
    [
      'pads before its ads',
      { ads: padded.ads.toReversed(), gamma: padded.gamma.map(() => new Map()) },
    ],
  ])('does not have %s', (_name, change) => {
    expect(asUnitAuction(auction)).toBeDefined();
    expect(asUnitAuction({ ...auction, ...change })).toBeUndefined();
  });
});
