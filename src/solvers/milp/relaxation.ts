import { type Exact, times } from '../../core/exact.ts';
import { commonStep } from '../../core/formulation.ts';
import {
  inRelaxation,
  type LinearModel,
  type LpPoint,
  objectiveAt,
} from '../../core/linear-model.ts';
import { dualBound } from './dual-bound.ts';
import { guessFraction, toFloat } from './floats.ts';
import { proposeRelaxed } from './highs.ts';

interface RelaxedOptimum {
  readonly point: LpPoint;
  readonly value: Exact;
}

/**
 * An optimal point of a small model's relaxation, proven so in fractions: it meets every
 * constraint, and its value equals a dual bound. Nothing when HiGHS's answer fails either test.
 */
export function relaxedOptimum(model: LinearModel): RelaxedOptimum | undefined {
  const { values, duals, scale } = proposeRelaxed(model);
  if (values === undefined) return undefined;
  const point = Array.from(values, guessFraction);
  if (!inRelaxation(model, point)) return undefined;

  // Counted in the costs' common unit, the duals have denominators as small as the point's.
  const unit = commonStep(model.variables.map(({ cost }) => cost));
  const scaledUnit = toFloat(unit.mul(scale));
  const multipliers = Array.from(duals, (dual) => times(guessFraction(dual / scaledUnit), unit));
  const value = objectiveAt(model, point);
  return dualBound(model, multipliers).equals(value) ? { point, value } : undefined;
}
