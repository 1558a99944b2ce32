import { beforeAll, describe, expect, test } from 'vitest';
import { digraph } from '../../../src/core/digraph.ts';
import { InputError } from '../../../src/core/errors.ts';
import { exact, ONE, parseExact, ZERO } from '../../../src/core/exact.ts';
import { range, repeat } from '../../../src/core/lists.ts';
import { seededRandom } from '../../../src/core/random.ts';
import { unitAd } from '../../../src/problems/auction/model.ts';
import { adAd } from '../../../src/problems/auction/problems.ts';
import { atsp12 } from '../../../src/problems/graph/atsp12.ts';
import { longestPath } from '../../../src/problems/graph/longest-path.ts';
import { setPacking } from '../../../src/problems/sets/packing.ts';
import { milp } from '../../../src/solvers/algorithms/milp.ts';
import { DRAWS, expectAgreesWithBruteForce, expectSound } from './instances.ts';

function auctionOf(values, slots, gammaDefault = ONE) {
  const ads = values.map((value, ad) => ({ ...unitAd(`a${ad}`), value }));
  const rules = { model: 'fne-aa', window: 1, reset: false, gammaDefault };
  const gamma = ads.map(() => new Map());
  return {
    problem: adAd,
    instance: { ...rules, slots, ads, prominence: repeat(ONE, slots), gamma },
  };
}

beforeAll(milp.load);

describe.each(Object.keys(DRAWS))('on %s', (kind) => {
  test('agrees with brute force', () => {
    const random = seededRandom(1);
    for (const _ of range(1, kind === 'auctions' ? 60 : 15)) {
      expectAgreesWithBruteForce(DRAWS[kind](random, 4));
    }
  });

  test('out of time, still gives a solution and a true bound', () => {
    const random = seededRandom(2);
    for (const settings of [{ shouldStop: () => true }, { secondsLeft: () => -1 }]) {
      for (const _ of range(1, 3)) {
        const posed = DRAWS[kind](random, 4);
        expectSound(posed, milp.run(posed, settings));
      }
    }
  });
});

test.each(['1e-900', '1e900'])('proves an optimum among values near %s', (unit) => {
  const values = [1, 3, 2].map((count) => parseExact(unit).mul(exact(count)));
  const { solution, optimal } = milp.run(auctionOf(values, 2, exact(1, 2)), {});
  expect({ solution, optimal }).toEqual({ solution: [1, 2], optimal: true });
});

test('does not repeat HiGHS\'s "optimal" for an answer that is 1e-30 short', () => {
  // In floats the four auctions are the same, so HiGHS cannot be right in all.
  const short = range(0, 3)
    .map((best) => repeat(ONE, 4).with(best, ONE.add(parseExact('1e-30'))))
    .map((values) => milp.run(auctionOf(values, 1), {}))
    .filter(({ value }) => value.equals(ONE));
  expect(short.length).toBeGreaterThan(0);
  for (const outcome of short) {
    expect(outcome).toMatchObject({ optimal: false, details: { highsStatus: 'optimal' } });
  }
});

test('leaves an optimum unproven when the relaxation has a gap', () => {
  const members = [0, 1, 2].map((first) => [first, (first + 1) % 3]);
  const sets = members.map((pair, set) => ({
    id: `${set}`,
    members: pair,
    weight: exact(4 + set),
  }));
  const outcome = milp.run({ problem: setPacking, instance: { elements: [...'abc'], sets } }, {});
  expect(outcome).toMatchObject({ solution: [2], bound: exact(7), optimal: false });
});

test('two separate cycles are neither one tour nor one path', () => {
  const arcs = range(0, 5).map((from) => [from, from % 3 === 2 ? from - 2 : from + 1]);
  const instance = digraph([...'abcdef'], arcs);
  expect(milp.run({ problem: atsp12, instance }, {}).value).toEqual(exact(8));
  expect(milp.run({ problem: longestPath, instance }, {}).value).toEqual(exact(2));
});

test('solves a packing with no sets', () => {
  const outcome = milp.run({ problem: setPacking, instance: { elements: [], sets: [] } }, {});
  expect(outcome).toMatchObject({ solution: [], value: ZERO, optimal: true });
});

test('refuses a model that is too large, with its size, before building it', () => {
  const run = () => milp.run(auctionOf(repeat(ONE, 9999), 11), {});
  expect(run).toThrow(InputError);
  expect(run).toThrow('up to 1,000,110,000 variables');
});
