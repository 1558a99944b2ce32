import { clique } from './graph/undirected/clique.ts';
import { coloring } from './graph/undirected/coloring.ts';
import { dominatingSet } from './graph/undirected/dominating-set.ts';
import { hamiltonianCycle } from './graph/undirected/hamiltonian-cycle.ts';
import { hamiltonianPath } from './graph/undirected/hamiltonian-path.ts';
import { independentSet } from './graph/undirected/independent-set.ts';
import { maxCut } from './graph/undirected/max-cut.ts';
import { vertexCover } from './graph/undirected/vertex-cover.ts';
import { knapsack } from './numbers/knapsack.ts';
import { makespan } from './numbers/makespan.ts';
import { partition } from './numbers/partition.ts';
import { subsetSum } from './numbers/subset-sum.ts';
import { threePartition } from './numbers/three-partition.ts';
import { maxSat } from './sat/max-sat.ts';
import { naeSat } from './sat/nae-sat.ts';
import { exactCover } from './sets/exact-cover.ts';
import { setCover } from './sets/set-cover.ts';

/** The textbook problems, for reductions of one's own. */
export const standardProblems = {
  vertexCover,
  dominatingSet,
  independentSet,
  clique,
  maxCut,
  coloring,
  hamiltonianPath,
  hamiltonianCycle,
  maxSat,
  naeSat,
  setCover,
  exactCover,
  subsetSum,
  partition,
  threePartition,
  knapsack,
  makespan,
} as const;
