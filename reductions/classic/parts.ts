import type { Condition } from '../../src/core/condition.ts';
import { type Literal, variableOf } from '../../src/core/formula.ts';
import type { Graph } from '../../src/core/graph.ts';
import type { TripleSystem } from '../../src/problems/sets/triple-system.ts';

export const TEXTBOOK = 'textbook';

export function verticesAtLeast(least: number): Condition<Graph> {
  return {
    name: `at least ${least} ${least === 1 ? 'vertex' : 'vertices'}`,
    miss: ({ vertices }) =>
      vertices.length >= least ? undefined : `the graph has ${vertices.length}`,
  };
}

/** A solution map for two problems that have the same solutions. */
export function unchanged<S>(_step: unknown, solution: S): S {
  return solution;
}

/** The number of triples in a perfect matching. With unequal sides, no matching has so many. */
export function perfectSize({ source: { x, y, z } }: { source: TripleSystem }): number {
  return Math.max(x.length, y.length, z.length);
}

/** Numbers the literals 1, −1, 2, −2, … from 0. */
export function literalIndex(literal: Literal): number {
  return 2 * variableOf(literal) + (literal > 0 ? 0 : 1);
}
