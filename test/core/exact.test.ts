import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { boundAt, composeBounds, formatBound } from '../../src/core/bound.ts';
import { exact, formatExact, parseExact, sum, times } from '../../src/core/exact.ts';

describe('parseExact', () => {
  test.each([
    ['0.1', '1/10'],
    ['42/40', '21/20'],
    ['-.5', '-1/2'],
    ['2.5E2', '250'],
    ['1e-30', `1/1${'0'.repeat(30)}`],
    ['9007199254740993', '9007199254740993'],
  ])('reads %s exactly', (typed, value) => {
    expect(formatExact(parseExact(typed))).toBe(value);
  });

  test.each([
    ['1/0', /divides by zero/],
    ['', /not a number/],
    ['NaN', /not a number/],
    ['0x10', /not a number/],
    ['1e999999999', /exponent/],
  ])('refuses %j', (typed, cause) => {
    expect(() => parseExact(typed)).toThrow(cause);
  });
});

describe('bounds', () => {
  const number = fc.integer({ min: -12, max: 12 }).map((top) => exact(top, 2));
  const bound = fc
    .record({
      slope: number.filter((slope) => !slope.equals(0)),
      offset: number,
      floor: fc.option(number, { nil: undefined }),
      cap: fc.option(number, { nil: undefined }),
    })
    .filter(({ floor, cap }) => floor === undefined || cap === undefined || floor.lte(cap));

  test('a composed bound equals one applied after the other', () => {
    const property = fc.property(bound, bound, number, (first, second, x) => {
      expect(boundAt(composeBounds(first, second), x)).toEqual(boundAt(second, boundAt(first, x)));
    });
    fc.assert(property, { seed: 1, numRuns: 1000 });
  });

  test('a bound reads as a formula', () => {
    const falling = { slope: exact(-2), offset: exact(11), cap: exact(5) };
    expect(formatBound(falling, 'cost')).toBe('min(5, 11 − 2·cost)');
  });
});

test('times and sum agree with fraction.js, also on long terms', () => {
  const term = fc.oneof(
    fc.bigInt(1n, 99n),
    fc.bigInt(1n, 99n).map((factor) => factor * 6n ** 120n),
  );
  const fraction = fc
    .tuple(fc.constantFrom(-1n, 0n, 1n, 1n), term, term)
    .map(([s, n, d]) => exact(s * n, d));
  const property = fc.property(fraction, fraction, fraction, (a, b, c) => {
    expect(times(a, b)).toEqual(a.mul(b));
    expect(sum([a, b, c])).toEqual(a.add(b).add(c));
  });
  fc.assert(property, { seed: 1 });
});
