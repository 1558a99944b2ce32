import type { Digraph } from '../../../core/digraph.ts';
import { exact } from '../../../core/exact.ts';
import { defineFamily } from '../../../core/family.ts';
import { LIMITS } from '../../../core/limits.ts';
import type { Options } from '../../../core/options.ts';
import type { Random } from '../../../core/random.ts';
import { requireRoom } from '../../../core/room.ts';
import { DEGREE, numberedIds, permutation } from '../../parts/family-parts.ts';
import { atsp12 } from '../atsp12.ts';
import { renumbered } from '../generators/renumbered.ts';
import { longestPath } from '../longest-path.ts';
import type { Route } from '../routes.ts';
import { regularDigraph } from './regular-digraph.ts';

/**
 * The least degree d at which a large random regular digraph is Hamiltonian with nothing planted. Each
 * vertex multiplies the expected number of cycles by d·(1 − 1/d)^(d − 1), which is 1 at 2 and 4/3 at 3.
 */
const THRESHOLD_DEGREE = 3;

/** A regular digraph with a route through every vertex, of which `legs` legs are planted. */
export function plantedRoute(
  order: number,
  legs: number,
  random: Random,
  { degree = THRESHOLD_DEGREE }: Options = {},
): { graph: Digraph; route: Route } {
  requireRoom([order * degree]);
  const route = permutation(order, random);
  const arcs = regularDigraph(order, Math.min(degree, order - 1), legs, random);
  return { graph: renumbered(numberedIds('v', order), arcs, route), route };
}

const shared = {
  unit: 'vertices',
  minSize: 2,
  maxSize: LIMITS.items,
  options: { degree: DEGREE },
} as const;

export const plantedPath = defineFamily({
  ...shared,
  id: 'planted-path',
  problem: longestPath,
  title: 'A Hamiltonian path hidden in a random regular digraph',
  generate(order, random, options) {
    const { graph, route } = plantedRoute(order, order - 1, random, options);
    const argument = 'The path visits every vertex.';
    const known = { optimum: exact(order - 1), solution: route, argument };
    return { instance: graph, known };
  },
});

export const plantedCycle = defineFamily({
  ...shared,
  id: 'planted-cycle',
  problem: atsp12,
  title: 'A Hamiltonian cycle hidden in a random regular digraph',
  generate(order, random, options) {
    const { graph, route } = plantedRoute(order, order, random, options);
    const argument = 'Every leg of the tour weighs 1, and no leg weighs less.';
    const known = { optimum: exact(order), solution: route, argument };
    return { instance: graph, known };
  },
});
