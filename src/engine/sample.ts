import { once } from 'es-toolkit';
import type { Effort } from '../core/claim.ts';
import { Undecided } from '../core/errors.ts';
import { type Exact, formatExact } from '../core/exact.ts';
import {
  evaluate,
  isBetter,
  type Posed,
  type Problem,
  type Solved,
  type Valued,
  withSoundServices,
} from '../core/problem.ts';
import { formatCount } from '../display/layout.ts';
import { spaceOf } from '../generators/candidates.ts';
import { SolutionDrawer } from '../generators/solutions.ts';
import { solveBriefly, solverFor, unlessNoSolution } from '../solvers/exact.ts';
import { bestOf, CandidateListing } from './listing.ts';

/** Of one instance, by default: where a solver can take over, and where none can. */
export const MAX_LISTED = { withSolver: 500, withoutSolver: 20_000 };
/** So many candidates cost little, whether or not they turn out to be all. */
const FEW_CANDIDATES = 1000;
const DRAWN: Record<Effort, number> = { full: 30, brief: 6, none: 6 };
const SOLVER_POLLS: Record<Effort, number> = { full: 2000, brief: 100, none: 4 };

export interface SampleLimits {
  readonly maxCandidates?: number | undefined;
  readonly effort?: Effort | undefined;
  /** Good solutions come from elsewhere, so on a large instance a solver of unknown speed need not run. */
  readonly hasImages?: boolean;
  /**
   * Whether the problem's candidates are known to come from `subsets` or `tuples`. Any others are
   * not asked for on a large instance, as they might be built all at once.
   */
  hasDrawableCandidates?(problem: Problem): boolean;
}

/** The solutions of one instance that a check tries. Each is looked for only when it is asked for. */
export interface SolutionSample {
  readonly solutions: readonly Valued[];
  /** False when some were left out that the scope promises. They can still refute a statement. */
  readonly fillsScope: boolean;
  /** Null when there is no solution, and undefined when it could not be found. */
  optimum(): Exact | null | undefined;
  /** The same, but never at a cost beyond the usual limits. */
  quickOptimum(): Exact | null | undefined;
  /** One solution whose value passes the test. It needs no whole listing. */
  witness(test: (value: Exact) => boolean): Valued | undefined;
  /** Those that are known by now, or are found among a few candidates. */
  atHand(): { readonly solutions: readonly Valued[]; readonly isWhole: boolean };
  /** The given solutions of the instance and small edits of them, unless all are in the sample anyway. */
  around(given: () => readonly Valued[]): Valued[];
  /** Holds a solver's optimum to more candidates, before a failure is blamed on others. */
  recheckSolver(): void;
}

export function refuseBeatenSolver(
  problem: Problem,
  best: Solved<unknown> | null,
  solutions: readonly Valued[],
): void {
  const found = bestOf(problem, solutions)?.value;
  if (
    found === undefined ||
    (best !== null && !(best.optimal && isBetter(problem, found, best.value)))
  )
    return;
  throw new Undecided(
    `the solver of ${problem.id} is wrong: it misses a solution of value ${formatExact(found)}`,
  );
}

interface Drawn {
  /** The solver's answer: null for "no solution", and undefined when it gave none. */
  readonly best: Solved<unknown> | null | undefined;
  readonly others: readonly Valued[];
}

/** All solutions where they can be listed. Otherwise some, with the solver's if there is one. */
export class Sample implements SolutionSample {
  private readonly listing: CandidateListing;
  private readonly effort: Effort;
  private readonly hasSolver: boolean;
  private readonly limit: number;
  private drawn: Drawn | undefined;

  constructor(
    private readonly posed: Posed,
    private readonly limits: SampleLimits,
  ) {
    this.listing = new CandidateListing(posed);
    this.effort = limits.effort ?? 'full';
    // One that lists exactly its solutions was written with speed in mind.
    const isSpared =
      this.effort === 'none' && limits.hasImages && posed.problem.candidates !== undefined;
    this.hasSolver = !isSpared && solverFor(posed.problem, posed.instance) !== undefined;
    const full =
      limits.maxCandidates ?? MAX_LISTED[this.hasSolver ? 'withSolver' : 'withoutSolver'];
    this.limit = { full, brief: Math.min(full, FEW_CANDIDATES), none: 0 }[this.effort];
  }

