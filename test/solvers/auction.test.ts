import { describe, expect, it } from 'vitest';
import { Budget } from '../../src/core/budget.ts';
import { exact, ONE, parseExact, ZERO } from '../../src/core/exact.ts';
import { range, repeat } from '../../src/core/lists.ts';
import { seededRandom } from '../../src/core/random.ts';
import { uniformAuction } from '../../src/problems/auction/families/uniform.ts';
import { type AdAdAuction, unitAd } from '../../src/problems/auction/model.ts';
import { adAd } from '../../src/problems/auction/problems.ts';
import { dominates, prefixOf } from '../../src/problems/auction/solver/prefix.ts';
import { prepare } from '../../src/problems/auction/solver/prepared.ts';
import { searchAuction } from '../../src/problems/auction/solver/search.ts';
import { solveExactly } from '../../src/solvers/exact.ts';
import { exceeds, plus, toFloat } from '../../src/solvers/unreduced-fraction.ts';
import { cases, expectOptimal, expectSoundWhenStopped, optimumOf } from './expectations.ts';
import { problemOf, randomAuction } from './instances.ts';

const NEVER = Number.POSITIVE_INFINITY;
const BASE = {
  ...{ maxSmallNodes: 0, maxStates: 1e6, maxAds: 100, maxMoves: 1e6, firstWidth: 1 },
  widthForNeighbourhoods: NEVER,
  schedule: { headStart: NEVER, turn: NEVER },
};
const METHODS = {
  'the small search': { ...BASE, maxSmallNodes: 1e9 },
  'a small search that gives up': { ...BASE, maxSmallNodes: 3 },
  'widening beam searches': BASE,
  'one wide beam search': { ...BASE, firstWidth: 1e4 },
  'beam searches without a table': { ...BASE, maxAds: 0 },
  'beam searches short of memory': { ...BASE, maxMoves: 8 },
  'walks without short cycles': { ...BASE, widthForNeighbourhoods: 1 },
  'beam searches in turns with the others': { ...BASE, schedule: { headStart: 0, turn: 2000 } },
};

const SHAPES = [
  [1, 3],
  [4, 1],
  [6, 2],
  [5, 3],
  [4, 4],
  [4, 5],
  [3, 6],
  [2, 8],
];
const small = cases(300).map((seed) => {
  const random = seededRandom(seed);
  const [ads, slots] = random.pick(SHAPES);
  const auction = randomAuction(random, ads, slots);
  return { seed, auction, optimum: optimumOf(problemOf(auction), auction) };
});

describe.each(Object.entries(METHODS))('%s', (_name, tuning) => {
  it('finds the optimum of brute force', () => {
    for (const { seed, auction, optimum } of small) {
      const outcome = searchAuction(auction, new Budget(), tuning);
      expectOptimal(problemOf(auction), auction, outcome, optimum, seed);
    }
  });

  it('gives a valid bound wherever it is stopped', () => {
    for (const { seed, auction, optimum } of small.filter((_, index) => index % 3 === 0)) {
      const solve = (budget) => searchAuction(auction, budget, tuning);
      expectSoundWhenStopped(problemOf(auction), auction, solve, optimum, seed);
    }
  });
});

it('agrees with the small search, which has no table or dominance, past brute force', () => {
  for (const seed of cases(80)) {
    const auction = randomAuction(seededRandom(seed), 6, 7);
    const problem = problemOf(auction);
    const { solution } = searchAuction(auction, new Budget(), METHODS['the small search']);
    const outcome = searchAuction(auction, new Budget(), BASE);
    expectOptimal(problem, auction, outcome, problem.value(auction, solution), seed);
  }
});

it('lets a prefix dominate only rivals that it matches after any continuation', () => {
  let dominated = 0;
  for (const seed of cases(1000)) {
    const random = seededRandom(seed);
    const auction = randomAuction(random, 6, 7);
    const page = prepare(auction);
    const [ours, theirs] = [1, 2].map(() => random.shuffled([0, 1, 2, null]));
    if (!dominates(page, prefixOf(page, ours), prefixOf(page, theirs))) continue;
    dominated++;
    const rest = random.shuffled([3, 4, 5, null]).slice(1);
    const welfareAfter = (top) => problemOf(auction).value(auction, [...top, ...rest]);
    expect(welfareAfter(ours).gte(welfareAfter(theirs)), `seed ${seed}`).toBe(true);
  }
  expect(dominated).toBeGreaterThan(100);
});

function allAlike(ads: number, changes: Partial<AdAdAuction>): AdAdAuction {
  return {
    model: 'fne-aa',
    slots: ads,
    window: 'K',
    reset: false,
    ads: range(1, ads).map((number) => unitAd(`a${number}`)),
    prominence: repeat(ONE, ads),
    gamma: range(1, ads).map(() => new Map()),
    gammaDefault: exact(1, 7),
    ...changes,
  };
}

describe('ties and near-ties', () => {
  it.each([1, 3, 'K'] as const)('do not blow up when 40 ads are alike, in window %s', (window) => {
    for (const reset of [true, false]) {
      const { optimal, nodes } = solveExactly(adAd, allAlike(40, { window, reset }));
      expect(optimal).toBe(true);
      expect(nodes).toBeLessThan(10_000);
    }
  });

  it('leave one link that is better by 1e-30 to decide among 14! orders', () => {
    const hair = parseExact('1e-30');
    const alike = allAlike(14, { window: 1 });
    const gamma = alike.gamma.with(9, new Map([[4, alike.gammaDefault.add(hair)]]));
    const { value, optimal } = solveExactly(adAd, { ...alike, gamma });
    expect(value.sub(exact(20, 7)).equals(hair)).toBe(true);
    expect(optimal).toBe(true);
  });
});

it.each([1, 2, 4, 'K'] as const)('needs few nodes for 50 random ads in window %s', (window) => {
  const auction = uniformAuction({ ads: 50, slots: 8, window }, seededRandom(1)) as AdAdAuction;
  const solved = solveExactly(adAd, auction);
  expect(solved.optimal).toBe(true);
  expect(solved.nodes).toBeLessThan(2000);
});

describe('ratios', () => {
  it('become floats whatever the length of their terms, and 0 only when they are 0', () => {
    const long = 10n ** 1000n;
    expect(toFloat({ n: long, d: 4n * long })).toBe(0.25);
    expect(toFloat({ n: 1n, d: long })).toBe(2 ** -80);
    expect(toFloat(ZERO)).toBe(0);
  });

  it('add and compare exactly when their denominators are long', () => {
    const [a, b] = [parseExact('1e-100').div(3), parseExact('1e-120').div(7)];
    const { n, d } = plus(a, b);
    expect(exact(n, d).equals(a.add(b))).toBe(true);
    expect([exceeds({ n, d }, a), exceeds(a, { n, d })]).toEqual([true, false]);
  });
});
