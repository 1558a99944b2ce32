import type { Assertion, Fault } from '../../core/assertion.ts';
import { firstViolation, orUnreadable } from '../../core/condition.ts';
import { messageOf, refuseAsync, Undecided } from '../../core/errors.ts';
import { type AnyReduction, ENDS, type SolutionMap, type Step } from '../../core/reduction.ts';

/** A failure that is no exception of the map's own. The message reads after "the back map". */
export class MapFailure extends Error {}

export type Attempt<T> = { readonly answer: T } | (Fault & Assertion);

/** Here the map is what is on trial, so its exception is a refutation. */
export function attempt<T>(map: SolutionMap | 'instance', call: () => T): Attempt<T> {
  try {
    const answer = call();
    refuseAsync(`the ${map} map`, answer);
    return { answer };
  } catch (error) {
    if (error instanceof Undecided) throw error;
    const verb = error instanceof MapFailure ? '' : 'throws: ';
    return { fault: `the ${map} map ${verb}${messageOf(error)}` };
  }
}

export function outputFault(reduction: AnyReduction, target: unknown): Fault | undefined {
  const invalidity = orUnreadable(() => reduction.target.invalidity(target));
  if (invalidity !== undefined) return { fault: `the output is invalid: ${invalidity}` };
  const miss = firstViolation(reduction.targetClass, target);
  return miss && { fault: `the output should have ${miss.condition}, but ${miss.reason}` };
}

export function imageFault(
  reduction: AnyReduction,
  map: SolutionMap,
  step: Step,
  image: unknown,
): Fault | undefined {
  const { to } = ENDS[map];
  const infeasibility = orUnreadable(() => reduction[to].infeasibility(step[to], image));
  if (infeasibility === undefined) return undefined;
  return { fault: `the ${map} map's answer is infeasible: ${infeasibility}` };
}
