import { describe, expect, it } from 'vitest';
import { colorCodingRatio } from '../../proofs-check/color-coding-ratio.ts';
import { rounded } from '../../proofs-check/parts/rounded-auction.ts';
import { proposition3 } from '../../proofs-check/prop-3.ts';
import { windowColorCodingClaim } from '../../proofs-check/window-color-coding.ts';
import { exact, formatExact, ONE, ZERO } from '../../src/core/exact.ts';
import { repeat } from '../../src/core/lists.ts';
import { colorCoding } from '../../src/problems/auction/algorithms/color-coding/color-coding.ts';
import { clickThroughRates, welfare } from '../../src/problems/auction/welfare.ts';
import { auctionOf, run } from './color-coding-helpers.ts';

function sides(claim, name, testCase) {
  const [{ left, right }] = claim.statements
    .find(({ id }) => id === `${claim.id}/${name}`)
    .check(testCase);
  return [left.value, right.value].map(formatExact);
}

describe('known counterexamples', () => {
  it('Proposition 3 fails for Λ = (1, 1/4, 1/4) and δ = 3/10', () => {
    const instance = {
      ...auctionOf(3, repeat('1', 3), [], ['1', '1/4', '1/4']),
      gammaDefault: ONE,
    };
    const testCase = { instance, delta: exact(3, 10) };
    expect(sides(proposition3, 'threshold', testCase)).toEqual(['1', '21/20']);
    expect(sides(proposition3, 'gamma-threshold', testCase)).toEqual(['3/2', '21/20']);
  });

  it("Proposition 4's middle step fails for one of two tied optima at q·v = (3, 2)", () => {
    const auction = auctionOf(
      2,
      ['3', '2'],
      [
        [0, 1, '1/4'],
        [1, 0, '1/2'],
      ],
    );
    const roundingBase = exact(4, 5);
    const { solution } = run(colorCoding, auction, { topSlots: 'all', roundingBase });
    const down = rounded(auction, roundingBase, 1);
    expect(formatExact(welfare(down, solution))).toBe('2018/625');
    expect(formatExact(welfare(down, [0, 1]))).toBe('267143/78125');
    expect(welfare(auction, solution)).toEqual(welfare(auction, [0, 1]));
  });

  it('both printed ratios exceed 1 at N = 8, K = 1', () => {
    const instance = auctionOf(1, repeat('1', 8), []);
    expect(sides(colorCodingRatio, 'log', { instance, delta: ZERO, epsilon: ZERO })).toEqual([
      '1',
      '3/2',
    ]);
    expect(sides(windowColorCodingClaim, 'log', { instance })).toEqual(['1', '3/2']);
  });

  it.each(['perfect', 'random'])(
    'with %s colorings, CTR₂ falls as its bid goes from 11 to 12',
    (colorings) => {
      const gammas = [
        [0, 1, '1/15'],
        [0, 2, '1/2'],
        [1, 3, '1/2'],
        [2, 1, '1/2'],
      ];
      const tuning = { topSlots: 'all', roundingBase: exact(1, 2), delta: exact(1, 16), colorings };
      const rates = ['11', '12'].map((bid) => {
        const auction = auctionOf(3, ['100', bid, '1', '1'], gammas, ['1', '1', '1/3']);
        return clickThroughRates(auction, run(colorCoding, auction, tuning).solution)[1];
      });
      expect(rates.map(formatExact)).toEqual(['1/12', '1/15']);
    },
  );
});
