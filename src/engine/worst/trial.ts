import { type Algorithm, judgedRun, type Outcome } from '../../core/algorithm.ts';
import { holds } from '../../core/assertion.ts';
import { InputError, unlessTooLarge } from '../../core/errors.ts';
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
  /** Of a randomised algorithm: the mean of its value over all draws, which then stands for it. */
  readonly mean: Exact | undefined;
  /** value / optimum. Absent when the optimum is 0 and the value is not. */
  readonly ratio: Exact | undefined;
  /** What the run itself promises for this instance, if anything. */
  readonly guaranteed: Exact | undefined;
  /** Present when a random algorithm may miss that promise. */
  readonly failureProbability: Exact | undefined;
}

/** Nothing when there is no ratio: the instance has no solution or too many draws, or both values are 0. */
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
  const run = unlessTooLarge(() => judgedRun(algorithm, posed, options));
  if (run === undefined) return undefined;
  const { outcome: found, ratio: guaranteed, mean } = run;
  if (isBetter(problem, found.value, best.value)) {
    throw new InputError(
      `the answer of ${algorithm.id} beats every candidate of ${problem.id}; list more candidates, or accept fewer solutions`,
    );
  }
  const value = mean ?? found.value;
  if (isZero(best.value) && isZero(value)) return undefined;
  const failure = toExact(found.details?.failureProbability ?? 0);
  return {
    ...posed,
    found,
    best,
    mean,
    ratio: isZero(best.value) ? undefined : value.div(best.value),
    guaranteed,
    failureProbability: failure.gt(ZERO) ? failure : undefined,
  };
}

/** A promise that may fail is not broken by a miss: the search can aim at the draws of one seed. */
export function breaksGuarantee({
  problem,
  found,
  mean,
  best,
  guaranteed,
  failureProbability,
}: RatioTrial): boolean {
  if (guaranteed === undefined || failureProbability !== undefined) return false;
  return !holds(keepsRatio(problem, mean ?? found.value, guaranteed, best.value));
}

export function isWorse(one: RatioTrial, other: RatioTrial): boolean {
  if (one.ratio === undefined || other.ratio === undefined) return other.ratio !== undefined;
  return isBetter(one.problem, other.ratio, one.ratio);
}
