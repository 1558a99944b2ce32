import { forAllReals, toExact } from 'hardcheck';
import { expect, test } from 'vitest';
import { holds } from '../../src/core/assertion.ts';

const statement = (check) => forAllReals({ id: 's', variables: ['a', 'γ₁'], check });

test.each([
  ['-a^2 = -9', true],
  ['a - 1 - 1 = 1 and 12 / a / 2 == 2', true],
  ['2 + a*γ₁² = 2.75', true],
  ['0 < γ₁ ≤ 1 < a', true],
  ['0 < a <= 1', false],
  ['a < 0 and a > 9 or a != 2', true],
  ['a = 3 or a = 4 and a = 5', true],
  ['min(a, 2, 5) · max(γ₁, 0) = abs(2 − a)', true],
  ['(a + 1)**3 >= 65', false],
])('at a = 3 and γ₁ = 1/2, %s is %s', (check, expected) => {
  const point = new Map([
    ['a', toExact(3)],
    ['γ₁', toExact('1/2')],
  ]);
  expect(statement(check).check(point).every(holds)).toBe(expected);
});

test.each([
  ['2a > 0', /found "a" at character 2; give a relation such as <=, or \* for a product/],
  ['b > 0', /found "b".*one of a, γ₁/],
  ['a^0.5 > 0', /whole exponent/],
  ['a + 1', /ends too early/],
  ['a > 0) (assert false', /found "\)"/],
])('%s is refused', (check, message) => expect(() => statement(check)).toThrow(message));

test('a variable must be a name, given once', () => {
  for (const variables of [['a', 'a'], ['max'], ['a b']]) {
    expect(() => forAllReals({ id: 's', variables, check: '1 > 0' })).toThrow(/variables: /);
  }
});
