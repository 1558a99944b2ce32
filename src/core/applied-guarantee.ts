import { type Bound, boundAt, composeBounds } from './bound.ts';
import { firstViolation, type Violation } from './condition.ts';
import { type Exact, exact, isOne, isZero, ONE } from './exact.ts';
import { boundsOf } from './guarantee-bounds.ts';
import { isBetter, maximises, type Problem, withSoundServices } from './problem.ts';
import type { AnyReduction, Step } from './reduction.ts';
import type { Decision } from './services.ts';

/** The bounds of a guarantee in numbers. */
export interface AppliedBounds {
  readonly forward: Bound;
  readonly back: Bound;
  /** The two bounds meet, so the target's optimum equals `forward` of the source's. */
  readonly fixesOptimum: boolean;
}

/** A reduction's guarantee for one instance. Not every kind of guarantee has bounds. */
export type AppliedGuarantee =
  | { readonly holds: false; readonly violation: Violation; readonly bounds?: undefined }
  | { readonly holds: true; readonly bounds?: AppliedBounds };

/** The limit that weakens a promise: a cap on what is maximised, a floor under what is minimised. */
function weakeningLimit(problem: Pick<Problem, 'goal'>, bound: Bound): Exact | undefined {
  return maximises(problem) ? bound.cap : bound.floor;
}

export function guaranteeAt(reduction: AnyReduction, step: Step): AppliedGuarantee {
  const violation = firstViolation(reduction.hypotheses, step);
  if (violation !== undefined) return { holds: false, violation };
  const declared = boundsOf(reduction);
  if (declared === undefined) return { holds: true };
  const [forward, back] = [declared.forward.bound(step), declared.back.bound(step)];
  const roundTrip = composeBounds(forward, back);
  const fixesOptimum =
    isOne(roundTrip.slope) &&
    isZero(roundTrip.offset) &&
    weakeningLimit(reduction.target, forward) === undefined &&
    weakeningLimit(reduction.source, back) === undefined;
  return { holds: true, bounds: { forward, back, fixesOptimum } };
}

/**
 * Whether the target's optimum proves a source solution of this `value` optimal: any better one
 * would map forward to something that beats the target's optimum.
 */
export function provesOptimal(
  { source, target }: Pick<AnyReduction, 'source' | 'target'>,
  forward: Bound,
  targetOptimum: Exact,
  value: Exact,
): boolean {
  if (withSoundServices(source).idealWholeValue !== undefined) {
    const nextBetter = value.add(exact(maximises(source) ? 1 : -1));
    return isBetter(target, boundAt(forward, nextBetter), targetOptimum);
  }
  const strictlyMonotone = forward.floor === undefined && forward.cap === undefined;
  return strictlyMonotone && !isBetter(target, targetOptimum, boundAt(forward, value));
}

/**
 * For a source that is worth `threshold` when YES and one less when NO: the value that the target's
 * optimum reaches exactly for YES. Nothing when the bound on the way back is too weak to say so.
 */
export function decidingValue(
  { threshold }: Decision,
  { forward, back }: Pick<AppliedBounds, 'forward' | 'back'>,
): Exact | undefined {
  const reached = boundAt(forward, threshold);
  return boundAt(back, reached).gt(threshold.sub(ONE)) ? reached : undefined;
}
