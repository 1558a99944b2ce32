import type { Exact } from '../../src/core/exact.ts';
import type { Problem, Solved } from '../../src/core/problem.ts';
import { solveExactly } from '../../src/solvers/exact.ts';

// A search through all solutions asks for the optima of its source and target again and again. The
// paper's cases are never changed, so unlike the library's `optimum` these can remember them.
const REMEMBERED = 4;
const recent: { problem: Problem; instance: unknown; solved: Solved<unknown> }[] = [];

function solve<I, S>(problem: Problem<I, S>, instance: I): Solved<S> {
  const known = recent.find((each) => each.instance === instance && each.problem === problem);
  if (known !== undefined) return known.solved as Solved<S>;
  const solved = solveExactly(problem, instance);
  if (recent.push({ problem, instance, solved }) > REMEMBERED) recent.shift();
  return solved;
}

export function optimalSolution<I, S>(problem: Problem<I, S>, instance: I): S {
  return solve(problem, instance).solution;
}

export function optimum<I>(problem: Problem<I>, instance: I): Exact {
  return solve(problem, instance).value;
}
