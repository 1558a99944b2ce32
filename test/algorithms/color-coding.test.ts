import { describe, expect, it } from 'vitest';
import { firstBest, gaplessAllocations, lastFilled } from '../../proofs-check/parts/gapless.ts';
import { contested } from '../../proofs-check/parts/no-reset-auctions.ts';
import { countedCapacity, rounded } from '../../proofs-check/parts/rounded-auction.ts';
import { InputError } from '../../src/core/errors.ts';
import { exact, ONE, parseExact, ZERO } from '../../src/core/exact.ts';
import { range, repeat, tuples } from '../../src/core/lists.ts';
import { seededRandom } from '../../src/core/random.ts';
import { colorCoding } from '../../src/problems/auction/algorithms/color-coding/color-coding.ts';
import { planColorings } from '../../src/problems/auction/algorithms/color-coding/colorings.ts';
import { capacityOf } from '../../src/problems/auction/algorithms/color-coding/rounding.ts';
import { Watch } from '../../src/problems/auction/algorithms/color-coding/watch.ts';
import { windowColorCoding } from '../../src/problems/auction/algorithms/color-coding/window-color-coding.ts';
import { adsIn } from '../../src/problems/auction/model.ts';
import { adAd } from '../../src/problems/auction/problems.ts';
import { attention, welfare } from '../../src/problems/auction/welfare.ts';
import { bruteForce } from '../../src/solvers/brute-force.ts';
import { solveExactly } from '../../src/solvers/exact.ts';
import { auctionOf, drawn, run } from './color-coding-helpers.ts';

const HALF = exact(1, 2);
const coloringsOf = (ads, colors, tuning) => [
  ...planColorings(ads, colors, tuning).colorings(new Watch({})),
];
const isColorful = (ads, coloring) => new Set(ads.map((ad) => coloring[ad])).size === ads.length;
const uniform = (ads, slots) => ({ ...auctionOf(slots, repeat('1', ads), []), gammaDefault: HALF });

/** By definition: the first best of the colorful allocations whose last ad gets δ or more. */
function bestByDefinition(auction, slots, tuning, delta = ZERO) {
  const colorings = coloringsOf(auction.ads.length, slots, tuning);
  const allowed = gaplessAllocations(auction, slots).filter(
    (each) =>
      colorings.some((coloring) => isColorful(adsIn(each), coloring)) &&
      attention(auction, each)[lastFilled(each)].gte(delta),
  );
  return firstBest(allowed, (each) => welfare(auction, each));
}

describe('colorings', () => {
  it.each([
    [1, 1],
    [5, 1],
    [6, 6],
    [7, 2],
    [9, 3],
    [10, 4],
    [8, 5],
  ])('the perfect family for %i ads and %i colors makes every such set colorful', (ads, colors) => {
    const family = coloringsOf(ads, colors, { colorings: 'perfect' });
    const sets = [...tuples([false, true], ads)]
      .map((chosen) => range(0, ads - 1).filter((ad) => chosen[ad]))
      .filter((set) => set.length === colors);
    expect(sets.filter((set) => !family.some((each) => isColorful(set, each)))).toEqual([]);
    expect(new Set(family.flat())).toEqual(new Set(range(0, colors - 1)));
  });

  it('never passes off a family that was cut short as the whole', () => {
    const plan = planColorings(30, 4, { colorings: 'perfect' });
    const cut = [...plan.colorings(new Watch({ shouldStop: () => true }))];
    expect(coloringsOf(30, 4, { colorings: 'perfect' }).length).toBeGreaterThan(cut.length);
  });

  it('draws enough random ones for the failure probability', () => {
    for (const [colors, chance] of [
      [2, HALF],
      [3, exact(6, 27)],
      [4, exact(24, 256)],
    ]) {
      for (const failure of [HALF, exact(1, 10), exact(1, 1000)]) {
        const count = coloringsOf(8, colors, { failure }).length;
        expect(ONE.sub(chance).pow(count).lte(failure)).toBe(true);
      }
    }
  });

  it('draws them uniformly, and by the seed alone', () => {
    const draw = (seed) => coloringsOf(3, 3, { failure: parseExact('1e-200'), seed });
    const colorful = draw(1).filter((coloring) => isColorful([0, 1, 2], coloring));
    expect(colorful.length / draw(1).length).toBeCloseTo(6 / 27, 1);
    expect(draw(1)).toEqual(draw(1));
    expect(draw(1)).not.toEqual(draw(2));
  });
});

