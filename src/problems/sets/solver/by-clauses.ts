import { exact } from '../../../core/exact.ts';
import { at, indices } from '../../../core/lists.ts';
import { Encoding } from '../../../solvers/sat/encoding.ts';
import { isSparse, type LossSolver, MAX_LOSS } from '../../../solvers/sat/portfolio.ts';
import type { Code } from '../../../solvers/sat/trail.ts';
import type { Selection } from '../selection.ts';
import { SIDES, type TripleSystem } from '../triple-system.ts';

/** Each element lies in one chosen triple or is left out, and each side leaves out `loss` at most. */
export function matchingByClauses(system: TripleSystem): LossSolver<Selection> | undefined {
  const { x, triples } = system;
  const hasEqualSides = SIDES.every((side) => system[side].length === x.length);
  if (!hasEqualSides || !isSparse(x.length, triples.length, 4)) return undefined;
  if (x.length - new Set(triples.map(([first]) => first)).size > MAX_LOSS) return undefined;
  return {
    valueAt: (loss) => exact(x.length - loss),
    *find(loss, turn) {
      const encoding = new Encoding();
      const chosen = triples.map(() => encoding.fresh());
      for (const side of indices(SIDES)) {
        const leftOut = x.map(() => encoding.fresh());
        const holders = leftOut.map((code): Code[] => [code]);
        for (const [index, triple] of triples.entries()) {
          at(holders, at(triple, side)).push(at(chosen, index));
        }
        for (const codes of holders) encoding.exactlyOne(codes);
        encoding.atMost(loss, leftOut);
      }
      const isTrue = yield* encoding.search.run(turn);
      return isTrue && indices(chosen).filter((triple) => isTrue(at(chosen, triple)));
    },
  };
}
