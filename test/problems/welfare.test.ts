import fc from 'fast-check';
import { expect, test } from 'vitest';
import { exact, formatExact } from '../../src/core/exact.ts';
import { gammaMin } from '../../src/problems/auction/classes.ts';
import { acyclic } from '../../src/problems/auction/contextual-graph.ts';
import { clickThroughRates, welfare } from '../../src/problems/auction/welfare.ts';
import { instanceFromJson } from '../built-in.ts';

const ids = ['a', 'b', 'c', 'd'];
const quarter = fc.integer({ min: 0, max: 4 }).map((top) => exact(top, 4));
const list = (item, length) => fc.array(item, { minLength: length, maxLength: length });

const pages = fc.record({
  problem: fc.constantFrom('fne-aa', 'fne-sa', 'cascade'),
  window: fc.constantFrom(1, 2, 3, 9, 'K'),
  reset: fc.boolean(),
  quality: list(quarter, 4),
  value: list(fc.nat(9), 4),
  fall: list(quarter, 4),
  gamma: list(list(quarter, 4), 5),
  allocation: fc.shuffledSubarray([0, 1, 2, 3, null, null], { minLength: 5, maxLength: 5 }),
});

function prominences({ fall }) {
  return [0, 1, 2, 3, 4].map((slot) => fall.slice(0, slot).reduce((a, b) => a.mul(b), exact(1)));
}

function auctionOf(page) {
  const { problem, window, reset } = page;
  const ads = ids.map((id, ad) => ({
    id,
    quality: formatExact(page.quality[ad]),
    value: page.value[ad],
    ...(problem === 'cascade' && { continuation: formatExact(page.gamma[0][ad]) }),
  }));
  const rows = problem === 'fne-aa' ? ids : [1, 2, 3, 4, 5];
  const gamma = rows
    .flatMap((from, row) => ids.map((id, ad) => [from, id, formatExact(page.gamma[row][ad])]))
    .filter(([from, id]) => from !== id);
  return instanceFromJson({
    problem,
    slots: 5,
    ads,
    ...(problem !== 'fne-sa' && { prominence: prominences(page).map(formatExact) }),
    ...(problem !== 'cascade' && { window, reset, gamma }),
  }).instance;
}

/** Section 2's three formulas for Γ, on dense tables. */
function printedGamma(page, slot) {
  const { problem, allocation, gamma } = page;
  const window = problem === 'cascade' || page.window === 'K' ? 5 : page.window;
  const empty = exact(problem === 'cascade' || page.reset ? 1 : 0);
  let product = problem === 'fne-sa' ? exact(1) : prominences(page)[slot];
  for (let above = Math.max(0, slot - window); above < slot; above++) {
    const [upper, lower] = [allocation[above], allocation[above + 1]];
    if (upper === null || (problem === 'fne-aa' && lower === null)) product = product.mul(empty);
    else if (problem === 'fne-aa') product = product.mul(gamma[upper][lower]);
    else product = product.mul(gamma[problem === 'cascade' ? 0 : above][upper]);
  }
  return product;
}

test('CTR and welfare follow the definitions of all three models', () => {
  const property = fc.property(pages, (page) => {
    const rates = ids.map((_, ad) => {
      const slot = page.allocation.indexOf(ad);
      return slot < 0 ? exact(0) : page.quality[ad].mul(printedGamma(page, slot));
    });
    const total = rates.reduce((sum, rate, ad) => sum.add(rate.mul(page.value[ad])), exact(0));
    const auction = auctionOf(page);
    expect(clickThroughRates(auction, page.allocation)).toEqual(rates);
    expect(welfare(auction, page.allocation)).toEqual(total);
  });
  fc.assert(property, { seed: 1, numRuns: 600 });
});

function threeAds(fields) {
  const ads = [{ id: 'a' }, { id: 'b' }, { id: 'c' }];
  return instanceFromJson({ problem: 'fne-aa', slots: 4, window: 'K', reset: true, ads, ...fields })
    .instance;
}

test('an empty slot does not erase earlier factors in the window', () => {
  const auction = threeAds({ gamma: [['a', 'b', '1/2']] });
  expect(formatExact(welfare(auction, [0, 1, null, 2]))).toBe('2');
});

test('γmin counts the default only while some pair takes it', () => {
  const ads = [{ id: 'a' }, { id: 'b' }, { id: 'pad', neutral: true }];
  const gamma = [
    ['a', 'b', '1/2'],
    ['b', 'a', '1/3'],
  ];
  expect(formatExact(gammaMin(threeAds({ ads, gamma })))).toBe('1/3');
  expect(formatExact(gammaMin(threeAds({ gamma })))).toBe('0');
});

test('only pairs with γ > 0 make a cycle', () => {
  const path = [
    ['a', 'b', '1'],
    ['b', 'c', '1/2'],
  ];
  expect(acyclic.miss(threeAds({ gamma: [...path, ['c', 'a', '0']] }))).toBeUndefined();
  expect(acyclic.miss(threeAds({ gamma: [...path, ['c', 'a', '1/9']] }))).toMatch(/cycle/);
  expect(acyclic.miss(threeAds({ gammaDefault: '1/2' }))).toMatch(/cycle/);
});
