import {
  check,
  defineReduction,
  formulas,
  graphs,
  problems,
  reductions,
  withBound,
} from 'hardcheck';
import { describe, expect, test } from 'vitest';
import { textbookReductions } from '../../src/builtin.ts';
import { range } from '../../src/core/lists.ts';
import { standardProblems } from '../../src/problems/standard.ts';
import { bruteForce } from '../../src/solvers/brute-force.ts';
import { json, scratchFolder } from '../helpers.ts';

const file = scratchFolder();
const SEEDS = range(1, 10);

test.each(textbookReductions)('$id stands, checked by name', async ({ id }) => {
  const { claims } = await json('check', id, '--no-corpus');
  expect(claims).toMatchObject([{ id, status: 'stands' }]);
  expect(claims[0].statements.map((each) => each.id)).toEqual(
    expect.arrayContaining([`${id}/forward-map`, `${id}/back-map`]),
  );
});

test.each(textbookReductions.filter(({ source }) => source.fromFormula))(
  '$id takes wide clauses',
  async (reduction) => {
    const instances = formulas({ variables: 6, clauses: 7, width: 6, largeUpTo: 12 });
    const { ok, text } = await check({ ...reduction, instances });
    expect(ok, text).toBe(true);
  },
);

const anyNames = graphs({ randomUpTo: 5, largeUpTo: 12, anyNames: true });
const fromGraphs = textbookReductions.filter(({ source }) => source.example?.edges);
const boundedCover = withBound({ ...problems.vertexCover, instances: anyNames });

test.each([
  ...fromGraphs.map((reduction) => ({ ...reduction, instances: anyNames })),
  { ...reductions.vertexCoverToHamiltonianCycle, source: boundedCover },
])('$id takes vertices with any names', async (reduction) => {
  const { ok, text } = await check(reduction, { runs: 100 });
  expect(ok, text).toBe(true);
});

test.each([reductions.satToColoring, reductions.satToSubsetSum])(
  '$id is decided on 20 unsatisfiable formulas in strict 3-CNF',
  async (reduction) => {
    const unsatisfiable = new Set();
    const isStrict = (clause) => clause.length === 3 && new Set(clause.map(Math.abs)).size === 3;
    function instance(formula) {
      const isSmall = formula.variables <= 4 && formula.clauses.every(isStrict);
      if (isSmall && bruteForce(problems.sat, formula).value.equals(0)) {
        unsatisfiable.add(
          String(formula.clauses.map((clause) => String(clause.toSorted())).sort()),
        );
      }
      return reduction.instance(formula);
    }
    const { ok, text } = await check({ ...reduction, instance });
    expect([ok, text]).toEqual([true, expect.not.stringContaining('left out')]);
    expect(unsatisfiable.size).toBeGreaterThanOrEqual(20);
  },
);

describe('reduce --to', () => {
  const signs = range(0, 7).map((bits) => [1, 2, 3].map((x) => (bits & (1 << (x - 1)) ? x : -x)));
  const formulas = [
    [false, file('no.json', { problem: 'sat', variables: 3, clauses: signs })],
    [true, file('yes.json', { problem: 'sat', variables: 3, clauses: signs.slice(1) })],
  ];

  test.each(Object.values(standardProblems))(
    'leads from sat to $id, and keeps the answer',
    async ({ id }) => {
      for (const [satisfiable, path] of formulas) {
        const { via, guarantee } = await json(
          'reduce',
          path,
          '--to',
          id,
          '-o',
          file('reduced.json'),
        );
        expect(guarantee.holds).toBe(true);
        expect(await json('solve', path, '--via', via.join())).toMatchObject({ satisfiable });
        if (!satisfiable) continue;
        const solved = file('solved.json', await json('solve', file('reduced.json')));
        expect((await json('back', file('reduced.json'), solved)).value).toBe('1');
      }
    },
  );

  test.each(['hamiltonian-cycle', 'hamiltonian-path'])(
    'leads from %s to the auctions',
    async (id) => {
      for (const [feasible, name] of [
        [true, 'g4.classic'],
        [id === 'hamiltonian-path', 'g5.flower'],
      ]) {
        const graph = [`../shared/data/tsplib-hcp/${name}.hcp`, '--as', id];
        const { via, guarantee } = await json(
          'reduce',
          ...graph,
          '--to',
          'fne-aa',
          '-o',
          file('auction.json'),
        );
        expect(guarantee.holds).toBe(true);
        const solved = await json('solve', ...graph, '--via', via.join());
        expect(solved.feasible).toBe(feasible);
      }
    },
  );
});

