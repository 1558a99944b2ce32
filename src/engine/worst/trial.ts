import { type Algorithm, type Outcome, promisedRatio } from '../../core/algorithm.ts';
import { holds } from '../../core/assertion.ts';
import { InputError } from '../../core/errors.ts';
import { type Exact, formatExact, isZero, toExact, ZERO } from '../../core/exact.ts';
import type { Options } from '../../core/options.ts';
import { isBetter, type Posed, type Solved } from '../../core/problem.ts';
import { solveExactly, unlessNoSolution } from '../../solvers/exact.ts';
import { keepsRatio } from '../laws/algorithm-claim.ts';
import { checkedBest } from '../optimum.ts';

/** An algorithm's run on one instance, beside the optimum. */
export interface RatioTrial extends Posed {
  readonly found: Outcome;
  readonly best: Solved<unknown>;
  /** value / optimum. Absent when the optimum is 0 and the value is not. */
  readonly ratio: Exact | undefined;
  /** What the run itself promises for this instance, if anything. */
  readonly guaranteed: Exact | undefined;
  /** Present when a random algorithm may miss that promise. */
  readonly failureProbability: Exact | undefined;
}

/** Nothing when there is no ratio: the instance has no solution, or both values are 0. */
export function tryOn(
  algorithm: Algorithm,
  options: Options,
  posed: Posed,
  trustsSolver = false,
): RatioTrial | undefined {
  const { problem, instance } = posed;
  const best = unlessNoSolution(() =>
    trustsSolver ? solveExactly(problem, instance) : checkedBest(posed),
  );
  if (!best?.optimal) return undefined;
  if (best.value.lt(ZERO)) {
    throw new InputError(
      `a ratio needs an optimum of 0 or more, but one is ${formatExact(best.value)}`,
    );
  }
  const found = algorithm.run(posed, options);
  if (isBetter(problem, found.value, best.value)) {
    throw new InputError(
      `the answer of ${algorithm.id} beats every candidate of ${problem.id}; list more candidates, or accept fewer solutions`,
    );
  }
  if (isZero(best.value) && isZero(found.value)) return undefined;
  const failure = toExact(found.details?.failureProbability ?? 0);
  return {
    ...posed,
    found,
    best,
    ratio: isZero(best.value) ? undefined : found.value.div(best.value),
    guaranteed: promisedRatio(found),
    failureProbability: failure.gt(ZERO) ? failure : undefined,
  };
}

/** A promise that may fail is not broken by a miss: the search can aim at the draws of one seed. */
export function breaksGuarantee({
  problem,
  found,
  best,
  guaranteed,
  failureProbability,
}: RatioTrial): boolean {
  if (guaranteed === undefined || failureProbability !== undefined) return false;
  return !holds(keepsRatio(problem, found.value, guaranteed, best.value));
}

export function isWorse(one: RatioTrial, other: RatioTrial): boolean {
  if (one.ratio === undefined || other.ratio === undefined) return other.ratio !== undefined;
  return isBetter(one.problem, other.ratio, one.ratio);
}
