import { type Exact, isZero, ONE, ZERO } from './exact.ts';
import type { LinearModel } from './linear-model.ts';

/** A problem's instance as a MILP with the same optimum. */
export interface Milp<S = unknown> {
  readonly model: LinearModel;
  /** The value of every solution is a whole multiple of this. */
  readonly valueStep: Exact;
  /**
   * The solution that the binaries at 1 describe. It is feasible also when only some of them are
   * named, so a fractional point, or none at all, still gives an answer.
   */
  solutionAt(isSet: (variable: number) => boolean): S;
}

/** A MILP that is not yet built, so that one too large can be refused first. */
export interface Formulation<S = unknown> {
  readonly maxVariables: number;
  /** For people who read the model: what its variables mean, and what their numbers stand for. */
  legend(): { readonly meaning: string; readonly noun: string; readonly ids: readonly string[] };
  build(): Milp<S>;
}

/** The largest number of which all these are whole multiples; 1 when all are 0. */
export function commonStep(values: Iterable<Exact>): Exact {
  let step = ZERO;
  for (const value of values) if (!isZero(value)) step = step.gcd(value);
  return isZero(step) ? ONE : step;
}
