import type { Arbitrary } from 'fast-check';
import { casesOf } from '../core/instance-domain.ts';
import type { Problem } from '../core/problem.ts';
import { namedProblems } from '../problems/index.ts';

function drawnFrom<I>(problem: Problem<I>): Arbitrary<I> {
  return casesOf(problem, [])
    .domain.random(0)
    .cases.map(({ instance }) => instance as I);
}

/**
 * Small instances of the built-in problems for fast-check, rich in ties, zeros and other edge cases.
 *
 * @example
 * fc.assert(fc.property(arbitraries.sat, (formula) => formula.variables >= 0));
 */
export const arbitraries = {
  adAd: drawnFrom(namedProblems.adAd),
  slotAd: drawnFrom(namedProblems.slotAd),
  cascade: drawnFrom(namedProblems.cascade),
  setPacking: drawnFrom(namedProblems.setPacking),
  longestPath: drawnFrom(namedProblems.longestPath),
  atsp12: drawnFrom(namedProblems.atsp12),
  matching: drawnFrom(namedProblems.matching),
  sat: drawnFrom(namedProblems.sat),
} as const;
