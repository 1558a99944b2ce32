import { atspToHamiltonianCycle } from './atsp-to-hamiltonian-cycle.ts';
import { hamiltonianCycleToAtsp } from './hamiltonian-cycle-to-atsp.ts';
import { hamiltonianCycleToPath } from './hamiltonian-cycle-to-path.ts';
import { hamiltonianPathToLongestPath } from './hamiltonian-path-to-longest-path.ts';
import { independentSetToClique } from './independent-set-to-clique.ts';
import { independentSetToVertexCover } from './independent-set-to-vertex-cover.ts';
import { matchingToThreePartition } from './matching-to-3-partition.ts';
import { matchingToExactCover } from './matching-to-exact-cover.ts';
import { naeSatToMaxCut } from './nae-sat-to-max-cut.ts';
import { partitionToMakespan } from './partition-to-makespan.ts';
import { satToColoring } from './sat-to-coloring.ts';
import { satToIndependentSet } from './sat-to-independent-set.ts';
import { satToMaxSat } from './sat-to-max-sat.ts';
import { satToNaeSat } from './sat-to-nae-sat.ts';
import { satToSubsetSum } from './sat-to-subset-sum.ts';
import { satToVertexCoverWithBound } from './sat-to-vertex-cover-with-bound.ts';
import { subsetSumToKnapsack } from './subset-sum-to-knapsack.ts';
import { subsetSumToPartition } from './subset-sum-to-partition.ts';
import { vertexCoverToDominatingSet } from './vertex-cover-to-dominating-set.ts';
import { vertexCoverToHamiltonianCycle } from './vertex-cover-to-hamiltonian-cycle.ts';
import { vertexCoverToSetCover } from './vertex-cover-to-set-cover.ts';

/** The textbook reductions. Each comes after one that leads to its source. */
export const classicReductions = {
  satToIndependentSet,
  independentSetToClique,
  independentSetToVertexCover,
  vertexCoverToDominatingSet,
  vertexCoverToSetCover,
  satToVertexCoverWithBound,
  atspToHamiltonianCycle,
  vertexCoverToHamiltonianCycle,
  hamiltonianCycleToPath,
  hamiltonianCycleToAtsp,
  hamiltonianPathToLongestPath,
  satToColoring,
  satToMaxSat,
  satToNaeSat,
  naeSatToMaxCut,
  matchingToExactCover,
  matchingToThreePartition,
  satToSubsetSum,
  subsetSumToPartition,
  subsetSumToKnapsack,
  partitionToMakespan,
} as const;
