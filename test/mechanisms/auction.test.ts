import { describe, expect, test } from 'vitest';
import { biddingAuctions, mechanismLaws } from '../../proofs-check/parts/mechanism-laws.ts';
import { sorted } from '../../src/problems/auction/algorithms/sorted.ts';
import { COMPLETE } from '../../src/problems/auction/generators/externalities.ts';
import { checkStatement } from '../built-in.ts';
import { json, refusal, scratchFolder } from '../helpers.ts';

const file = scratchFolder();
const page = {
  problem: 'fne-aa',
  slots: 3,
  window: 1,
  reset: true,
  ads: [
    { id: 'a', value: 20, quality: 0.5 },
    { id: 'b', value: 6 },
    { id: 'c', value: 4 },
  ],
  prominence: [1, 0.5, 0.25],
  gammaDefault: 1,
};
const auction = (changes = {}) => file('auction.json', { ...page, ...changes });

describe('payments, worked out on paper', () => {
  // Without externalities, VCG charges each ad Σ (Λ_m − Λ_{m+1})·w_{m+1} from its own slot down.
  test.each([
    ['vcg', {}, { a: '4', b: '1', c: '0' }, { a: '8', b: '2', c: '0' }],
    ['greedy', {}, { a: '11/2', b: '1', c: '0' }, { a: '11', b: '4', c: '0' }],
    ['second-price', {}, { a: '6', b: '0', c: '0' }, { a: '12', b: '0', c: '0' }],
    [
      'window-color-coding',
      { reset: false },
      { a: '5', b: '2', c: '0' },
      { a: '10', b: '4', c: '0' },
    ],
  ])('%s', async (mechanism, changes, payments, pricePerClick) => {
    const sale = await json('auction', auction(changes), '--mechanism', mechanism);
    expect(sale).toMatchObject({ payments, pricePerClick });
  });
});

test('VCG charges the same on dag as on the exact solver', async () => {
  const gamma = [
    ['a', 'b', 0.9],
    ['a', 'c', 1],
    ['b', 'c', 0.7],
  ];
  const path = auction({ window: 'K', reset: false, gamma, gammaDefault: 0 });
  const sale = await json('auction', path, '--mechanism', 'vcg');
  expect(sale.revenue).not.toBe('0');
  expect(await json('auction', path, '--mechanism', 'vcg', '--algorithm', 'dag')).toEqual(sale);
});

test('VCG runs on the cascade model too', async () => {
  const ads = [
    { id: 'a', value: 4, continuation: 0.5 },
    { id: 'b', value: 2, continuation: 0 },
  ];
  const path = file('cascade.json', { problem: 'cascade', slots: 2, ads });
  expect((await json('auction', path, '--mechanism', 'vcg')).payments).toEqual({ a: '1', b: '0' });
});

test.each([
  [['color-coding'], /not monotone.*color-coding-witness/],
  [['set-packing'], /not monotone.*thm-6/],
  [['vcg', '--algorithm', 'set-packing'], /not monotone.*thm-6/],
  [['vcg', '--algorithm', 'greedy'], /vcg does not run on greedy/],
  [['vcg', '--algorithm', 'dag'], /dag needs/],
  [['vcg', '--delta', '0'], /exact takes no --delta/],
])('--mechanism %j is refused', async (args, cause) => {
  expect(await refusal('auction', auction(), '--mechanism', ...args)).toMatch(cause);
});

test('a graph is refused, as it has no bids', async () => {
  expect(await refusal('auction', 'examples/prism.hcp', '--mechanism', 'vcg')).toMatch(/no bids/);
});

test('the check for truthfulness fails for an algorithm that is not maximal in range', async () => {
  const domain = biddingAuctions([{ window: 1, reset: false }], COMPLETE);
  const [truthful] = mechanismLaws('', sorted, domain);
  expect((await checkStatement(truthful)).verdict).toBe('refuted');
});