test.each([
  ['myciel4.col', 'coloring', '5'],
  ['queen5_5.col', 'coloring', '5'],
  ['johnson8-2-4.clq', 'clique', '4'],
  ['anna.col', 'coloring', '11'],
])('%s as %s has the published optimum %s', async (name, problem, value) => {
  expect(await json('solve', `../shared/data/dimacs/${name}`, '--as', problem)).toMatchObject({
    value,
    optimal: true,
  });
});

describe('on every seed, and without its solution maps,', () => {
  const bare = (reduction, fields) =>
    defineReduction({ ...reduction, forward: undefined, back: undefined, growth: [], ...fields });
  async function counterexampleOf(reduction, seed) {
    const { statements } = await check(reduction, { seed });
    return statements.find(({ verdict }) => verdict === 'refuted')?.counterexample.instance;
  }

  const { satToColoring, vertexCoverToDominatingSet, vertexCoverToHamiltonianCycle } = reductions;

  test.each(SEEDS)('a selector without a chain is found, with seed %i', async (seed) => {
    function instance(graph) {
      const { vertices, edges } = vertexCoverToHamiltonianCycle.instance(graph);
      const spare =
        graph.edges.length === 0 ? 0 : 12 * graph.edges.length + graph.k - vertices.length;
      const ends = edges.filter((edge) => edge[1] === vertices.length - 1).map(([end]) => end);
      const added = range(vertices.length, vertices.length + spare - 1);
      return {
        vertices: [...vertices, ...added],
        edges: [...edges, ...added.flatMap((s) => ends.map((end) => [end, s]))],
      };
    }
    const source = withBound({
      ...problems.vertexCover,
      instances: graphs({ randomUpTo: 5, largeUpTo: 0 }),
    });
    expect(
      await counterexampleOf(bare(vertexCoverToHamiltonianCycle, { source, instance }), seed),
    ).toEqual({ vertices: [0, 1, 2], edges: [[0, 1]], k: 3 });
  });

  test.each(SEEDS)('a fault from the eleventh edge on is found, with seed %i', async (seed) => {
    const instance = (graph) =>
      vertexCoverToDominatingSet.instance({ ...graph, edges: graph.edges.slice(0, 10) });
    const found = await counterexampleOf(
      bare(vertexCoverToDominatingSet, { guarantee: { kind: 'optimum' }, instance }),
      seed,
    );
    expect(found.edges).toHaveLength(11);
  });

  test.each(SEEDS)('a fault on clauses of three literals is found, with seed %i', async (seed) => {
    const instance = ({ variables, clauses }) =>
      satToColoring.instance({
        variables,
        clauses: clauses.filter((clause) => new Set(clause).size < 3),
      });
    const found = await counterexampleOf(bare(satToColoring, { instance }), seed);
    expect(found.clauses.length).toBeLessThanOrEqual(8);
  });
});

test.each([
  [
    'the names of the colors',
    reductions.satToColoring,
    ({ source }, colors) => range(0, source.variables - 1).filter((x) => colors[3 + 2 * x] === 0),
  ],
  [
    'the direction of a cycle',
    reductions.atspToHamiltonianCycle,
    (_step, cycle) => cycle.filter((v) => v % 3 === 1).map((v) => (v - 1) / 3),
  ],
  [
    'the side of a partition',
    reductions.subsetSumToPartition,
    ({ source }, side) => side.filter((index) => index < source.numbers.length),
  ],
])('a back map that leans on %s is refuted', async (_, reduction, back) => {
  const { statements } = await check({ ...reduction, back }, { mostCandidates: 1 });
  expect(statements.filter(({ verdict }) => verdict === 'refuted').map(({ id }) => id)).toEqual([
    `${reduction.id}/back-map`,
  ]);
});
