import { BranchAndCut } from '../../../solvers/lp/branch-and-cut.ts';
import type { Turn } from '../../../solvers/sat/trail.ts';
import { pathProgram } from '../../graph/solver/path-program.ts';
import { assignmentProgram } from './assignment-program.ts';
import type { Basics } from './beam-search.ts';
import { pathPackingOf } from './path-packing.ts';
import { prefixOf } from './prefix.ts';

/** Branch and cut, for window 1. It ends only when the incumbent is optimal, and so never where no program fits. */
export function* searchByCuts(
  { prepared, floats, incumbent }: Omit<Basics, 'budget' | 'choices'>,
  turn: Turn,
): Generator<void> {
  const packing = pathPackingOf(prepared, floats);
  const program = packing ? pathProgram(packing) : assignmentProgram(prepared, floats);
  while (program === undefined) yield;
  yield* new BranchAndCut(program).search(
    {
      rulesOut: (bound) => incumbent.rulesOut(bound),
      noteBound: (bound) => incumbent.noteBound(bound),
      offer(point) {
        turn.steps -= 100 * prepared.auction.slots;
        incumbent.consider(prefixOf(prepared, program.layoutAt(point)));
      },
    },
    turn,
  );
}
