import type { Budget, SearchOutcome } from '../../../core/budget.ts';
import { ONE } from '../../../core/exact.ts';
import { portfolio } from '../../../solvers/portfolio.ts';
import type { Selection } from '../selection.ts';
import type { SetSystem } from '../set-system.ts';
import { elementsOf, SIDES, type TripleSystem } from '../triple-system.ts';
import { matchingSolvers } from './by-loss.ts';
import { searchPacking } from './exact.ts';

/** 3DM is set packing with unit weights. Set i is triple i, so solutions carry over as they are. */
export function triplesAsSets(system: TripleSystem): SetSystem {
  return {
    elements: SIDES.flatMap((side) => system[side].map((id) => `${side}:${id}`)),
    sets: system.triples.map((triple, index) => ({
      id: String(index),
      members: elementsOf(system, triple),
      weight: ONE,
    })),
  };
}

export function searchMatching(system: TripleSystem, budget: Budget): SearchOutcome<Selection> {
  return searchPacking(triplesAsSets(system), budget);
}

export function solveMatching(system: TripleSystem, budget: Budget): SearchOutcome<Selection> {
  return portfolio((shared) => searchMatching(system, shared), matchingSolvers(system), budget);
}
