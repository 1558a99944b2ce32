import { check, defineClaim, forAllReals } from 'hardcheck';
import { expect, test } from 'vitest';

const CASES = [
  ['survived', [], 'a^2 + b^2 >= 2*a*b'],
  ['survived', ['a > 0', 'b > 0'], 'a/b + b/a >= 2'],
  ['survived', '1/a > 0', 'a > 0'],
  ['survived', [], 'min(a, max(a, b)) = a and abs(a) >= a'],
  ['survived', 'a*b = 0', 'a = 0 or b = 0'],
  ['refuted', [], 'a^2 + b^2 > 2*a*b'],
  // Only in a sliver that no sampling would meet.
  ['refuted', [], '(1000003*a - 7)^2 + b^2 >= 1/10^20'],
  ['refuted', 'a < 0', '-a^2 >= 0'],
  ['unknown', [], 'a^2 != 2'],
  ['unknown', 'a > 1 and a < 0', 'a = 5'],
  ['unknown', [], 'a/a = 1'],
];

test('Z3 decides statements over the reals, also from two checks at once', async () => {
  const statements = CASES.map(([, given, goal], id) =>
    forAllReals({ id: `${id}`, variables: ['a', 'b'], given, check: goal }),
  );
  const claim = defineClaim({ id: 'reals', statements });
  const [result, again] = await Promise.all([check(claim), check(claim)]);
  expect(result.statements.map(({ verdict }) => verdict)).toEqual(
    CASES.map(([verdict]) => verdict),
  );
  expect(result.statements.at(-1).reason).toMatch(/divides by zero at a = 0/);
  expect(again).toEqual(result);
});
