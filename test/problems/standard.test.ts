import { UndirectedGraph } from 'graphology';
import { karateClub } from 'graphology-generators/social/index.js';
import {
  arbitraries,
  check,
  evaluate,
  fc,
  fromGraphology,
  fromJson,
  graphs,
  optimum,
  partitions,
  permutations,
  problems,
  solve,
  toGraphology,
  toJson,
  withBound,
} from 'hardcheck';
import { describe, expect, test } from 'vitest';
import { casesOf } from '../../src/core/instance-domain.ts';
import { range } from '../../src/core/lists.ts';
import { solutionFromJson, solutionToJson } from '../../src/core/notation.ts';
import { instanceFigures } from '../../src/display/draw.ts';
import { compareOnOwnInstances } from '../../src/engine/solver-checks.ts';
import { unlabelledGraphs } from '../../src/generators/unlabelled-graphs.ts';
import { standardProblems } from '../../src/problems/standard.ts';
import { bruteForce } from '../../src/solvers/brute-force.ts';
import { solveExactly, unlessNoSolution } from '../../src/solvers/exact.ts';
import { json, refusal, scratchFolder } from '../helpers.ts';
import { correct, QUICK } from '../library/helpers.ts';

const file = scratchFolder();
const throughText = (value) => JSON.parse(JSON.stringify(value));

describe.each(Object.entries(standardProblems))('%s', (name, problem) => {
  // Where the instances are graphs, their vertices are any numbers.
  const arbitrary = problem.fromGraph
    ? graphs({ randomUpTo: 6, anyNames: true }).random
    : arbitraries[name];
  const instances = fc
    .sample(arbitrary, { seed: 1, numRuns: 60 })
    .filter((instance) => !(instance.jobs?.length > 6 || instance.numbers?.length > 9));

  test('is solved as by brute force', () => {
    const answers = instances.map((instance) => {
      const [found, best] = [solveExactly, bruteForce].map((method) =>
        unlessNoSolution(() => method(problem, instance)),
      );
      expect(found && [`${found.value}`, found.optimal]).toEqual(best && [`${best.value}`, true]);
      return String(best?.value);
    });
    expect(new Set(answers).size).toBeGreaterThan(1);
  });

  if (problem.constraints) {
    test('has constraints that allow every optimal solution', () => {
      expect(compareOnOwnInstances(problem)).toBe(true);
    });
  }

  test('has an example that is written, read and drawn with its solution', async () => {
    const { example: instance } = problem;
    const { solution } = await solve(problem, instance);
    expect(fromJson(problem, throughText(toJson(problem, instance)))).toEqual(instance);
    expect(
      solutionFromJson(problem, instance, throughText(solutionToJson(problem, instance, solution))),
    ).toEqual(solution);
    const [bare, marked] = [undefined, solution].map((each) =>
      instanceFigures({ problem, instance }, each),
    );
    expect(marked).not.toEqual(bare);
  });

  test.each([null, 'text', [0.5], [-1], [99, 99], [[0]]].map((each) => [each]))(
    'refuses the solution %j',
    (solution) => {
      expect(() => evaluate(problem, problem.example, solution)).toThrow(
        /no list|holds no|its length is/,
      );
    },
  );

  test('shrinks an instance only to valid ones', () => {
    const { domain } = casesOf(problem, []);
    const smaller = instances.slice(0, 10).flatMap((instance) => [...domain.smaller({ instance })]);
    expect(smaller.length).toBeGreaterThan(0);
    expect(smaller.filter(({ instance }) => problem.invalidity(instance))).toEqual([]);
  });
});

test('numbers of any size keep their digits, typed bare or as text', async () => {
  const text =
    '{"problem": "subset-sum", "instance": {"numbers": [9007199254740993, "9007199254740992", 2], "total": 9007199254740995}}';
  expect((await json('solve', file('huge.json', text))).solution).toEqual([0, 2]);
  const written = toJson(problems.partition, { numbers: [2n, 10n ** 20n] });
  expect(written.instance).toEqual({ numbers: [2, '100000000000000000000'] });
});

test.each([
  ['partition', { numbers: [1, -2] }, /instance.numbers\[1\]: found the number -2/],
  ['partition', { numbers: [1.5] }, /give a whole number of 0 or more/],
  ['subset-sum', { numbers: [1], target: 1 }, /instance.target: unknown field/],
  ['3-partition', { numbers: [1, 1, 10], total: 12 }, /numbers\[0\]: it must be above a quarter/],
  ['3-partition', { numbers: [4, 4, 5], total: 12 }, /give 3m with the sum m·12/],
  ['makespan', { jobs: [1], machines: 0 }, /instance.machines: found the number 0/],
  ['knapsack', { items: [{ weight: 1 }], capacity: 1 }, /items\[0\].value: it is missing/],
  ['set-cover', { elements: [0], sets: [[0, 1]] }, /sets\[0\]: position 2 holds no element/],
  ['clique', { vertices: [0, 1], edges: [[0, 2]] }, /edges\[0\]: give two different vertices/],
  ['vertex-cover-with-bound', { vertices: [], edges: [] }, /k: give a whole number/],
])('a bad instance of %s is refused', async (problem, instance, message) => {
  expect(await refusal('solve', file('bad.json', { problem, instance }))).toMatch(message);
});

