import {
  check,
  compare,
  compose,
  defineReduction,
  exact,
  optimum,
  reduce,
  reductions,
} from 'hardcheck';
import { describe, expect, test } from 'vitest';
import { independentSet, vertexCover } from '../../examples/independent-set-to-vertex-cover.ts';
import { applyChain } from '../../src/engine/chains/chains.ts';
import { correct, order, refuted, troubles } from './helpers.ts';

const n = ({ source }) => order(source);
const nMinus = (k) => (step) => n(step) - k;
const promising = (guarantee, change = {}) => defineReduction({ ...correct, guarantee, ...change });

/** The other way round, so that each kind is also tried from a minimum to a maximum. */
const reversed = (guarantee) =>
  promising(guarantee, { id: 'reversed', source: vertexCover, target: independentSet, growth: [] });

/** A new vertex without edges joins every independent set, and adds 1 to its size. */
const padded = (guarantee, problem = independentSet, change = {}) =>
  promising(guarantee, {
    id: 'padded',
    source: problem,
    target: problem,
    growth: [],
    instance: ({ vertices, edges }) => ({ vertices: [...vertices, vertices.length], edges }),
    forward: ({ source }, chosen) =>
      problem === independentSet ? [...chosen, order(source)] : chosen,
    back: ({ source }, chosen) => chosen.filter((v) => v < order(source)),
    ...change,
  });

const unchanged = { instance: (graph) => graph, forward: (_step, chosen) => chosen };
const gap = (no) => ({
  kind: 'gap',
  yes: { source: 3, target: nMinus(3) },
  no: { source: 3, target: nMinus(no) },
});
const complementary = (shift) => ({
  formula: 'the values add up to n',
  check: ({ step, sourceValue, targetValue }) =>
    compare('sum', sourceValue.add(targetValue), '=', 'n', n(step) + shift),
});

describe('a true guarantee survives:', () => {
  test.each([
    ['decision', promising({ kind: 'decision', source: 3, target: nMinus(3) })],
    ['decision, minimising', reversed({ kind: 'decision', source: 1, target: nMinus(1) })],
    ['gap', promising(gap(3))],
    ['optimum', promising({ kind: 'optimum', slope: -1, offset: n }, {})],
    ['affine, minimising', reversed({ kind: 'affine', slope: '-1', offset: n })],
    ['strict, minimising', padded({ kind: 'strict' }, vertexCover)],
    ['strict, maximising', padded({ kind: 'strict' }, independentSet, unchanged)],
    ['L', padded({ kind: 'l-reduction', alpha: 1, beta: 1 }, vertexCover)],
    [
      'inequalities',
      promising({ kind: 'inequalities', forward: complementary(0), back: complementary(0) }),
    ],
  ])('%s', async (_name, reduction) => {
    expect(await troubles(reduction)).toEqual({});
  });
});

describe('a false guarantee is refuted where it is false:', () => {
  const larger = {
    formula: 'no smaller',
    check: (facts) => facts.targetOptimum.gte(facts.sourceOptimum),
  };
  test.each([
    [
      'a threshold too hard',
      promising({ kind: 'decision', source: 3, target: nMinus(4) }),
      ['yes-instances', 'forward-map'],
    ],
    [
      'a threshold too easy',
      promising({ kind: 'decision', source: 3, target: nMinus(2) }),
      ['no-instances', 'back-map'],
    ],
    [
      'the same, minimising',
      reversed({ kind: 'decision', source: 1, target: nMinus(2) }),
      ['no-instances', 'back-map'],
    ],
    ['a gap too wide', promising(gap(2)), ['no-instances', 'back-map']],
    ['a wrong offset', padded({ kind: 'optimum' }), ['optima']],
    [
      'an optimum that is lost',
      padded({ kind: 'optimum', offset: 1 }, independentSet, { back: () => [] }),
      ['back-map'],
    ],
    ['a ratio that suffers', padded({ kind: 'strict' }), ['back-map']],
    [
      'a ratio that suffers, minimising',
      promising({ kind: 'strict' }, { source: vertexCover, target: independentSet, growth: [] }),
      ['back-map'],
    ],
    [
      'α too small',
      padded({ kind: 'l-reduction', alpha: '0.9', beta: 1 }, vertexCover),
      ['optima'],
    ],
    [
      'β too small',
      padded({ kind: 'l-reduction', alpha: 1, beta: '9/10' }, vertexCover),
      ['back-map'],
    ],
    ['a comparison', promising({ kind: 'inequalities', back: complementary(1) }), ['back-map']],
    ['a boolean', promising({ kind: 'inequalities', optima: larger }), ['optima']],
  ])('%s', async (_name, reduction, laws) => {
    expect(await refuted(reduction)).toEqual(laws);
  });
});

test('a back map that keeps only optima passes for `optimum`, and not for `affine`', async () => {
  const back = (step, cover) =>
    cover.length === n(step) - 1 && step.source.edges.length === 0 ? [] : correct.back(step, cover);
  const line = { slope: -1, offset: n };
  const sourceClass = [{ name: 'two vertices', holds: (graph) => order(graph) >= 2 }];
  expect(await refuted(promising({ kind: 'optimum', ...line }, { back, sourceClass }))).toEqual([]);
  expect(await refuted(promising({ kind: 'affine', ...line }, { back, sourceClass }))).toEqual([
    'back-map',
  ]);
});

