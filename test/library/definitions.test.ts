import {
  audit,
  check,
  compare,
  defineAlgorithm,
  defineClaim,
  defineFamily,
  defineProblem,
  defineReduction,
  exact,
  forAll,
  fromJson,
  graphs,
  InputError,
  NoSolutionError,
  optimum,
  problems,
  reduce,
  reductions,
  solve,
  toJson,
} from 'hardcheck';
import { describe, expect, test } from 'vitest';
import { independentSet, vertexCover } from '../../examples/independent-set-to-vertex-cover.ts';
import { correct, QUICK, refuted, troubles } from './helpers.ts';

const triangle = {
  vertices: [0, 1, 2],
  edges: [
    [0, 1],
    [0, 2],
    [1, 2],
  ],
};
const smallGraphs = { name: 'graphs', all: graphs().all, upTo: 4 };

describe('options', () => {
  const padded = (options) =>
    defineReduction({
      ...correct,
      options,
      instance: (graph, { extra = 0 }) => ({ ...graph, extra }),
    });

  test.each([[['extra']], [{ extra: { type: 'integer', min: 1 } }]])(
    'declared as %j reach the maps',
    (options) => {
      expect(reduce(padded(options), triangle, { extra: 3 })).toMatchObject({
        target: { extra: 3 },
        options: { extra: 3 },
      });
      expect(padded(options).instance(triangle).extra).toBe(0);
    },
  );

  test('are held to their types, and to the declared names', () => {
    const typed = padded({ extra: { type: 'integer', min: 1 } });
    expect(() => reduce(typed, triangle, { extra: 0 })).toThrow(/extra: .*from 1/);
    expect(() => reduce(typed, triangle, { extras: 1 })).toThrow(/takes no option extras/);
    expect(() => padded({ extra: { type: 'float' } })).toThrow(/option extra: type/);
  });

  test('called gamma is a fraction, as it was before options had types', () => {
    expect(reduce(padded(['gamma']), triangle, { gamma: '1/3' }).options.gamma).toEqual(
      exact(1, 3),
    );
  });

  test('may be left out of a direct call of a built-in map', () => {
    const graph = fromJson(problems.atsp12, { vertices: ['a', 'b'] });
    expect(reductions.atspToAuction.instance(graph).slots).toBe(2);
  });
});

describe('a changed copy of a built-in problem', () => {
  const formula = { variables: 2, clauses: [[1], [-1], [2]] };
  const trueClauses = ({ clauses }, assignment) =>
    exact(
      clauses.filter(([literal]) => assignment.includes(Math.abs(literal) - 1) === literal > 0)
        .length,
    );

  test.each([
    ['value', { value: trueClauses }, '2'],
    ['goal', { goal: 'minimise', value: trueClauses }, '1'],
    [
      'test of feasibility',
      { value: trueClauses, infeasibility: (_, chosen) => (chosen.includes(1) ? 'no' : undefined) },
      '1',
    ],
  ])('with another %s is solved as what it now is', async (_, changes, best) => {
    const copy = { ...problems.sat, ...changes };
    expect(optimum(copy, formula).toFraction()).toBe(best);
    expect(await solve(copy, formula)).toMatchObject({ value: exact(Number(best)), optimal: true });
    await expect(solve(copy, formula, { algorithm: 'milp' })).rejects.toThrow(/has no MILP/);
  });

  test('keeps the solver when only its words change', async () => {
    const many = { variables: 200, clauses: [[200]] };
    expect((await solve({ ...problems.sat, id: 'mine', title: 'Mine' }, many)).optimal).toBe(true);
  });
});

describe('solve', () => {
  const never = (candidates) => defineProblem({ id: 'never', candidates, feasible: () => false });

  test('tells a NO instance from a time-out', async () => {
    const no = await solve(
      never(() => [1, 2]),
      0,
    ).catch((error) => error);
    expect([no instanceof NoSolutionError, no instanceof InputError, no.proven]).toEqual([
      true,
      true,
      true,
    ]);
    function* endless() {
      for (;;) yield 0;
    }
    await expect(solve(never(endless), 0, { timeLimit: 0.01 })).rejects.toMatchObject({
      proven: false,
    });
  });

  test('gives a result that JSON can hold', async () => {
    const halves = defineProblem({
      id: 'halves',
      goal: 'minimize',
      candidates: () => [3n, 1n],
      feasible: () => true,
      value: (_, n) => exact(n, 2),
    });
    expect(JSON.parse(JSON.stringify(await solve(halves, 0)))).toEqual({
      solution: '1',
      value: '1/2',
      optimal: true,
    });
  });

  test('does not call the answer of a stopped solver optimal', async () => {
    const solver = (graph, budget) => {
      while (!budget.spend(1));
      return { solution: graph.vertices };
    };
    const slow = defineProblem({ ...vertexCover.definition, solve: solver });
    expect(await solve(slow, triangle, { timeLimit: 0.01 })).toMatchObject({
      value: exact(3),
      optimal: false,
    });
  });
});

