import { once } from 'es-toolkit';
import fc from 'fast-check';
import { Undecided, withContext } from '../core/errors.ts';
import { type Exact, formatExact } from '../core/exact.ts';
import {
  evaluate,
  isBetter,
  type Posed,
  type Problem,
  type Solved,
  triedCandidates,
  type Valued,
  withSoundServices,
} from '../core/problem.ts';
import { arbitrarySolution } from '../generators/solutions.ts';
import { solveBriefly, solverFor, unlessNoSolution } from '../solvers/exact.ts';

/** Of one instance, by default: where a solver can take over, and where none can. */
const MAX_LISTED = { withSolver: 500, withoutSolver: 20_000 };
const DRAWN = 30;
const SOLVER_POLLS = 2000;

/** The solutions of one instance that a check tries. */
export interface SolutionSample {
  readonly solutions: readonly Valued[];
  /** False when some were left out that the scope promises. They can still refute a statement. */
  readonly fillsScope: boolean;
  /** Null when there is no solution, and undefined when it could not be found. */
  optimum(): Exact | null | undefined;
  /** Present when the optimum is a solver's. It holds that to more candidates, before a failure is blamed on others. */
  recheckSolver?(): void;
}

function bestValue(problem: Problem, solutions: readonly Valued[]): Exact | null {
  return solutions.reduce<Exact | null>(
    (best, { value }) => (best === null || isBetter(problem, value, best) ? value : best),
    null,
  );
}

/** The solutions among the first `limit` candidates, and whether those were all. */
function listSolutions(
  { problem, instance }: Posed,
  limit: number,
): { solutions: Valued[]; isWhole: boolean } {
  const solutions: Valued[] = [];
  let seen = 0;
  for (const tried of triedCandidates(problem, instance)) {
    if (++seen > limit) return { solutions, isWhole: false };
    if (tried !== undefined) solutions.push(tried);
  }
  return { solutions, isWhole: true };
}

/** Solutions from a problem's own services, which may be as wrong as any other code. */
function valued({ problem, instance }: Posed, solutions: readonly unknown[]): Valued[] {
  return solutions.map((solution) => ({
    solution,
    value: withContext(`a solution that ${problem.id} drew`, () =>
      evaluate(problem, instance, solution),
    ),
  }));
}

function refuseBeatenSolver(
  problem: Problem,
  best: Solved<unknown> | null,
  solutions: readonly Valued[],
): void {
  const found = bestValue(problem, solutions);
  if (found === null || (best !== null && !(best.optimal && isBetter(problem, found, best.value))))
    return;
  throw new Undecided(
    `the solver of ${problem.id} is wrong: it misses a solution of value ${formatExact(found)}`,
  );
}

/** All solutions where they can be listed. Otherwise some, with the solver's if there is one. */
export function sampleSolutions(posed: Posed, maxCandidates?: number): SolutionSample {
  const { problem, instance } = posed;
  const hasSolver = solverFor(problem, instance) !== undefined;
  const limit = maxCandidates ?? MAX_LISTED[hasSolver ? 'withSolver' : 'withoutSolver'];
  const { solutions, isWhole } = listSolutions(posed, limit);
  if (isWhole)
    return { solutions, fillsScope: true, optimum: once(() => bestValue(problem, solutions)) };

  const arbitrary = arbitrarySolution(posed);
  const drawn = valued(posed, arbitrary ? fc.sample(arbitrary, { seed: 1, numRuns: DRAWN }) : []);
  const solve = (each: unknown): Solved<unknown> => solveBriefly(problem, each, SOLVER_POLLS);
  const best = hasSolver ? unlessNoSolution(() => solve(instance)) : undefined;
  if (best === undefined)
    return { solutions: [...solutions, ...drawn], fillsScope: false, optimum: () => undefined };

  const tied =
    (best && withSoundServices(problem).moreSolutions?.(instance, best.solution, solve)) ?? [];
  const others = [...valued(posed, tied), ...drawn];
  refuseBeatenSolver(problem, best, [...solutions, ...others]);
  const isProven = best?.optimal ?? true;
  return {
    solutions: best === null ? [] : [best, ...others, ...solutions.slice(0, DRAWN)],
    fillsScope: isProven,
    optimum: () => (isProven ? (best?.value ?? null) : undefined),
    recheckSolver: () =>
      refuseBeatenSolver(problem, best, listSolutions(posed, MAX_LISTED.withoutSolver).solutions),
  };
}

/** Which solutions `sampleSolutions` gives, for a statement of scope. */
export function describeSample(problem: Problem, maxCandidates = MAX_LISTED.withSolver): string {
  const { solve, moreSolutions, randomSolution } = withSoundServices(problem);
  if (solve === undefined) return 'all';
  const best = moreSolutions ? 'some optimal solutions' : 'one optimal solution';
  return `all when there are at most ${maxCandidates}, else only ${best} and ${randomSolution ? 2 * DRAWN : DRAWN} others`;
}

/** Null when there is no solution, and undefined when the candidates are not few. */
export function listedOptimum(posed: Posed): Exact | null | undefined {
  const { solutions, isWhole } = listSolutions(posed, MAX_LISTED.withSolver);
  return isWhole ? bestValue(posed.problem, solutions) : undefined;
}