describe('color-coding', () => {
  it('rounds exactly, also at and beside a power of the base', () => {
    const hair = parseExact('1e-60');
    for (const base of [HALF, exact(59, 60)]) {
      for (const exponent of [1, 2, 7, 16]) {
        const power = base.pow(exponent);
        const gammas = [power.add(hair), power, power.sub(hair)];
        const expected = [exponent - 1, exponent, exponent];
        expect(gammas.map((gamma) => capacityOf(gamma, base))).toEqual(expected);
        expect(gammas.map((gamma) => countedCapacity(gamma, base))).toEqual(expected);
      }
    }
  });

  it('is optimal, and says so, with every approximation off', () => {
    for (const auction of drawn({}, 60)) {
      const off = { topSlots: 'all', delta: ZERO, epsilon: ZERO, colorings: 'perfect' };
      const { value, optimal } = run(colorCoding, auction, off);
      expect([value, optimal]).toEqual([bruteForce(adAd, auction).value, true]);
    }
  });

  it.each([{ topSlots: 2 }, { delta: HALF }, { epsilon: HALF }, { colorings: 'random' }])(
    'claims no optimum with %o',
    (change) => {
      const off = { topSlots: 'all', delta: ZERO, epsilon: ZERO, colorings: 'perfect' };
      expect(run(colorCoding, uniform(4, 3), { ...off, ...change }).optimal).toBe(false);
    },
  );

  it('picks the very allocation that the definition does', () => {
    for (const [seed, auction] of drawn({}, 180).entries()) {
      const delta = [ZERO, exact(1, 4), HALF, exact(1, 10), ONE][seed % 5];
      const roundingBase = [undefined, HALF, exact(4, 5)][seed % 3];
      const rounding = roundingBase ? { roundingBase } : { epsilon: ZERO };
      const tuning = { topSlots: 'all', failure: HALF, seed, delta, ...rounding };
      const seen = roundingBase ? rounded(auction, roundingBase) : auction;
      const slots = Math.min(auction.ads.length, auction.slots);
      expect(run(colorCoding, auction, tuning).solution).toEqual(
        bestByDefinition(seen, slots, tuning, delta),
      );
    }
  });

  it('states its choices and its guarantee', () => {
    expect(run(colorCoding, uniform(9, 6), { colorings: 'random' }).details).toEqual({
      topSlots: 4,
      colorings: 'random',
      coloringsTried: 75,
      failureProbability: '1/1000',
      guaranteedRatio: '27/100',
      delta: '1/10',
      roundingBase: '39/40',
    });
    const topSlots = [1, 2, 3, 4, 5, 8, 9].map(
      (ads) => run(colorCoding, uniform(ads, 9)).details.topSlots,
    );
    expect(topSlots).toEqual([1, 1, 2, 2, 3, 3, 4]);
  });

  it.each([
    [{ delta: exact(2) }, /δ is 2; use/],
    [{ epsilon: ONE }, /ε is 1; use/],
    [{ roundingBase: ONE }, /rounding base is 1; use/],
    [{ roundingBase: HALF, epsilon: HALF }, /give only one/],
    [{ failure: ZERO }, /failure probability is 0; use/],
    [{ topSlots: 0 }, /K′ is 0; use/],
    [{ epsilon: parseExact('1e-9') }, /bits; raise ε/],
  ])('refuses the tuning %#', (tuning, message) => {
    expect(() => run(colorCoding, uniform(4, 3), tuning)).toThrow(message);
  });

  it('counts long numbers as more work and more memory', () => {
    const fine = { epsilon: exact(1, 500) };
    expect(() => run(colorCoding, uniform(128, 10), fine)).toThrow(/numbers have \d+ bits/);
    expect(() => new Watch({}).holds(100_000)).not.toThrow();
    expect(() => new Watch({}, 100_000).holds(100_000)).toThrow(/would hold over/);
  });

  it('refuses a shorter window', () => {
    expect(() => run(colorCoding, { ...uniform(4, 3), window: 1 })).toThrow(/needs window K/);
  });
});

describe('window-color-coding', () => {
  const rules = [1, 2, 3, 'K'].map((window) => ({ window, reset: false }));

  it('picks the first best allocation of its range', () => {
    for (const [seed, auction] of drawn({ rules, slots: [2, 5] }, 80).entries()) {
      const tuning = { topSlots: 'all', failure: HALF, seed };
      const slots = Math.min(auction.ads.length, auction.slots);
      expect(run(windowColorCoding, auction, tuning).solution).toEqual(
        bestByDefinition(auction, slots, tuning),
      );
    }
  });

  it('is optimal on all slots, also against allocations with gaps', () => {
    for (const auction of drawn({ rules, maxAds: 4, slots: [3, 5] }, 50)) {
      const { value, optimal } = run(windowColorCoding, auction, { topSlots: 'all' });
      expect([value, optimal]).toEqual([bruteForce(adAd, auction).value, true]);
    }
  });
});

it.each([
  [colorCoding, 'K'],
  [windowColorCoding, 2],
  [windowColorCoding, 3],
])('keeps every start that can still win, case %#', (algorithm, window) => {
  for (const seed of range(1, 80)) {
    const auction = contested({ ...uniform(1, 1), window }, seededRandom(seed));
    const { value } = run(algorithm, auction, { topSlots: 'all', delta: ZERO, epsilon: ZERO });
    expect(value).toEqual(solveExactly(adAd, auction).value);
  }
});

describe.each([colorCoding, windowColorCoding])('$id', (algorithm) => {
  it('refuses reset, and work that cannot finish', () => {
    expect(() => run(algorithm, { ...uniform(3, 2), reset: true })).toThrow(/needs no reset/);
    expect(() => run(algorithm, uniform(640, 10))).toThrow(/would have about .* steps.*lower K′/);
    expect(() => run(algorithm, uniform(3001, 2))).toThrow(/up to 3000 ads/);
    expect(() => run(algorithm, uniform(40, 40), { topSlots: 'all' })).toThrow(InputError);
  });

  it('stops within a coloring when told to, and then guarantees nothing', () => {
    const { solution, optimal, details } = run(algorithm, uniform(24, 24), {
      topSlots: 'all',
      shouldStop: () => true,
      secondsLeft: () => 0,
    });
    expect(adsIn(solution).length).toBeGreaterThan(1);
    expect([optimal, details.guaranteedRatio]).toEqual([false, undefined]);
  });

  it('reports progress after each coloring', () => {
    const reports = [];
    run(algorithm, uniform(4, 2), {
      failure: exact(1, 5),
      onProgress: (...report) => reports.push(report),
    });
    expect(reports).toEqual([
      [1, 4],
      [2, 4],
      [3, 4],
      [4, 4],
    ]);
  });
});
