import { expect, test } from 'vitest';
import { exact, parseExact } from '../../src/core/exact.ts';
import { greedy } from '../../src/problems/auction/algorithms/greedy.ts';
import { secondPrice } from '../../src/problems/auction/algorithms/second-price.ts';
import { sorted } from '../../src/problems/auction/algorithms/sorted.ts';
import { adAd } from '../../src/problems/auction/problems.ts';
import { bruteForce } from '../../src/solvers/brute-force.ts';
import { auctionOf, runOn, variedAuctions } from './approximation-cases.ts';

const VALUES = ['2', '5', '2', '5.000000000000000000000000000001'];

test('ads are ranked exactly, and equals in the order listed', () => {
  const alternate = runOn(greedy, auctionOf(VALUES, 9, { reset: true }));
  expect(alternate.solution).toEqual([3, null, 1, null, 0, null, 2, null, null]);
  expect(runOn(sorted, auctionOf(VALUES, 3)).solution).toEqual([3, 1, 0]);
  expect(runOn(secondPrice, auctionOf(['1', '4', '4'], 2)).solution).toEqual([1, null]);
});

test('the rank is by q·v, not by the bid', () => {
  const auction = auctionOf(['9', '4'], 1);
  const ads = auction.ads.with(0, { ...auction.ads[0], quality: exact(1, 3) });
  expect(runOn(secondPrice, { ...auction, ads }).solution).toEqual([1]);
});

test('the reported ratio is that of the instance', () => {
  const ratioOf = (algorithm, slots, rest) =>
    runOn(algorithm, auctionOf(VALUES, slots, { gammaDefault: '1/3', ...rest })).details
      .guaranteedRatio;
  expect([3, 9].map((slots) => ratioOf(secondPrice, slots, {}))).toEqual(['1/3', '1/4']);
  expect([2, 'K'].map((window) => ratioOf(sorted, 9, { window }))).toEqual(['1/9', '1/27']);
});

test.each([
  ['greedy', greedy, { reset: true }],
  ['second-price', secondPrice, { reset: true }],
  ['sorted', sorted, { complete: true }],
  ['sorted, with reset,', sorted, { complete: true, reset: true }],
])('%s reaches its ratio of the brute-force optimum', (_name, algorithm, kind) => {
  for (const auction of variedAuctions(15, kind)) {
    const { value, details } = runOn(algorithm, auction);
    expect(
      value.gte(parseExact(details.guaranteedRatio).mul(bruteForce(adAd, auction).value)),
    ).toBe(true);
  }
});

test('an auction outside the class is refused', () => {
  expect(() => runOn(greedy, auctionOf(VALUES, 3))).toThrow(/greedy needs reset/);
  const withZero = auctionOf(VALUES, 3, { gamma: [[1, 2, '0']] });
  expect(() => runOn(sorted, withZero)).toThrow(/needs complete γ.*γ\("a1", "a2"\) = 0/);
});
