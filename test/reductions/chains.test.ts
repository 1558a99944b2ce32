import { describe, expect, test } from 'vitest';
import { reductionLaws } from '../../proofs-check/parts/reduction-laws.ts';
import { guaranteeAt } from '../../src/core/applied-guarantee.ts';
import { formatBound } from '../../src/core/bound.ts';
import { digraph } from '../../src/core/digraph.ts';
import { evaluate } from '../../src/core/problem.ts';
import { applyReduction } from '../../src/core/reduction.ts';
import { DEFAULT_SETTINGS } from '../../src/engine/results.ts';
import { atsp12 } from '../../src/problems/graph/atsp12.ts';
import { digraphs } from '../../src/problems/graph/generators/digraph-domain.ts';
import { chainOf, checkStatement, instanceFromJson } from '../built-in.ts';

const TO_NO_RESET = ['atsp-to-auction', 'window-k-to-1', 'reset-to-no-reset'];
const square = digraph(
  ['a', 'b', 'c', 'd'],
  [0, 1, 2, 3].map((from) => [from, (from + 1) % 4]),
);

describe('Theorem 3, Proposition 6 and Proposition 7 in a chain', () => {
  const chain = chainOf(TO_NO_RESET);
  const graphs = digraphs(atsp12, 3);

  test.each(reductionLaws('', chain, { solutions: graphs, optima: graphs }))(
    'keep their combined promise: $id',
    async (law) => {
      const settings = { ...DEFAULT_SETTINGS, runs: 100, engines: ['random'] };
      expect((await checkStatement(law, settings)).verdict).toBe('survived');
    },
  );

  test('give the guarantee in numbers', () => {
    const { forward, back } = guaranteeAt(
      chain,
      applyReduction(chain, square, { slots: 5 }),
    ).bounds;
    expect(formatBound(forward, 'cost')).toBe('min(4, 10 − cost)');
    expect(formatBound(back, 'SW')).toBe('14 − 2·SW');
  });
});

test('Proposition 7 into Theorem 4 names the missed hypothesis, and its maps still run', () => {
  const chain = chainOf([...TO_NO_RESET, 'binary-to-gamma-min']);
  const step = applyReduction(chain, square);
  expect(guaranteeAt(chain, step)).toEqual({
    holds: false,
    violation: {
      condition: 'unit values (every q·v = 1) for binary-to-gamma-min',
      reason: expect.stringMatching(/reset-to-no-reset, ad "pad1" has q·v = 0/),
    },
  });
  const allocation = chain.forward(step, [0, 1, 2, 3]);
  expect(evaluate(chain.target, step.target, allocation).toFraction()).toBe('4');
  expect(chain.back(step, allocation)).toEqual([0, 1, 2, 3]);
});

test.each([
  [['atsp-to-auction', 'reset-to-no-reset'], /after atsp-to-auction: .* needs window 1/],
  [['atsp-to-auction', 'atsp-to-auction'], /starts from atsp12, but .* ends in fne-aa/],
  [['longest-path-to-auction', 'window-k-to-1'], /needs reset/],
])('%j is refused with the reason', (ids, reason) => {
  expect(() => applyReduction(chainOf(ids), square)).toThrow(reason);
});

test("Proposition 7's new ads avoid the ids in use, and add nothing to the γ table", () => {
  const ads = [{ id: 'pad1' }, { id: 'pad3' }];
  const { instance } = instanceFromJson({
    problem: 'fne-aa',
    slots: 2,
    window: 1,
    reset: true,
    ads,
  });
  const chain = chainOf(['reset-to-no-reset']);
  const { target } = applyReduction(chain, instance);
  expect(target.ads.map(({ id }) => id)).toEqual(['pad1', 'pad3', 'pad2', 'pad4']);
  expect(chain.target.size(target).gammaEntries).toBe(0);
});
