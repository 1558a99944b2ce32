import fc from 'fast-check';
import { expect, test } from 'vitest';
import { digraph } from '../../src/core/digraph.ts';
import { consecutivePairs, range } from '../../src/core/lists.ts';
import { seededRandom } from '../../src/core/random.ts';
import { findCover } from '../../src/problems/graph/solver/sat-covers.ts';
import { formulas } from '../../src/problems/sat/formulas.ts';
import { sat } from '../../src/problems/sat/sat.ts';
import { bruteForce } from '../../src/solvers/brute-force.ts';
import { solveExactly } from '../../src/solvers/exact.ts';
import { pigeonFormula, uniformFormula } from './formulas.ts';

function answer(formula, shouldStop?) {
  const { value, optimal, bound } = solveExactly(sat, formula, shouldStop);
  return [value.valueOf(), optimal, bound.valueOf()];
}

test('agrees with brute force, on odd formulas and on hard ones', () => {
  const hard = fc.nat().map((seed) => uniformFormula(7, seed));
  const property = fc.property(fc.oneof(formulas().random, hard), (formula) => {
    const truth = bruteForce(sat, formula).value.valueOf();
    expect(answer(formula)).toEqual([truth, true, truth]);
  });
  fc.assert(property, { seed: 1, numRuns: 100 });
});

test('seats 7 pigeons in 7 holes, and refutes 8, which takes restarts and forgetting', () => {
  expect(answer(pigeonFormula(7, 7))).toEqual([1, true, 1]);
  expect(answer(pigeonFormula(8, 7))).toEqual([0, true, 0]);
});

test('a search that is stopped rules nothing out', () => {
  expect(answer(pigeonFormula(12, 11), () => true)).toEqual([0, false, 1]);
});

test('a cover leaves out a cycle that nothing leads to, in any numbering', () => {
  for (const seed of range(1, 10)) {
    const order = seededRandom(seed).shuffled(range(0, 7));
    const [path, triangle] = [order.slice(0, 5), order.slice(5)];
    const arcs = [path, [...triangle, triangle[0]]].flatMap(consecutivePairs);
    const graph = digraph(range(0, 7).map(String), arcs);
    expect(findCover(graph, { paths: 1, leftOut: 3 }, { steps: 1e6 }).next().value).toEqual([path]);
  }
});
