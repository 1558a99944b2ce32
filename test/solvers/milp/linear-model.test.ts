import { beforeAll, describe, expect, test } from 'vitest';
import { exact, formatExact, ONE, parseExact, ZERO } from '../../../src/core/exact.ts';
import { inRelaxation, ModelBuilder } from '../../../src/core/linear-model.ts';
import { dualBound } from '../../../src/solvers/milp/dual-bound.ts';
import { guessFraction, toFloat } from '../../../src/solvers/milp/floats.ts';
import { loadHighs } from '../../../src/solvers/milp/highs.ts';
import { lpText } from '../../../src/solvers/milp/lp-text.ts';
import { relaxedOptimum } from '../../../src/solvers/milp/relaxation.ts';

const numbers = (typed) => typed.split(' ').map(parseExact);

/** Each row is its coefficients, a relation and a limit. */
function modelOf(goal, costs, ...rows) {
  const model = new ModelBuilder(goal);
  for (const [index, cost] of numbers(costs).entries()) model.binary(['x', index + 1], cost);
  for (const [coefficients, relation, limit] of rows) {
    model.require([...numbers(coefficients).entries()], relation, parseExact(limit));
  }
  return model;
}

beforeAll(loadHighs);

test('a point must meet every row and every bound, by however little it misses', () => {
  const model = modelOf('maximise', '1 1 1', ['1 1 0', '≤', '1'], ['1 -1 0', '=', '0']);
  expect(inRelaxation(model, numbers('1/2 1/2 1'))).toBe(true);
  for (const point of ['0.50001 0.50001 0', '0 1e-30 0', '0 0 -1e-30', '0 0 1.00001']) {
    expect(inRelaxation(model, numbers(point)), point).toBe(false);
  }
});

describe('the dual bound', () => {
  test('is tight for the optimal multipliers, and valid for any', () => {
    const model = modelOf('maximise', '3 2', ['1 1', '≤', '3/2'], ['1 0', '≤', '9']);
    expect(dualBound(model, numbers('2 0'))).toEqual(exact(4));
    for (const multipliers of ['0 0', '5 1', '2 -1', '-7 -7']) {
      expect(dualBound(model, numbers(multipliers)).gte(exact(4)), multipliers).toBe(true);
    }
  });

  test('is a lower bound when minimising', () => {
    const model = modelOf('minimise', '3 2', ['1 1', '=', '3/2'], ['1 0', '≤', '9']);
    expect(dualBound(model, numbers('3 0'))).toEqual(exact(7, 2));
    expect(dualBound(model, numbers('3 -1')).lte(exact(7, 2))).toBe(true);
  });
});

describe('the optimum of a relaxation', () => {
  test.each(['1', '1/7', '1e-500', '1e500'])('comes back in fractions, at a cost of %s', (cost) => {
    const model = modelOf('maximise', `${cost} ${cost}`, ['2 1', '≤', '1'], ['1 2', '≤', '1']);
    const { point, value } = relaxedOptimum(model);
    expect(point.map(formatExact)).toEqual(['1/3', '1/3']);
    expect(value).toEqual(parseExact(cost).mul(exact(2, 3)));
  });

  test('is withheld when HiGHS drops a tiny coefficient', () => {
    expect(relaxedOptimum(modelOf('maximise', '1 1', ['1 1e-12', '≤', '1']))).toBeUndefined();
  });

  test('is withheld, or right, when floats cannot tell two costs apart', () => {
    const larger = ONE.add(parseExact('1e-30'));
    for (const costs of [`1 ${formatExact(larger)}`, `${formatExact(larger)} 1`]) {
      const found = relaxedOptimum(modelOf('maximise', costs, ['1 1', '≤', '1']));
      expect(found?.value ?? larger).toEqual(larger);
    }
  });

  test('is withheld when there is no point', () => {
    expect(relaxedOptimum(modelOf('maximise', '1', ['1', '=', '2']))).toBeUndefined();
  });
});

test('floats and fractions convert, whatever their length', () => {
  expect(toFloat(exact(-(10n ** 400n) - 1n, 4n * 10n ** 400n))).toBe(-0.25);
  expect(toFloat(parseExact('1e-400'))).toBe(0);
  expect(guessFraction(-22 / 7 + 1e-10)).toEqual(exact(-22, 7));
  expect(guessFraction(5 / 13)).toEqual(exact(5, 13));
  expect(guessFraction(Number.NaN)).toEqual(ZERO);
});

test('LP text has generated names, and says how the objective is scaled', () => {
  const model = modelOf('maximise', '2e-40 0', ['1 -1/4', '≤', '1']);
  model.continuous(['f', 1, 2]);
  model.require([], '=', ZERO);
  expect(lpText(model)).toMatchInlineSnapshot(`
    "\\ objective = value * 1e42
    Maximize
     objective: + 200 x_1 + 0 x_2 + 0 f_1_2
    Subject To
     r_1: + 1 x_1 - 0.25 x_2 <= 1
     r_2: + 0 x_1 = 0
    Bounds
     0 <= x_1 <= 1
     0 <= x_2 <= 1
     0 <= f_1_2 <= 1
    Generals
     x_1
     x_2
    End
    "
  `);
});
