import { describe, expect, test } from 'vitest';
import { bestSlotAdAllocation } from '../../proofs-check/parts/slot-ad-table.ts';
import { fullWelfare, matchingToSlotAd } from '../../reductions/matching-to-slot-ad.ts';
import {
  fullResetWelfare,
  matchingToSlotAdReset,
} from '../../reductions/matching-to-slot-ad-reset.ts';
import { boundAt } from '../../src/core/bound.ts';
import { exact, ONE, ZERO } from '../../src/core/exact.ts';
import { range } from '../../src/core/lists.ts';
import { evaluate } from '../../src/core/problem.ts';
import { seededRandom } from '../../src/core/random.ts';
import { applyReduction } from '../../src/core/reduction.ts';
import { unitAd } from '../../src/problems/auction/model.ts';
import { slotAd } from '../../src/problems/auction/problems.ts';
import { matching } from '../../src/problems/sets/matching.ts';
import { allTripleSystems } from '../../src/problems/sets/triple-domain.ts';
import { bruteForce } from '../../src/solvers/brute-force.ts';
import { idsOf } from '../built-in.ts';

const pairs = { x: ['a', 'b'], y: ['a', 'b'], z: ['a', 'b'] };

describe.each([
  { reduction: matchingToSlotAd, threshold: fullWelfare },
  { reduction: matchingToSlotAdReset, threshold: fullResetWelfare },
])('$reduction.id', ({ reduction, threshold }) => {
  test('agrees with brute force on all 255 instances with q = 2, of which 175 are yes', () => {
    const answers = Array.from(allTripleSystems(2), (system) => {
      const step = applyReduction(reduction, system);
      const best = bestSlotAdAllocation(step.target);
      const isYes = bruteForce(matching, system).value.equals(exact(2));
      expect(evaluate(slotAd, step.target, best).compare(threshold(system))).toBe(isYes ? 0 : -1);
      expect(reduction.back(step, best).length === 2).toBe(isYes);
      return isYes;
    });
    expect([answers.length, answers.filter(Boolean).length]).toEqual([255, 175]);
  });

  test('refuses sides of different sizes', () => {
    expect(() => applyReduction(reduction, { ...pairs, z: ['a'], triples: [] })).toThrow(
      'needs sides of one size q, but x, y and z have 2, 2 and 1 elements',
    );
  });

  test('keeps ids apart, whatever the elements are called', () => {
    const ids = ['filler1', 'pad1'];
    const triples = [...allTripleSystems(2)].at(-1).triples;
    const { target } = applyReduction(reduction, { x: ids, y: ids, z: ids, triples });
    expect(slotAd.invalidity(target)).toBeUndefined();
  });
});

test('the factor 2 in the bound on the way back is needed', () => {
  const triples = [
    [0, 0, 1],
    [1, 0, 0],
    [0, 1, 1],
  ];
  const step = applyReduction(matchingToSlotAd, { ...pairs, triples });
  const blocks = 'filler1  x:a y:a filler2 -  x:b z:a - -  - y:b z:b filler3';
  const allocation = blocks
    .split(/ +/)
    .map((id) => (id === '-' ? null : idsOf(step.target).indexOf(id)));
  const welfare = evaluate(slotAd, step.target, allocation);
  expect(fullWelfare(step.source).sub(welfare)).toEqual(ONE);
  expect(matchingToSlotAd.back(step, allocation)).toEqual([]);
  expect(boundAt(matchingToSlotAd.guarantee.back.bound(step), welfare).equals(ZERO)).toBe(true);
});

describe('the table of slot-ad optima', () => {
  function randomAuction(random) {
    const values = range(1, random.integer(1, 5)).map(() => exact(random.integer(0, 3), 2));
    const ads = values.map((value, ad) => ({ ...unitAd(`a${ad}`), value }));
    const share = () => exact(random.integer(0, 3), 3);
    const gamma = range(1, random.integer(1, 4)).map(
      () => new Map([...ads.keys()].filter(() => random.float() < 0.3).map((ad) => [ad, share()])),
    );
    const rules = { model: 'fne-sa', window: 1, reset: random.pick([true, false]) };
    return { ...rules, slots: gamma.length, ads, gamma, gammaDefault: share() };
  }

  test('agrees with brute force on auctions that come from no reduction', () => {
    const random = seededRandom(1);
    for (const _ of range(1, 300)) {
      const auction = randomAuction(random);
      const value = evaluate(slotAd, auction, bestSlotAdAllocation(auction));
      expect(value.equals(bruteForce(slotAd, auction).value)).toBe(true);
    }
  });

  test('refuses what it would get wrong', () => {
    const { target } = applyReduction(matchingToSlotAd, { ...pairs, triples: [[0, 0, 0]] });
    for (const change of [{ window: 2 }, { gammaDefault: exact(1, 2 ** 31) }]) {
      expect(() => bestSlotAdAllocation({ ...target, ...change })).toThrow(RangeError);
    }
  });
});
