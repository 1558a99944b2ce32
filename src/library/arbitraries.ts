import { mapValues } from 'es-toolkit';
import type { Arbitrary } from 'fast-check';
import { casesOf } from '../core/instance-domain.ts';
import type { Problem } from '../core/problem.ts';
import { namedProblems } from '../problems/index.ts';

type Named = typeof namedProblems;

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
export const arbitraries = mapValues(namedProblems, (problem) => drawnFrom(problem as Problem)) as {
  readonly [Name in keyof Named]: Named[Name] extends Problem<infer I, infer _>
    ? Arbitrary<I>
    : never;
};
