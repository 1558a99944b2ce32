import { describe, expect, test } from 'vitest';
import { min, ONE } from '../../src/core/exact.ts';
import { seededRandom } from '../../src/core/random.ts';
import {
  hiddenMatchingAdAd,
  hiddenMatchingSlotAd,
} from '../../src/problems/auction/families/hidden-matching.ts';
import { cyclicMatching } from '../../src/problems/sets/cyclic-matching.ts';
import { solveExactly } from '../../src/solvers/exact.ts';
import { hardcheck, json, scratchFolder } from '../helpers.ts';

const file = scratchFolder();

test('list gives the size from which a family is hard, and only for the hard ones', async () => {
  const { families } = await json('list');
  expect(
    families
      .filter((each) => 'hardFrom' in each)
      .map(({ id }) => id)
      .sort(),
  ).toEqual([
    'cyclic-matching',
    'hidden-matching-ad-ad',
    'hidden-matching-slot-ad',
    'planted-matching',
  ]);
});

test.each([hiddenMatchingAdAd, hiddenMatchingSlotAd])('$id is hard within 2,000 ads', (family) => {
  const { instance } = family.generate(family.hardFrom, seededRandom(1));
  expect(instance.ads.length).toBeLessThanOrEqual(2000);
});

test.each([
  [cyclicMatching, [2, 4, 6, 8, 12]],
  [hiddenMatchingSlotAd, [1, 2, 5]],
  [hiddenMatchingAdAd, [1, 2, 3]],
])('the solver confirms the optimum of $0.id', (family, sizes) => {
  for (const size of sizes) {
    const { problem, instance, known } = family.generate(size, seededRandom(size));
    expect(solveExactly(problem, instance)).toMatchObject({ value: known.optimum, optimal: true });
  }
});

test('hidden-matching-ad-ad loses its optimum with its perfect matchings', () => {
  const { problem, instance, known } = hiddenMatchingAdAd.generate(2, seededRandom(1));
  // Every triple of the first z now names the second.
  const triples = instance.ads.filter(({ id }) => id.startsWith('t'));
  const least = triples.map(({ value }) => value).reduce(min);
  const ads = instance.ads.map((ad) => (triples.includes(ad) ? { ...ad, value: least } : ad));
  const gamma = instance.gamma.map((row, upper) =>
    triples.includes(instance.ads[upper]) ? new Map(Array.from(row.keys(), (y) => [y, ONE])) : row,
  );
  expect(solveExactly(problem, { ...instance, ads, gamma }).value).toEqual(known.optimum.sub(1));
});

describe('a blind test', () => {
  const PRIVATE = '730518264';
  test.each([
    ['circles', true],
    ['planted-auction', true],
    ['hidden-matching-ad-ad', false],
  ])('warns if %s leaks: %s', async (id, leaks) => {
    const one = await hardcheck(
      'generate',
      id,
      '--size',
      '6',
      '--seed',
      PRIVATE,
      '-o',
      file(`${id}.json`),
      '--answer',
      file(`${id}.answer`),
    );
    const many = await hardcheck(
      'suite',
      id,
      '--sizes',
      '6',
      '--seeds',
      PRIVATE,
      '-o',
      file(`${id}-suite`),
      '--answers',
      file(`${id}-answers`),
    );
    expect(
      [one, many].map(({ code, err }) => [code, err.includes(`${id} leaks its answer`)]),
    ).toEqual([
      [0, leaks],
      [0, leaks],
    ]);
  });
});
