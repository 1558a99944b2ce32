import { expect } from 'vitest';
import { Budget, type SearchOutcome } from '../../src/core/budget.ts';
import type { Exact } from '../../src/core/exact.ts';
import { range } from '../../src/core/lists.ts';
import { evaluate, isBetter, type Problem } from '../../src/core/problem.ts';
import { bruteForce } from '../../src/solvers/brute-force.ts';

/** Seeds. SOLVER_DEPTH=100 runs a hundred times as many. */
export function cases(count: number): number[] {
  return range(1, count * Number(process.env.SOLVER_DEPTH ?? 1));
}

export function optimumOf<I, S>(problem: Problem<I, S>, instance: I): Exact {
  expect(problem.invalidity(instance)).toBeUndefined();
  return bruteForce(problem, instance).value;
}

export function expectOptimal<I, S>(
  problem: Problem<I, S>,
  instance: I,
  { solution, bound }: SearchOutcome<S>,
  optimum: Exact,
  seed: number,
) {
  const value = evaluate(problem, instance, solution);
  const found = { value: value.equals(optimum), bound: (bound ?? value).equals(optimum) };
  if (!found.value || !found.bound) expect.fail(`seed ${seed}: optimal? ${JSON.stringify(found)}`);
}

/** Stops at a chosen booking of work, where a real `Budget` asks only now and then. */
class StoppingEffort extends Budget {
  constructor(private bookingsLeft: number) {
    super();
  }

  override spend(): boolean {
    this.stopped ||= this.bookingsLeft-- <= 0;
    return this.stopped;
  }
}

/** Stops ever later, until the method gets through. No bound may be beaten, and no claim wrong. */
export function expectSoundWhenStopped<I, S>(
  problem: Problem<I, S>,
  instance: I,
  solve: (budget: Budget) => SearchOutcome<S>,
  optimum: Exact,
  seed: number,
) {
  for (let bookings = 0, stopped = true; stopped; bookings = 3 * bookings + 1 + (seed % 5)) {
    const budget = new StoppingEffort(bookings);
    const { solution, bound } = solve(budget);
    const value = evaluate(problem, instance, solution);
    if (isBetter(problem, optimum, bound ?? value)) {
      expect.fail(`seed ${seed}: the optimum beats the bound after ${bookings} bookings`);
    }
    stopped = budget.stopped;
  }
}
