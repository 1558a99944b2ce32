import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { atspToAuction } from '../../reductions/atsp-to-auction.ts';
import { Budget } from '../../src/core/budget.ts';
import { digraph } from '../../src/core/digraph.ts';
import { consecutivePairs, range } from '../../src/core/lists.ts';
import { evaluate } from '../../src/core/problem.ts';
import { seededRandom } from '../../src/core/random.ts';
import { adAd } from '../../src/problems/auction/problems.ts';
import { solveAuction } from '../../src/problems/auction/solver/solve.ts';
import { auctionByClauses } from '../../src/problems/auction/solver/unit/by-clauses.ts';
import { atsp12 } from '../../src/problems/graph/atsp12.ts';
import { tourByClauses } from '../../src/problems/graph/solver/by-clauses.ts';
import { findCover } from '../../src/problems/graph/solver/sat-covers.ts';
import { solveTour } from '../../src/problems/graph/solver/solve.ts';
import { formulas } from '../../src/problems/sat/formulas.ts';
import { sat } from '../../src/problems/sat/sat.ts';
import { matching } from '../../src/problems/sets/matching.ts';
import { matchingByClauses } from '../../src/problems/sets/solver/by-clauses.ts';
import { searchMatching } from '../../src/problems/sets/solver/matching.ts';
import { randomTripleSystem } from '../../src/problems/sets/triple-domain.ts';
import { bruteForce } from '../../src/solvers/brute-force.ts';
import { solveExactly } from '../../src/solvers/exact.ts';
import { portfolio } from '../../src/solvers/sat/portfolio.ts';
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

describe('a second solver', () => {
  function sparseGraph(seed) {
    const random = seededRandom(seed);
    const vertices = range(0, 19);
    const ring = vertices.map((from) => [from, (from + 1) % 20]);
    const chords = range(1, 14).map(() => [random.pick(vertices), random.pick(vertices)]);
    const arcs = [...random.shuffled(ring).slice(seed % 6), ...chords];
    return digraph(vertices.map(String), arcs);
  }
  function sparseSystem(seed) {
    const system = randomTripleSystem(20, 15, seededRandom(seed));
    return { ...system, triples: system.triples.slice(seed % 4) };
  }
  /** A main method that only burns steps, so that the second solver must answer. */
  const idle = (bound?) => (_instance, budget) => {
    while (!budget.visit(2 ** 18));
    return { solution: [], bound };
  };

  test.each([
    [atsp12.id, atsp12, solveTour, tourByClauses, sparseGraph],
    [
      adAd.id,
      adAd,
      solveAuction,
      auctionByClauses,
      (seed) => atspToAuction.instance(sparseGraph(seed), {}),
    ],
    [matching.id, matching, searchMatching, matchingByClauses, sparseSystem],
  ])('for %s finds the optimum of the main method', (_id, problem, method, second, instanceOf) => {
    const optima = range(1, 12).map((seed) => {
      const instance = instanceOf(seed);
      const optimum = evaluate(problem, instance, method(instance, new Budget()).solution);
      let polls = 0;
      const { solution } = portfolio(idle(), second)(instance, new Budget(() => ++polls > 100));
      expect(evaluate(problem, instance, solution)).toEqual(optimum);
      return String(optimum);
    });
    expect(new Set(optima).size).toBeGreaterThan(2);
  });

  test('that is stopped hands over the losses that it has ruled out, if they say more', () => {
    const pairs = range(0, 19).map((vertex) => [vertex, vertex ^ 1]);
    const graph = digraph(range(0, 19).map(String), pairs);
    const boundFrom = (loss) => {
      let polls = 0;
      const method = idle(tourByClauses(graph).valueAt(loss));
      return portfolio(method, tourByClauses)(
        graph,
        new Budget(() => ++polls > 100),
      ).bound.valueOf();
    };
    expect([boundFrom(0), boundFrom(10)]).toEqual([27, 30]);
  });
});
