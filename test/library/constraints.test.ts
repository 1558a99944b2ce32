import {
  defineClaim,
  defineProblem,
  defineReduction,
  forAll,
  graphs,
  optimum,
  solve,
  subsets,
} from 'hardcheck';
import { expect, test } from 'vitest';
import { range } from '../../src/core/lists.ts';
import { correct, troubles } from './helpers.ts';

// How a check treats a problem that is stated as constraints.

const COVER = {
  id: 'cover',
  goal: 'minimise',
  candidates: ({ vertices }) => subsets(vertices),
  feasible: ({ vertices, edges }, cover) =>
    cover.every((v) => vertices.includes(v)) &&
    edges.every((edge) => edge.some((v) => cover.includes(v))),
  value: (_graph, cover) => new Set(cover).size,
};

const coverWith = (further, fields = {}) =>
  defineProblem({
    ...COVER,
    constraints(graph, model) {
      const cover = model.subset(graph.vertices);
      for (const edge of graph.edges) model.clause(edge.map(cover.has));
      model.objective(cover.variables);
      further(graph, model, cover);
      return cover.decode;
    },
    ...fields,
  });
const nothing = () => {};

/** The correct reduction, to a graph with so many further isolated vertices. */
const padded = (target, extra, fields = {}) =>
  defineReduction({
    id: 'padded',
    source: correct.source,
    instances: correct.instances,
    target,
    guarantee: { kind: 'optimum', slope: -1, offset: ({ source }) => source.vertices.length },
    instance: ({ vertices, edges }) => ({ vertices: range(0, vertices.length + extra - 1), edges }),
    ...fields,
  });
const dropsAnEdge = (extra) => ({
  instance: ({ vertices, edges }) => ({
    vertices: range(0, vertices.length + extra - 1),
    edges: edges.slice(1),
  }),
});
const SMALL = { instances: graphs({ upTo: 3, randomUpTo: 4 }) };
const reasonsOf = async (reduction) =>
  Object.values(await troubles(reduction)).map(({ verdict, reason }) => `${verdict}: ${reason}`);

test('right constraints decide instances that are too large to list', async () => {
  expect(await troubles(padded(coverWith(nothing, SMALL), 40))).toEqual({});
  const found = await troubles(padded(coverWith(nothing, SMALL), 40, dropsAnEdge(40)));
  expect(found.optima.counterexample.instance.edges).toEqual([[0, 1]]);
});

const neverFirst = (_graph, model, cover) => model.atMost(0, cover.variables.slice(0, 1));

test.each([
  ['on the problem’s own instances', coverWith(neverFirst, SMALL), 40],
  ['on the outputs that can be listed', coverWith(neverFirst), 0],
  ['on the outputs that are nearly small enough', coverWith(neverFirst), 9],
])('constraints that are too tight are found out %s', async (_, target, extra) => {
  expect(await reasonsOf(padded(target, extra))).toEqual([
    expect.stringMatching(/^unknown: the constraints of cover are wrong/),
  ]);
});

test('constraints that are too tight only on large instances are found out by an image', async () => {
  const target = coverWith(
    (...given) => given[0].vertices.length > 30 && neverFirst(...given),
    SMALL,
  );
  const reasons = await reasonsOf(padded(target, 40, { forward: correct.forward }));
  expect(reasons).toContainEqual(
    expect.stringMatching(/constraints of cover are wrong: they miss/),
  );
  expect(reasons.filter((reason) => !reason.startsWith('unknown'))).toEqual([]);
});

test('constraints that could never be compared refute nothing', async () => {
  const instance = ({ vertices, edges }) => ({
    vertices: range(0, vertices.length + 39),
    edges: [...edges, [38, 39]],
  });
  expect(await reasonsOf(padded(coverWith(nothing), 40, { instance }))).toEqual([
    expect.stringMatching(/^unknown: .* give cover small instances/),
  ]);
});

test('a symmetry may be broken only where the model says so', async () => {
  // Of a lone edge, either end will do.
  const prefersSecond = ({ edges }, model, cover) =>
    edges.length === 1 && model.clause([cover.has(edges[0][1])]);
  expect(await reasonsOf(padded(coverWith(prefersSecond, SMALL), 40))).toEqual([
    expect.stringMatching(/only if model.mayBreakSymmetry/),
  ]);
  const guarded = (graph, model, cover) =>
    model.mayBreakSymmetry && prefersSecond(graph, model, cover);
  expect(await troubles(padded(coverWith(guarded, SMALL), 40))).toEqual({});
});

test('the back map gets poor solutions of a large instance', async () => {
  const back = ({ source }, cover) =>
    cover.length > 20 ? [-1] : source.vertices.filter((v) => !cover.includes(v));
  const target = coverWith(nothing, {
    ...SMALL,
    candidates: (graph) =>
      (function* () {
        yield* COVER.candidates(graph);
      })(),
  });
  expect(Object.keys(await troubles(padded(target, 40, { back })))).toEqual(['back-map']);
});

test('a claim that calls optimum is not refuted by constraints that are wrong on its cases', async () => {
  const problem = coverWith(
    (...given) => given[0].vertices.length > 10 && neverFirst(...given),
    SMALL,
  );
  // The first candidates are too small to be covers, so only the look before a refutation finds one.
  const stars = (order) => ({
    vertices: range(0, 13),
    edges: [
      [0, 1],
      [0, 2],
      [3, 4],
      [5, 6],
      [7, 8],
      [9, 10],
      [order % 2 ? 11 : 12, 13],
    ],
  });
  const cases = { all: (order) => [stars(order)], upTo: 1 };
  const statement = forAll({
    id: 'six',
    text: 'τ = 6',
    cases,
    check: (graph) => optimum(problem, graph).equals(6),
  });
  expect(await reasonsOf(defineClaim({ id: 'claim', statements: [statement] }))).toEqual([
    expect.stringMatching(/^unknown: the constraints of cover are wrong/),
  ]);
});

test('solve proves nothing that a few candidates contradict', async () => {
  const star = {
    vertices: [0, 1, 2],
    edges: [
      [0, 1],
      [0, 2],
    ],
  };
  await expect(solve(coverWith(neverFirst), star)).rejects.toThrow(
    /constraints of cover are wrong/,
  );
});

test('a hang on a drawn case leaves the other laws their listed ones', async () => {
  function back(step, cover) {
    while (step.source.vertices.length > 4);
    return correct.back(step, cover);
  }
  const forward = (step, chosen) =>
    step.source.edges.length === 1 ? [] : correct.forward(step, chosen);
  const found = await troubles(
    { ...correct, instances: graphs(), forward, back },
    { runs: 20, timeLimit: 1 },
  );
  expect(found['forward-map'].verdict).toBe('refuted');
});

test('optimum refuses wrong constraints', () => {
  const star = { vertices: range(0, 20), edges: range(1, 20).map((leaf) => [0, leaf]) };
  expect(`${optimum(coverWith(nothing, SMALL), star)}`).toBe('1');
  expect(() => optimum(coverWith(neverFirst, SMALL), star)).toThrow(
    /constraints of cover are wrong/,
  );
});
