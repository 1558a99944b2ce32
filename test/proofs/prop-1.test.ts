import { beforeAll, describe, expect, test } from 'vitest';
import { paperIlp } from '../../proofs-check/parts/paper-ilp.ts';
import { hasNoGap, RELAXED } from '../../proofs-check/parts/relaxed-auctions.ts';
import { wholePoints } from '../../proofs-check/parts/whole-points.ts';
import { proposition1 } from '../../proofs-check/prop-1.ts';
import { exact, ONE, parseExact, sum, ZERO } from '../../src/core/exact.ts';
import { inRelaxation, objectiveAt } from '../../src/core/linear-model.ts';
import { range } from '../../src/core/lists.ts';
import { unitAd } from '../../src/problems/auction/model.ts';
import { slotAd } from '../../src/problems/auction/problems.ts';
import { bruteForce } from '../../src/solvers/brute-force.ts';

const withValues = (values) => values.map((value, ad) => ({ ...unitAd(`${ad + 1}`), value }));

// N = 4, K = 3, w = (1, 1, 0, 0), and γ = 1 for ad 2 in slot 2 alone.
const example = {
  model: 'fne-sa',
  slots: 3,
  window: 1,
  reset: false,
  ads: withValues([ONE, ONE, ZERO, ZERO]),
  gamma: [new Map(), new Map([[1, ONE]]), new Map()],
  gammaDefault: ZERO,
};

beforeAll(proposition1.load);

describe('the gap at N = 4, K = 3', () => {
  test('half the walk (1, 2, 1) and half of (2, 3, 4) are feasible, and worth 3/2 against 1', () => {
    const { model } = paperIlp(example);
    const halves = ['x_1_1', 'x_2_1_2', 'x_3_2_1', 'x_1_2', 'x_2_2_3', 'x_3_3_4'];
    const point = model.variables.map(({ name }) => (halves.includes(name) ? exact(1, 2) : ZERO));
    expect(inRelaxation(model, point)).toBe(true);
    expect(objectiveAt(model, point)).toEqual(exact(3, 2));
    expect(bruteForce(slotAd, example).value).toEqual(ONE);
  });

  test('is found through HiGHS, and its parts hold the instance and the whole point', () => {
    expect(hasNoGap({ instance: example })).toMatchObject([
      { left: { value: exact(3, 2) }, right: { value: ONE } },
    ]);
    const [instance, shown] = RELAXED.printed.parts({ instance: example });
    expect(instance.json).toMatchObject({ problem: 'fne-sa', gamma: [[2, '2', '1']] });
    const { model } = paperIlp(example);
    const byName = new Map(shown.json.map((x) => [['x', x.slot, ...x.ads].join('_'), x.value]));
    const point = model.variables.map(({ name }) => parseExact(byName.get(name) ?? '0'));
    expect(inRelaxation(model, point)).toBe(true);
    expect(objectiveAt(model, point)).toEqual(exact(3, 2));
  });
});

test('a case whose optimum floats cannot confirm asserts nothing, so it is not counted', () => {
  const ads = withValues([ONE, ONE.add(parseExact('1e-30'))]);
  const checked = [ads, ads.toReversed()].map((order) =>
    hasNoGap({ instance: { ...example, slots: 1, gamma: [new Map()], ads: order } }),
  );
  expect(checked).toContainEqual([]);
});

test('the ILP has the printed variables and rows', () => {
  const { variables, rows } = paperIlp(example).model;
  const [ads, slots] = [4, 3];
  expect(variables).toHaveLength(ads + (slots - 1) * ads * (ads - 1));
  expect(rows).toHaveLength(ads + (slots - 1) * ads + slots);
});

describe.each([1, 2, 3])('with window %i', (window) => {
  test.each([false, true])('and reset %s, 0/1 points are allocations at their welfare', (reset) => {
    const gamma = range(1, 4).map(
      (slot) => new Map(range(0, 3).map((ad) => [ad, exact(1 + ad, 4 + slot)])),
    );
    const ads = withValues([2, 3, 5, 7].map((value) => exact(value)));
    const auction = { ...example, slots: 4, window, reset, ads, gamma };
    const { model, runs } = paperIlp(auction);
    const points = wholePoints(model).map((ones) => {
      const allocation = ones.map((variable) => runs[variable].occupants.at(-1));
      return `${allocation} ${sum(ones.map((one) => model.variables[one].cost)).toFraction()}`;
    });
    const allocations = [...slotAd.solutions(auction)]
      .filter((allocation) => reset || !allocation.includes(null))
      .map((allocation) => `${allocation} ${slotAd.value(auction, allocation).toFraction()}`);
    expect(points.sort()).toEqual(allocations.sort());
  });
});