test('a decision without a single NO instance is unknown', async () => {
  const found = await troubles(promising({ kind: 'decision' }));
  expect(Object.keys(found)).toEqual(['no-instances']);
  expect(found['no-instances']).toMatchObject({ verdict: 'unknown', cases: 0 });
});

test('thresholds that leave no gap are named', async () => {
  expect((await troubles(promising(gap(4))))['no-instances'].reason).toContain('there is no gap');
});

test('a slope that turns the order round is named', async () => {
  const found = await troubles(promising({ kind: 'affine' }));
  expect(found['back-map'].reason).toContain('must be negative');
});

test('a check that answers with something else does not pass', async () => {
  const found = await troubles(
    promising({ kind: 'inequalities', back: { formula: 'f', check() {} } }),
  );
  expect(found['back-map'].reason).toContain('must return a boolean');
});

describe('compose', () => {
  const decision = (source, target) => ({ kind: 'decision', source, target });
  const l = (alpha, beta) => padded({ kind: 'l-reduction', alpha, beta }, vertexCover);
  const plusOne = (kind) => padded({ kind, offset: 1 });

  test.each([
    ['lines', plusOne('affine'), correct],
    ['a decision and a line', padded(decision(3, 4)), correct],
    ['an optimum and a line', plusOne('optimum'), correct],
    ['decisions', padded(decision(3, 4)), promising(decision(4, nMinus(4)))],
    [
      'gaps',
      padded({ kind: 'gap', yes: { source: 3, target: 4 }, no: { source: 3, target: 4 } }),
      promising({
        kind: 'gap',
        yes: { source: 4, target: nMinus(4) },
        no: { source: 4, target: nMinus(4) },
      }),
    ],
    [
      'strict ones',
      padded({ kind: 'strict' }, vertexCover),
      padded({ kind: 'strict' }, vertexCover),
    ],
  ])('joins %s', async (_name, first, second) => {
    expect(await troubles(compose(first, second))).toEqual({});
  });

  describe('a decision and then an optimum', () => {
    const first = padded(decision(3, 4));
    // Only largest sets are mapped well, which is all that `optimum` promises.
    const isLargest = (graph, chosen) => optimum(independentSet, graph).equals(chosen.length);
    const second = (back) =>
      padded({ kind: 'optimum', offset: 1 }, independentSet, {
        forward: ({ source }, chosen) =>
          isLargest(source, chosen) ? [...chosen, order(source)] : [],
        back,
      });
    const onlyBest = ({ source, target }, chosen) =>
      isLargest(target, chosen) ? chosen.filter((v) => v < order(source)) : [];

    test('promise only what their links do of the witnesses', async () => {
      expect(await troubles(second(onlyBest))).toEqual({});
      const chain = compose(first, second(onlyBest));
      expect(await troubles(chain)).toEqual({});
      expect(await troubles(compose(chain, padded(decision(5, 6))))).toEqual({});
    });

    test('still hold the back map to the optimal witnesses', async () => {
      expect(
        await refuted(
          compose(
            first,
            second(() => []),
          ),
        ),
      ).toEqual(['back-map']);
    });
  });

  test('carries no decision through bounds that lose at its threshold', async () => {
    const line = (offset) => ({
      formula: `+ ${offset}`,
      bound: () => ({ slope: exact(1), offset: exact(offset) }),
    });
    const loose = padded({ forward: line(0), back: line(-1) });
    expect(await troubles(loose)).toEqual({});
    expect(await refuted(compose(padded(decision(3, 4)), loose))).toEqual([]);
  });

  test('on the command line, thresholds that do not meet void the guarantee', () => {
    const graph = { vertices: [0, 1], edges: [] };
    const holds = (threshold) =>
      applyChain([padded(decision(3, 4)), padded(decision(threshold, threshold + 1))], graph)
        .guarantee.holds;
    expect([holds(4), holds(3)]).toEqual([true, false]);
  });

  test('multiplies α and β', () => {
    const { alpha, beta } = compose(l(2, 5), l(3, 7)).guarantee;
    expect([String(alpha), String(beta)]).toEqual(['6', '35']);
  });

  test('refutes a chain whose thresholds do not meet', async () => {
    expect(
      await refuted(compose(padded(decision(3, 4)), promising(decision(3, nMinus(3))))),
    ).toContain('no-instances');
  });

  test('pulls a decision back through a line', async () => {
    const chain = compose(plusOne('affine'), promising(decision(4, nMinus(4))));
    const step = reduce(chain, { vertices: [0, 1], edges: [] });
    expect([chain.guarantee.kind, `${chain.guarantee.source(step)}`]).toEqual(['decision', '3']);
    expect((await check(chain, { runs: 1 })).ok).toBe(true);
  });

  test('asks for the guarantee of mixed kinds, and checks the one given', async () => {
    const [first, second] = [plusOne('optimum'), promising(decision(4, nMinus(4)))];
    expect(() => compose(first, second)).toThrow(/as a third argument/);
    expect((await check(compose(first, second, decision(3, nMinus(3))), { runs: 1 })).ok).toBe(
      true,
    );
  });

  test('refuses problems that do not meet', () => {
    expect(() => compose(reductions.atspToAuction, correct)).toThrow(/starts from independent-set/);
  });
});