test('a wrong solver makes a check unknown, and never refutes the reduction', async () => {
  const target = defineProblem({
    ...vertexCover.definition,
    solve: (graph) => ({ solution: graph.vertices }),
  });
  const found = await troubles({ ...correct, target }, { ...QUICK, mostCandidates: 6 });
  expect(found['back-map']).toMatchObject({
    verdict: 'unknown',
    reason: expect.stringMatching(/solver of vertex-cover is wrong/),
  });
  expect(Object.values(found).map(({ verdict }) => verdict)).not.toContain('refuted');
});

test('audit refuses a search of no runs', () =>
  expect(audit('greedy', { runs: 0 })).rejects.toThrow(/runs: .*1 or more/));

test.each(['≠', '!='])('compare takes %s', async (relation) => {
  const differs = (limit) =>
    defineClaim({
      id: 'c',
      statements: [
        forAll({
          id: 's',
          text: 'm ≠ k',
          cases: smallGraphs,
          check: ({ edges }) => compare('m', edges.length, relation, 'k', limit),
        }),
      ],
    });
  expect([await refuted(differs(7)), await refuted(differs(6))]).toEqual([[], ['s']]);
});

test('a given that answers with a reason is not met', async () => {
  const given = ({ edges }) => edges.length > 0 || 'it has no edge';
  const statement = forAll({
    id: 's',
    text: 'τ ≥ 1',
    cases: smallGraphs,
    given,
    check: (graph) => optimum(vertexCover, graph).gte(1),
  });
  expect(await troubles(defineClaim({ id: 'c', statements: [statement] }))).toEqual({});
});

test("the file of a user's instance is read back", () => {
  expect(toJson(vertexCover, triangle)).toEqual({
    version: 1,
    problem: 'vertex-cover',
    instance: triangle,
  });
  expect(fromJson(vertexCover, { instance: triangle })).toEqual(triangle);
  expect(() => fromJson(vertexCover, { instance: { vertices: [0], edges: [[0, 1]] } })).toThrow(
    /instance: edges\[0\]/,
  );
});

describe('an algorithm', () => {
  const matched = ({ edges }) =>
    edges.reduce(
      (cover, edge) => (edge.some((v) => cover.includes(v)) ? cover : cover.concat(edge)),
      [],
    );
  const algorithm = (changes) =>
    defineAlgorithm({
      id: 'matched',
      problem: vertexCover,
      instances: smallGraphs,
      ratio: 2,
      solve: matched,
      ...changes,
    });

  test.each([
    ['that is right', {}, []],
    ['with too good a ratio', { ratio: '3/2' }, ['ratio']],
    [
      'with a ratio by the instance',
      { ratio: ({ edges }) => (edges.length === 6 ? 1 : 2) },
      ['ratio'],
    ],
    [
      'that pays where the optimum is 0',
      { ratio: 100, solve: ({ vertices }) => vertices },
      ['ratio'],
    ],
    ['that is infeasible', { solve: () => [] }, ['feasible']],
    [
      'that throws',
      { solve: ({ edges }) => [...edges[0], ...matched({ edges })].slice(2) },
      ['feasible'],
    ],
    ['that empties its input', { solve: (graph) => graph.edges.splice(0) && [] }, ['feasible']],
    [
      'for a maximum',
      { problem: independentSet, ratio: '1/3', solve: ({ vertices }) => vertices.slice(0, 1) },
      ['ratio'],
    ],
  ])('%s has these refuted', async (_, changes, names) =>
    expect(await refuted(algorithm(changes))).toEqual(names),
  );

  test('is tried only within its class', async () => {
    const instanceClass = [{ name: 'an edge', holds: ({ edges }) => edges.length > 0 }];
    expect(
      await troubles(algorithm({ ratio: 4, solve: ({ vertices }) => vertices, instanceClass })),
    ).toEqual({});
  });

  test('runs in solve', async () => {
    expect(await solve(vertexCover, triangle, { algorithm: algorithm({}) })).toEqual({
      solution: [0, 1],
      value: exact(2),
      optimal: false,
    });
  });

  test.each([
    [{ ratio: 0.3 }, /ratio: 0.3 is not exact/],
    [{ ration: 2 }, /did you mean ratio/],
    [{ problem: 'vertex-cover' }, /problem is no problem/],
  ])('with %j is refused', (changes, message) => expect(() => algorithm(changes)).toThrow(message));
});

describe('a family', () => {
  const verdict = async (generate) =>
    (await check(defineFamily({ id: 'f', problem: vertexCover, generate }), { ...QUICK, runs: 30 }))
      .statements[0].verdict;
  const known = (solution) => () => ({ instance: triangle, known: { solution, argument: 'So.' } });
  let calls = 0;

  test.each([
    ['with a true optimum', known([0, 1]), 'survived'],
    ['with a false optimum', known([0, 1, 2]), 'refuted'],
    ['with an infeasible solution', known([0]), 'refuted'],
    [
      'that does not follow its seed',
      () => ({ instance: { vertices: [calls++], edges: [] } }),
      'refuted',
    ],
  ])('%s', async (_, generate, expected) => expect(await verdict(generate)).toBe(expected));
});