  get solutions(): readonly Valued[] {
    if (this.isListed()) return this.listing.solutions;
    const { best, others } = this.draw();
    if (best === undefined) return [...this.listing.solutions, ...others];
    return best === null ? [] : [best, ...others, ...this.listing.solutions.slice(0, DRAWN.full)];
  }

  get fillsScope(): boolean {
    return this.optimum() !== undefined;
  }

  readonly optimum = once((): Exact | null | undefined => {
    if (this.effort === 'none') return undefined;
    if (this.isListed()) return bestOf(this.posed.problem, this.listing.solutions)?.value ?? null;
    const { best } = this.draw();
    return best && (best.optimal ? best.value : undefined);
  });

  quickOptimum(): Exact | null | undefined {
    return this.optimum();
  }

  witness(test: (value: Exact) => boolean): Valued | undefined {
    const passes = ({ value }: Valued): boolean => test(value);
    return this.listing.find(this.limit, passes) ?? this.solutions.find(passes);
  }

  atHand(): ReturnType<SolutionSample['atHand']> {
    const { solutions, isWhole } = this.listing.upTo(Math.min(this.limit, FEW_CANDIDATES));
    const drawn = this.effort === 'none' ? this.draw() : this.drawn;
    if (drawn === undefined) return { solutions, isWhole };
    return {
      solutions: [...(drawn.best ? [drawn.best] : []), ...drawn.others, ...solutions],
      isWhole,
    };
  }

  around(given: () => readonly Valued[]): Valued[] {
    if (this.isListed()) return [];
    return given().flatMap((each) => [each, ...this.drawer().edits(each, 2)]);
  }

  recheckSolver(): void {
    const best = this.drawn?.best;
    if (best === undefined || this.effort === 'none') return;
    refuseBeatenSolver(
      this.posed.problem,
      best,
      new CandidateListing(this.posed).upTo(MAX_LISTED.withoutSolver).solutions,
    );
  }

  private isListed(): boolean {
    return this.listing.upTo(this.limit).isWhole;
  }

  private readonly drawer = once((): SolutionDrawer => {
    const { problem, instance } = this.posed;
    const mayAsk = this.effort !== 'none' || this.limits.hasDrawableCandidates?.(problem);
    return new SolutionDrawer(
      this.posed,
      spaceOf(mayAsk ? withSoundServices(problem).candidates?.(instance) : undefined),
    );
  });

  private draw(): Drawn {
    if (this.drawn !== undefined) return this.drawn;
    const { problem, instance } = this.posed;
    const solve = (each: unknown): Solved<unknown> =>
      solveBriefly(problem, each, SOLVER_POLLS[this.effort]);
    const best = this.hasSolver ? unlessNoSolution(() => solve(instance)) : undefined;
    const tied = best
      ? (withSoundServices(problem).moreSolutions?.(instance, best.solution, solve) ?? [])
      : [];
    const count = DRAWN[this.effort];
    const others = [
      ...tied
        .slice(0, count)
        .map((solution) => ({ solution, value: evaluate(problem, instance, solution) })),
      ...(best ? this.drawer().edits(best, 3) : []),
      ...this.drawer().drawn(count),
    ];
    if (best !== undefined)
      refuseBeatenSolver(problem, best, [...this.listing.solutions, ...others]);
    this.drawn = { best, others };
    return this.drawn;
  }
}

/** Which solutions a `Sample` has, for a statement of scope. */
export function describeSample(problem: Problem, maxCandidates?: number): string {
  const { solve, moreSolutions } = withSoundServices(problem);
  if (solve === undefined)
    return `all, among up to ${formatCount(maxCandidates ?? MAX_LISTED.withoutSolver)} candidates`;
  const best = moreSolutions ? 'some optimal solutions' : 'one optimal solution';
  return `all when there are at most ${maxCandidates ?? MAX_LISTED.withSolver}, else only ${best} and some dozens of others`;
}