test('graph files, formulas and tours pose the standard problems', async () => {
  expect((await json('solve', 'examples/prism.hcp', '--as', 'coloring')).value).toBe('3');
  expect(
    (await json('solve', file('both.cnf', 'p cnf 1 2\n1 0\n-1 0\n'), '--as', 'max-sat')).value,
  ).toBe('1');
  const { solution } = await json('solve', 'examples/prism.hcp', '--as', 'hamiltonian-cycle');
  const tour = file(
    'prism.tour',
    `TYPE: TOUR\nTOUR_SECTION\n${solution.map((v) => v + 1).join('\n')}\n-1\nEOF\n`,
  );
  expect(await json('eval', 'examples/prism.hcp', tour, '--as', 'hamiltonian-cycle')).toEqual({
    problem: 'hamiltonian-cycle',
    value: '0',
  });
});

describe('withBound', () => {
  const bounded = withBound(problems.vertexCover);
  const triangle = {
    vertices: [0, 1, 2],
    edges: [
      [0, 1],
      [0, 2],
      [1, 2],
    ],
  };

  test('asks whether the optimum meets k', async () => {
    expect((await solve(bounded, { ...triangle, k: 2 })).solution).toHaveLength(2);
    await expect(solve(bounded, { ...triangle, k: 1 })).rejects.toMatchObject({ proven: true });
    await expect(solve(withBound(problems.clique), { ...triangle, k: 4 })).rejects.toMatchObject({
      proven: true,
    });
    expect(() => evaluate(bounded, { ...triangle, k: 2 }, [0, 1, 2])).toThrow(
      'its size is 3, and k is 2',
    );
  });

  test('does not take a time-out for NO', () => {
    const found = unlessNoSolution(() => solveExactly(bounded, { ...triangle, k: 2 }, () => true));
    expect(found).toBeUndefined();
  });

  test('lists each graph with every k', () => {
    const { cases } = casesOf(bounded, []).domain.exhaustive(0);
    const onFour = [...cases].filter(({ instance }) => instance.vertices.length === 4);
    expect(new Set(onFour.map(({ instance }) => JSON.stringify(instance))).size).toBe(64 * 5);
  });

  test.each([problems.maxSat, problems.knapsack, problems.clique])(
    'writes and reads k beside $id',
    (problem) => {
      const instance = { ...problem.example, k: 2 };
      expect(
        fromJson(withBound(problem), throughText(toJson(withBound(problem), instance))),
      ).toEqual(instance);
    },
  );

  test('refuses instances that have a k of their own', () => {
    const instances = { all: () => [{ ...triangle, k: 1 }], upTo: 0 };
    const { domain } = casesOf(withBound({ ...problems.clique, instances }), []);
    expect(() => [...domain.exhaustive(0).cases]).toThrow(/without a field k/);
  });

  test('is one problem each time, and needs values', () => {
    expect(withBound(problems.vertexCover)).toBe(bounded);
    expect(() => withBound(problems.partition)).toThrow(/no values to bound/);
  });
});

describe('the helpers', () => {
  test.each([
    ['permutations', permutations, [1, 1, 2, 6, 24, 120]],
    ['partitions', partitions, [1, 1, 2, 5, 15, 52]],
  ])('list all %s once', (_, list, counts) => {
    const listed = range(0, 5).map((size) =>
      Array.from(list(range(1, size)), (each) => JSON.stringify(each)),
    );
    expect(listed.map(({ length }) => length)).toEqual(counts);
    expect(listed.map((each) => new Set(each).size)).toEqual(counts);
  });

  test('list as many graphs up to isomorphism as there are', () => {
    expect(range(0, 7).map((order) => unlabelledGraphs(order).length)).toEqual([
      1, 1, 2, 4, 11, 34, 156, 1044,
    ]);
  });

  test('say so when graphs are listed up to isomorphism', async () => {
    const { all } = graphs({ labelledUpTo: 3 });
    const { text } = await check(
      { ...correct, instances: { name: 'graphs', all, upTo: 5 } },
      QUICK,
    );
    expect(text.replace(/\s+/g, ' ')).toContain('above 3 up to isomorphism and relabelled');
  });

  test('take graphs to graphology and back', () => {
    const graph = { vertices: [7, -2, 30], edges: [[7, 30]] };
    expect(fromGraphology(toGraphology(graph))).toEqual(graph);
    expect(`${optimum(problems.clique, fromGraphology(karateClub(UndirectedGraph)))}`).toBe('5');
    const words = new UndirectedGraph();
    words.mergeEdge('b', '1');
    expect(fromGraphology(words)).toEqual({ vertices: [0, 1], edges: [[0, 1]] });
  });
});
