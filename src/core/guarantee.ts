import type { Finding } from './assertion.ts';
import type { Exact, Numeric } from './exact.ts';
import type { Bounds, Step } from './reduction.ts';

/** A constant, or a number that depends on the two instances. */
export type Amount<SI, TI> = Numeric | OfStep<SI, TI>['amount'];

// As a method, so that a reduction between given problems is also one between unknown problems.
interface OfStep<SI, TI> {
  amount(step: Step<SI, TI>): Numeric;
}

/** A value on each side. A solution meets a threshold when it is at least as good. */
export interface Thresholds<SI, TI> {
  readonly source: Amount<SI, TI>;
  readonly target: Amount<SI, TI>;
}

/** target = slope·source + offset. By default the slope is 1 and the offset 0. */
export interface Line<SI, TI> {
  readonly slope?: Amount<SI, TI>;
  readonly offset?: Amount<SI, TI>;
}

/** The line holds for the optima, and optimal solutions map to optimal ones. */
export interface OptimumGuarantee<SI, TI> extends Line<SI, TI> {
  readonly kind: 'optimum';
}

/** Every solution, however poor, maps to one at least as good as the line says, both ways. */
export interface AffineGuarantee<SI, TI> extends Line<SI, TI> {
  readonly kind: 'affine';
}

/** YES to YES, NO to NO. YES is a solution that meets the threshold or, without one, any solution. */
export interface DecisionGuarantee<SI, TI> extends Partial<Thresholds<SI, TI>> {
  readonly kind: 'decision';
  /** @internal In a chain with an `optimum` link, the back map may take only optimal witnesses, or none. */
  readonly witnesses?: 'optimal' | 'none' | undefined;
}

/** If the source meets `yes`, so does the target. If the source misses `no`, so does the target. */
export interface GapGuarantee<SI, TI> {
  readonly kind: 'gap';
  readonly yes: Thresholds<SI, TI>;
  readonly no: Thresholds<SI, TI>;
}

/** A solution's ratio to the optimum is no worse after the back map. */
export interface StrictGuarantee {
  readonly kind: 'strict';
}

/** OPT(target) ≤ α·OPT(source), and the back map multiplies the error by β at most. */
export interface LGuarantee {
  readonly kind: 'l-reduction';
  readonly alpha: Numeric;
  readonly beta: Numeric;
}

/** An optimum is looked for only when it is read. */
export interface Optima<SI, TI> {
  readonly step: Step<SI, TI>;
  readonly sourceOptimum: Exact;
  readonly targetOptimum: Exact;
}

/** The values of one solution and of its image, whichever way it was mapped. */
export interface Values<SI, TI> extends Optima<SI, TI> {
  readonly sourceValue: Exact;
  readonly targetValue: Exact;
}

export interface Inequality<Facts> {
  readonly formula: string;
  check(facts: Facts): Finding;
}

export interface InequalityGuarantee<SI, TI> {
  readonly kind: 'inequalities';
  readonly optima?: Inequality<Optima<SI, TI>>;
  readonly forward?: Inequality<Values<SI, TI>>;
  readonly back?: Inequality<Values<SI, TI>>;
}

/**
 * What a reduction promises: one of eight kinds.
 *
 * @example
 * guarantee: { kind: 'decision', source: ({ source }) => source.k, target: 0 }
 */
export type AnyGuarantee<SI = unknown, TI = unknown> =
  | Bounds<SI, TI>
  | AffineGuarantee<SI, TI>
  | OptimumGuarantee<SI, TI>
  | DecisionGuarantee<SI, TI>
  | GapGuarantee<SI, TI>
  | StrictGuarantee
  | LGuarantee
  | InequalityGuarantee<SI, TI>;
