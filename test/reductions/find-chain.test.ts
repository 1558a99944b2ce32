import { expect, test } from 'vitest';
import { defineProblem } from '../../src/core/define-problem.ts';
import { defineReduction } from '../../src/core/define-reduction.ts';
import { exact } from '../../src/core/exact.ts';
import { range, repeat } from '../../src/core/lists.ts';
import { lookUp } from '../../src/core/lookup.ts';
import { applyChain } from '../../src/engine/chains/chains.ts';
import { findChain } from '../../src/engine/chains/find-chain.ts';
import { chainOf, instanceFromJson, named, problems, reductions } from '../built-in.ts';

const chainTo = (posed, to, options = {}, among = reductions) =>
  findChain(posed, lookUp('problem', problems, to), among, Object.keys(options), () => options);

const formula = instanceFromJson({ problem: 'sat', variables: 1, clauses: [[1]] });
const path = instanceFromJson({
  problem: 'longest-path',
  vertices: ['a', 'b'],
  arcs: [['a', 'b']],
});
const auction = (changes) =>
  instanceFromJson({
    problem: 'fne-aa',
    slots: 3,
    window: 1,
    reset: false,
    ads: [{ id: 'a' }, { id: 'b' }],
    ...changes,
  });

test.each([
  ['sat-to-atsp', formula, 'atsp12', {}],
  ['sat-to-atsp,atsp-to-auction', formula, 'fne-aa', {}],
  ['sat-to-atsp,atsp-to-gamma-min', formula, 'fne-aa', { gamma: exact(1, 3) }],
  ['sat-to-matching,matching-to-slot-ad', formula, 'fne-sa', {}],
  ['sat-to-atsp,atsp-to-gamma-min,auction-to-packing', formula, 'set-packing', {}],
  ['auction-to-packing', auction({ gammaDefault: '1/2' }), 'set-packing', {}],
  ['binary-to-gamma-min,auction-to-packing', auction(), 'set-packing', {}],
])('%s is found, with its guarantee', (via, posed, to, options) => {
  const chain = chainTo(posed, to, options);
  expect([chain.via.join(), chain.guarantee.holds]).toEqual([via, true]);
  expect(chain.step.target).toEqual(chainOf(chain.via).instance(posed.instance, options));
});

test('a chain without a guarantee is the last resort', () => {
  const { via, guarantee } = chainTo(auction({ reset: true }), 'set-packing');
  expect(via.join()).toBe('reset-to-no-reset,binary-to-gamma-min,auction-to-packing');
  expect(guarantee.violation.condition).toMatch(/unit values/);
});

test('a longer chain whose guarantee holds beats a shorter one whose guarantee is void', () => {
  const [printed, repaired] = named(['auction-to-packing-as-printed', 'auction-to-packing']);
  const [raise] = named(['binary-to-gamma-min']);
  const fromAny = { ...printed, sourceClass: [] };
  expect(chainTo(auction(), 'set-packing', {}, [fromAny]).guarantee.holds).toBe(false);
  const { via } = chainTo(auction(), 'set-packing', {}, [fromAny, raise, repaired]);
  expect(via).toEqual([raise.id, repaired.id]);
});

test.each([
  [/no problem "fne-ab" \(did you mean fne-aa\?\)/, formula, 'fne-ab', {}],
  [/instance of sat already/, formula, 'sat', {}],
  [/leads from sat to cascade; choose from atsp12, 3dm, .*fne-aa/, formula, 'cascade', {}],
  [/no chain from sat to 3dm takes --slots/, formula, '3dm', { slots: 3 }],
  [/after longest-path-to-auction: auction-to-packing needs complete/, path, 'set-packing', {}],
])('refuses with %s', (cause, posed, to, options) => {
  expect(() => chainTo(posed, to, options)).toThrow(cause);
});

test('what would pass a limit is refused before it is built', () => {
  const long = { variables: 1, clauses: [repeat(1, 250_000)] };
  expect(() => applyChain(named(['sat-to-atsp']), long)).toThrow(/they are 250002/);
  const system = { x: ['x'], y: ['y'], z: ['z'], triples: repeat([0, 0, 0], 500_000) };
  expect(() => applyChain(named(['matching-to-slot-ad']), system)).toThrow(/2000001 slots/);
});

test('the shortest chain is found without listing the others', () => {
  // Between 14 problems that all reduce to each other, the chains could never be listed.
  const web = range(0, 13).map((id) =>
    defineProblem({ id: `p${id}`, candidates: () => [0], feasible: () => true }),
  );
  const among = web.flatMap((source) =>
    web
      .filter((target) => target !== source && !(source === web[0] && target === web[13]))
      .map((target) =>
        defineReduction({
          id: `${source.id}-${target.id}`,
          source,
          target,
          guarantee: { kind: 'decision' },
          instance: (x) => x,
        }),
      ),
  );
  expect(findChain({ problem: web[0], instance: 0 }, web[13], among).via).toEqual([
    'p0-p1',
    'p1-p13',
  ]);
});
