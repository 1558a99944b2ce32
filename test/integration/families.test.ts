import { execFileSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { paperIlp } from '../../proofs-check/parts/paper-ilp.ts';
import { digraph } from '../../src/core/digraph.ts';
import { InputError } from '../../src/core/errors.ts';
import { exact } from '../../src/core/exact.ts';
import { range } from '../../src/core/lists.ts';
import { seededRandom } from '../../src/core/random.ts';
import { atsp12 } from '../../src/problems/graph/atsp12.ts';
import { regularDigraph } from '../../src/problems/graph/families/regular-digraph.ts';
import { solveExactly } from '../../src/solvers/exact.ts';
import { loadHighs } from '../../src/solvers/milp/highs.ts';
import { relaxedOptimum } from '../../src/solvers/milp/relaxation.ts';
import { families, reductions } from '../built-in.ts';
import { expectOptimal, made, solvable, withOptimum } from '../families/established.ts';
import { json, scratchFolder } from '../helpers.ts';

const file = scratchFolder();
const SEEDS = Number(process.env.FAMILY_SEEDS ?? 30);

test.each(withOptimum)('$id: known is the optimum over many seeds', ({ id, minSize }) => {
  for (const seed of range(1, SEEDS)) {
    const size = solvable(id, minSize + (seed % 6));
    expectOptimal(made(id, size, seed), `size ${size}, seed ${seed}`);
  }
});

test.each([
  ['petersen', [34], {}],
  ['flower-snark', [28], {}],
  ['planted-auction', range(3, 8), { reset: false }],
  ['circles', range(5, 12), { slots: 5 }],
  ['circles', [10], {}],
  ['dag', range(1, 8), { slots: 4 }],
  ['lp-gap', range(11, 19), {}],
  ['lp-gap', range(7, 14), { window: 2 }],
  ['planted-matching', range(2, 9), { degree: 2 }],
])('%s: known is the optimum at the sizes %j with %j', (id, sizes, parameters) => {
  for (const size of sizes) expectOptimal(made(id, size, size, { parameters }), `size ${size}`);
});

/** Nothing where the reduction does not take this family. */
function smallestVia({ id, minSize }, reduction) {
  try {
    return made(id, minSize, 1, { via: [reduction] });
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

test('whatever a reduction carries from any family is the optimum', () => {
  const carriedBy = new Set();
  for (const family of families) {
    for (const { id } of reductions) {
      const reduced = smallestVia(family, id);
      if (reduced?.known === undefined) continue;
      expectOptimal(reduced, `${family.id} via ${id}`);
      carriedBy.add(id);
    }
  }
  expect(carriedBy.size).toBeGreaterThanOrEqual(5);
});

test.each([
  [9, 1, exact(13, 12)],
  [7, 1, exact(7, 4)],
  [11, 1, exact(13, 12)],
  [7, 2, exact(7, 3)],
])(
  "with %i ads and window %i, the paper's LP beats lp-gap's optimum",
  async (size, window, gap) => {
    await loadHighs();
    const { instance, known } = made('lp-gap', size, 1, { parameters: { window } });
    const relaxed = relaxedOptimum(paperIlp(instance).model);
    expect(relaxed.value.div(known.optimum).toFraction()).toBe(gap.toFraction());
  },
);

test('with nothing planted, degree 3 is where random regular digraphs turn Hamiltonian', () => {
  const vertices = range(1, 30).map(String);
  const hamiltonian = (degree) =>
    range(1, 20).filter((seed) => {
      const graph = digraph(vertices, regularDigraph(30, degree, 0, seededRandom(seed)));
      return solveExactly(atsp12, graph).value.equals(30);
    });
  expect(hamiltonian(2).length).toBeLessThan(10);
  expect(hamiltonian(3)).toHaveLength(20);
});

test("CBC's answers to a suite's LP and MPS files grade as equal", async () => {
  const suite = file('suite');
  const ids = [
    'planted-path',
    'petersen',
    'planted-matching',
    'lp-gap',
    'planted-auction',
    'market',
  ];
  const flags = ['--sizes', '5', '--formats', 'lp,mps', '--solve', '-o', suite];
  const { instances } = await json('suite', ...ids, ...flags);
  for (const model of instances.flatMap((name) => [`${name}.lp`, `${name}.mps`])) {
    execFileSync('cbc', [model, 'solve', 'solution', `${model}.sol`], { cwd: suite });
  }
  const { grades } = await json('grade', suite, suite);
  expect(grades.map(({ status }) => status)).toEqual(Array(2 * ids.length).fill('equal'));
});
