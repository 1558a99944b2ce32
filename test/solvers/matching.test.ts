import { expect, test } from 'vitest';
import { Budget } from '../../src/core/budget.ts';
import { range } from '../../src/core/lists.ts';
import { evaluate } from '../../src/core/problem.ts';
import { seededRandom } from '../../src/core/random.ts';
import { matching } from '../../src/problems/sets/matching.ts';
import { searchMatching } from '../../src/problems/sets/solver/matching.ts';
import { randomTripleSystem } from '../../src/problems/sets/triple-domain.ts';
import { bruteForce } from '../../src/solvers/brute-force.ts';

const systems = range(1, 100).map((seed) => {
  const system = randomTripleSystem(1 + (seed % 5), 8, seededRandom(seed));
  return seed % 2 === 0 ? system : { ...system, y: [...system.y, 'spare'] };
});

test('finds a largest matching, also when the sides differ in size', () => {
  for (const system of systems) {
    const { solution, bound } = searchMatching(system, new Budget());
    expect(evaluate(matching, system, solution)).toEqual(bruteForce(matching, system).value);
    expect(bound).toBeUndefined();
  }
});

test('when stopped, gives a matching and a bound on the largest', () => {
  for (const system of systems) {
    const { solution, bound } = searchMatching(system, new Budget(() => true));
    const value = evaluate(matching, system, solution);
    expect((bound ?? value).gte(bruteForce(matching, system).value)).toBe(true);
  }
});
