import { once } from 'es-toolkit';
import { NoSolutionError, Undecided, withContext } from '../core/errors.ts';
import type { Exact } from '../core/exact.ts';
import type { JsonObject } from '../core/json.ts';
import { solutionFromJson } from '../core/notation.ts';
import {
  evaluate,
  isBetter,
  type Posed,
  type Problem,
  pose,
  type Valued,
  withSoundServices,
} from '../core/problem.ts';
import { formatCount } from '../display/layout.ts';
import { bruteForce } from '../solvers/brute-force.ts';
import { solveExactly, solverFor, unlessNoSolution } from '../solvers/exact.ts';
import { listedOptimum, type SolutionSample, sampleSolutions } from './sample.ts';

/** Of one instance. Past it, a recheck takes the word of the problem's solver, and says so. */
const MAX_RELISTED = 200_000;

/** A certificate is being rechecked: solutions come from it, and optima from the definitions. */
export interface Recheck {
  /** The parts of the certificate's case, some of which are solutions. */
  readonly parts: JsonObject;
  /** Receives each thing that was relied on, and could not be checked. */
  readonly trusted: Set<string>;
}

// Not a parameter, because a statement's own code calls `optimum`.
let recheck: Recheck | undefined;

export function whileRechecking<T>(given: Recheck, action: () => T): T {
  recheck = given;
  try {
    return action();
  } finally {
    recheck = undefined;
  }
}

/** Null when there is no solution. No solver is used, unless the candidates are too many. */
function relistedOptimum(
  posed: Posed,
  offered: readonly Valued[],
  { trusted }: Recheck,
): Exact | null {
  const { problem, instance } = posed;
  trusted.add(`the definition of ${problem.id}`);
  const [witness] = offered;
  if (witness && withSoundServices(problem).existenceOnly) return witness.value;
  const hasSolver = solverFor(problem, instance) !== undefined;
  let tried = 0;
  const listed = unlessNoSolution(() =>
    bruteForce(problem, instance, () => hasSolver && ++tried > MAX_RELISTED),
  );
  const isWhole = listed === null || listed?.optimal;
  const solved = isWhole ? listed : unlessNoSolution(() => solveExactly(problem, instance));
  trusted.add(
    isWhole
      ? `that the candidates of ${problem.id} include every solution`
      : `the solver of ${problem.id}, as an instance has over ${formatCount(MAX_RELISTED)} candidates`,
  );
  if (witness && (!solved || isBetter(problem, witness.value, solved.value))) {
    throw new Undecided(
      `a solution in the certificate beats the optimum that was found for ${problem.id}`,
    );
  }
  return solved?.value ?? null;
}

/** The solutions to try. In a recheck, that is the one in the certificate's part `name`. */
export function solutionsToTry(posed: Posed, name: string, maxCandidates?: number): SolutionSample {
  const current = recheck;
  if (current === undefined) return sampleSolutions(posed, maxCandidates);
  const { problem, instance } = posed;
  const solutions = (name in current.parts ? [current.parts[name]] : []).map((json) =>
    withContext(name, () => {
      const solution = solutionFromJson(problem, instance, json);
      return { solution, value: evaluate(problem, instance, solution) };
    }),
  );
  return {
    solutions,
    fillsScope: true,
    optimum: once(() => relistedOptimum(posed, solutions, current)),
  };
}

/**
 * The value of a best solution. It is synchronous, so that a statement can call it.
 *
 * @param problem - Its candidates are tried, or its solver is used where they are many.
 * @param instance - A valid instance.
 * @throws `NoSolutionError` when the instance has no solution.
 * @example
 * check: (graph) => compare('τ', optimum(vertexCover, graph), '≤', 'm', graph.edges.length)
 */
export function optimum<I>(problem: Problem<I>, instance: I): Exact {
  const posed = pose(problem, instance);
  // As for the laws, a solver is believed only where the candidates are too many to list.
  const listed = recheck ? relistedOptimum(posed, [], recheck) : listedOptimum(posed);
  if (listed === null) throw new NoSolutionError(problem.id, true);
  if (listed !== undefined) return listed;
  const { value, optimal } = solveExactly(problem, instance);
  if (optimal) return value;
  throw new Undecided(`the solver of ${problem.id} ended without proving its solution optimal`);
}
