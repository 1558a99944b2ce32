import { expect } from 'vitest';
import { exact } from '../../../src/core/exact.ts';
import { range } from '../../../src/core/lists.ts';
import { evaluate, formulate, isBetter } from '../../../src/core/problem.ts';
import { atsp12 } from '../../../src/problems/graph/atsp12.ts';
import { longestPath } from '../../../src/problems/graph/longest-path.ts';
import { matching } from '../../../src/problems/sets/matching.ts';
import { setPacking } from '../../../src/problems/sets/packing.ts';
import { randomTripleSystem } from '../../../src/problems/sets/triple-domain.ts';
import { milp } from '../../../src/solvers/algorithms/milp.ts';
import { bruteForce } from '../../../src/solvers/brute-force.ts';
import { problemOf, randomAuction, randomGraph } from '../instances.ts';

function randomSets(random, size) {
  const elements = range(0, size);
  const sets = range(1, random.integer(0, 2 * size)).map((number) => ({
    id: `s${number}`,
    members: random.shuffled(elements).slice(0, random.integer(1, 3)),
    weight: exact(random.integer(0, 4), random.pick([1, 3])),
  }));
  return { elements: elements.map(String), sets };
}

/** For each kind of problem, a posed instance of up to `size` ads, vertices or elements. */
export const DRAWS = {
  auctions(random, size) {
    const instance = randomAuction(random, random.integer(1, size), random.integer(1, size));
    return { problem: problemOf(instance), instance };
  },
  paths: (random, size) => ({
    problem: longestPath,
    instance: randomGraph(random, random.integer(1, size + 2)),
  }),
  tours: (random, size) => ({
    problem: atsp12,
    instance: randomGraph(random, random.integer(2, size + 1)),
  }),
  packings: (random, size) => ({ problem: setPacking, instance: randomSets(random, size) }),
  matchings: (random, size) => ({
    problem: matching,
    instance: randomTripleSystem(random.integer(1, size), 2 * size, random),
  }),
};

/** What must hold however the run ended. Gives the true optimum. */
export function expectSound({ problem, instance }, { solution, value, bound, optimal }) {
  const best = bruteForce(problem, instance).value;
  expect(evaluate(problem, instance, solution).equals(value)).toBe(true);
  expect(isBetter(problem, best, bound)).toBe(false);
  expect(optimal).toBe(value.equals(bound));
  return best;
}

export function expectAgreesWithBruteForce(posed) {
  const outcome = milp.run(posed, {});
  const best = expectSound(posed, outcome);
  // Some draws hold differences of 1e-30, which floats cannot see.
  expect(
    best
      .sub(outcome.value)
      .abs()
      .lte(best.div(exact(10 ** 9))),
  ).toBe(true);

  const { maxVariables, build } = formulate(posed);
  const { model, valueStep } = build();
  expect(model.variables.length).toBeLessThanOrEqual(maxVariables);
  expect(best.div(valueStep).d).toBe(1n);
}
