import { expect, test } from 'vitest';
import { claims } from '../../proofs-check/index.ts';
import { FORMS } from '../../proofs-check/symbolic/index.ts';
import { exact, ONE, parseExact, sum } from '../../src/core/exact.ts';
import { seededRandom } from '../../src/core/random.ts';
import { adAd } from '../../src/problems/auction/problems.ts';
import { SymbolicAuction } from '../../src/problems/auction/symbolic/symbolic-auction.ts';
import { welfare } from '../../src/problems/auction/welfare.ts';

function evaluated(term, numbers) {
  const tokens = term.match(/[()]|[^\s()]+/g);
  function next() {
    const token = tokens.shift();
    if (token !== '(') return numbers.get(token) ?? parseExact(token);
    const [operator, operands] = [tokens.shift(), []];
    while (tokens[0] !== ')') operands.push(next());
    tokens.shift();
    return operator === '+' ? sum(operands) : operands.reduce((a, b) => a.mul(b), ONE);
  }
  return next();
}

test.each([1, 2, 'K'].flatMap((window) => [false, true].map((reset) => ({ window, reset }))))(
  'the symbolic welfare equals the exact one at any numbers: %j',
  (rules) => {
    const page = new SymbolicAuction({ ads: 3, slots: 4, ...rules });
    const random = seededRandom(1);
    const numbers = new Map(page.variables.map((name) => [name, exact(random.integer(1, 96), 97)]));
    const auction = page.at((name) => numbers.get(name));
    for (const allocation of adAd.solutions(auction)) {
      expect(evaluated(page.welfare(allocation), numbers)).toEqual(welfare(auction, allocation));
    }
  },
);

test('a number that is no product of variables is not read as one', () => {
  const page = new SymbolicAuction({ ads: 1, slots: 1, window: 1, reset: true });
  expect(() => page.term(exact(3))).toThrow(/no product/);
});

test('each form belongs to a statement', () => {
  const ids = claims.flatMap(({ statements }) => statements.map(({ id }) => id));
  expect(ids).toEqual(expect.arrayContaining([...FORMS.keys()]));
});
