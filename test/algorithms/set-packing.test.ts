import { describe, expect, test } from 'vitest';
import { auctionToPacking } from '../../reductions/auction-to-packing.ts';
import { auctionToPackingAsPrinted as asPrinted } from '../../reductions/auction-to-packing-as-printed.ts';
import { guaranteeAt } from '../../src/core/applied-guarantee.ts';
import { formatExact, parseExact } from '../../src/core/exact.ts';
import { repeat } from '../../src/core/lists.ts';
import { applyReduction } from '../../src/core/reduction.ts';
import { setPackingAlgorithm } from '../../src/problems/auction/algorithms/set-packing.ts';
import { adAd } from '../../src/problems/auction/problems.ts';
import { clickThroughRates, welfare } from '../../src/problems/auction/welfare.ts';
import { setPacking } from '../../src/problems/sets/packing.ts';
import { bruteForce } from '../../src/solvers/brute-force.ts';
import { auctionOf, runOn, variedAuctions } from './approximation-cases.ts';

const PACKERS = ['exact', 'greedy', 'local-search'];

describe('the reduction', () => {
  const heaviest = (reduction, auction) =>
    formatExact(bruteForce(setPacking, reduction.instance(auction, {})).value);

  test('weighs a pair in its better order, and gives slot K of an odd K one ad', () => {
    const gamma = [
      [1, 2, '1/4'],
      [2, 1, '1'],
    ];
    const auction = auctionOf(['4', '3'], 3, { gamma, prominence: ['1', '1/2', '1/4'] });
    const weights = (reduction) =>
      reduction.instance(auction, {}).sets.map(({ id, weight }) => `${id} ${formatExact(weight)}`);
    expect(weights(asPrinted)).toEqual(['1:a1+a2 5', '3:a1 1', '3:a2 3/4']);
    expect(weights(auctionToPacking)).toEqual([
      '1:a1+a2 5',
      '1:a1 4',
      '1:a2 3',
      '3:a1 1',
      '3:a2 3/4',
    ]);
    expect(auctionToPacking.back(applyReduction(auctionToPacking, auction), [0])).toEqual([
      1,
      0,
      null,
    ]);
  });

  test('as printed, three ads in four slots pack to 2 of 3, and the guarantee is void', () => {
    const auction = auctionOf(repeat('1', 3), 4);
    expect(formatExact(bruteForce(adAd, auction).value)).toBe('3');
    expect([heaviest(asPrinted, auction), heaviest(auctionToPacking, auction)]).toEqual(['2', '3']);
    expect(guaranteeAt(asPrinted, applyReduction(asPrinted, auction))).toMatchObject({
      violation: { condition: 'N even or N ≥ K' },
    });
  });

  test('as printed, a pair below an empty block loses its first ad', () => {
    const auction = auctionOf(['1', '1'], 4);
    const welfareOf = (reduction) => {
      const step = applyReduction(reduction, auction);
      const lowPair = step.target.sets.findIndex(({ id }) => id === '3:a1+a2');
      return formatExact(welfare(auction, reduction.back(step, [lowPair])));
    };
    expect([welfareOf(asPrinted), welfareOf(auctionToPacking)]).toEqual(['1', '2']);
  });

  test('ids are unique whatever the ads are called', () => {
    const ids = ['a', 'b', 'a+b', 'a\\', 'a\\+b', '+', '', 'slot:1', 'b+', '+b'];
    const plain = auctionOf(repeat('1', ids.length), 3);
    const auction = { ...plain, ads: plain.ads.map((ad, index) => ({ ...ad, id: ids[index] })) };
    expect(setPacking.invalidity(auctionToPacking.instance(auction, {}))).toBeUndefined();
  });

  test('too many sets are refused before any is built', () => {
    expect(() => auctionToPacking.instance(auctionOf(repeat('1', 2000), 2), {})).toThrow(
      /size 2001000, and the limit is 2000000/,
    );
  });
});

test('each solver reaches its ratio of the brute-force optimum', () => {
  for (const auction of variedAuctions(25, { complete: true })) {
    const best = bruteForce(adAd, auction).value;
    for (const packing of PACKERS) {
      const { value, details } = runOn(setPackingAlgorithm, auction, { packing });
      expect(value.gte(parseExact(details.guaranteedRatio).mul(best))).toBe(true);
    }
  }
});

test.each(PACKERS)('with the %s solver, CTR₄ falls from 1/4 to 1/8 as the bid rises', (packing) => {
  const rates = ['9/10', '11/10'].map((bid) => {
    const auction = auctionOf(['101', '100', '1', bid], 4, {
      prominence: ['1', '1', '1/2', '1/2'],
      gamma: [
        [1, 2, '1'],
        [2, 1, '1'],
        [3, 4, '1/2'],
        [4, 3, '1/2'],
      ],
      gammaDefault: '1/4',
    });
    const { solution } = runOn(setPackingAlgorithm, auction, { packing });
    return formatExact(clickThroughRates(auction, solution)[3]);
  });
  expect(rates).toEqual(['1/4', '1/8']);
});

test('local search is the default, shows progress, and claims no ratio when stopped', () => {
  const auction = auctionOf(['5', '4', '3', '2'], 4, { gammaDefault: '1/2' });
  const seen = [];
  const whole = runOn(setPackingAlgorithm, auction, { onProgress: (...pair) => seen.push(pair) });
  expect(whole.details).toMatchObject({ packing: 'local-search', guaranteedRatio: '999/4000' });
  expect(seen.at(-1)).toEqual([2, 2]);
  for (const packing of ['exact', 'local-search']) {
    const { details } = runOn(setPackingAlgorithm, auction, { packing, shouldStop: () => true });
    expect(details).not.toHaveProperty('guaranteedRatio');
  }
});

test('it refuses an auction outside its class, and a search that cannot finish', () => {
  const refusal = (auction) => () => runOn(setPackingAlgorithm, auction);
  expect(refusal(auctionOf(['1', '1'], 2, { reset: true }))).toThrow(/needs no reset/);
  expect(refusal(auctionOf(['1', '1'], 2, { gammaDefault: '0' }))).toThrow(/needs complete γ/);
  expect(refusal(auctionOf(repeat('1', 100), 100))).toThrow(/claws.*--packing greedy/);
});
