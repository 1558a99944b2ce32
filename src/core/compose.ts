import { chained } from './chain.ts';
import { defineReduction } from './define-reduction.ts';
import { InputError } from './errors.ts';
import type { AnyGuarantee } from './guarantee.ts';
import { boundsDecide } from './join-conditions.ts';
import { joinGuarantees } from './join-guarantees.ts';
import type { AnyReduction, Reduction } from './reduction.ts';

/** With `bounds` and both maps, the result is a `BoundedReduction`. */
export function compose<SI, SS, MI, MS, TI, TS>(
  first: Reduction<SI, SS, MI, MS>,
  second: Reduction<MI, MS, TI, TS>,
): Reduction<SI, SS, TI, TS>;
/**
 * `first`, then `second`. The result is a reduction like any other, so the same checks apply.
 *
 * @param first - The reduction that runs first.
 * @param second - One that starts from the first one's target.
 * @param guarantee - The chain's guarantee, for two kinds that do not join by themselves.
 * @example
 * const satToAuction = compose(reductions.satToAtsp, reductions.atspToAuction);
 */
export function compose<SI, SS, MI, MS, TI, TS>(
  first: AnyReduction<SI, SS, MI, MS>,
  second: AnyReduction<MI, MS, TI, TS>,
  guarantee?: AnyGuarantee<SI, TI>,
): AnyReduction<SI, SS, TI, TS>;
export function compose(
  first: AnyReduction,
  second: AnyReduction,
  given?: AnyGuarantee,
): AnyReduction {
  const maps = chained(first, second);
  const guarantee = given ?? joinGuarantees(first, second);
  // Thresholds that do not fit are a fault of the chain, which its check is to find.
  const hypotheses = [...maps.hypotheses, ...(given ? [] : boundsDecide(first, second))];
  if (guarantee !== undefined) return defineReduction({ ...maps, hypotheses, guarantee });
  const [early, late] = [first, second].map(({ guarantee }) => guarantee.kind ?? 'bounds');
  throw new InputError(
    `compose: no rule joins the ${early} guarantee of ${first.id} to the ${late} guarantee of ${second.id}; give the chain's guarantee as a third argument`,
  );
}
