import type { Exact } from '../../core/exact.ts';
import type { Milp } from '../../core/formulation.ts';
import { ceilingOf, isBetter, type Posed, type Solved, type Valued } from '../../core/problem.ts';
import { dualBound } from './dual-bound.ts';
import { fixedPoint } from './floats.ts';
import { type Limits, type Proposal, proposeRelaxed, proposeWhole } from './highs.ts';

/** Far enough above 1/2 that two rival binaries cannot both pass within HiGHS's tolerances. */
const COUNTS_AS_ONE = 0.75;

interface MilpSolved extends Solved<unknown> {
  readonly bound: Exact;
  /** How HiGHS ended, in its own words. */
  readonly status: string;
}

function evaluated({ problem, instance }: Posed, milp: Milp, { values }: Proposal): Valued {
  const solution = milp.solutionAt((variable) => (values?.[variable] ?? 0) > COUNTS_AS_ONE);
  const infeasibility = problem.infeasibility(instance, solution);
  if (infeasibility !== undefined) throw new Error(`HiGHS broke a constraint: ${infeasibility}`);
  return { solution, value: problem.value(instance, solution) };
}

/** The relaxation's dual bound, recomputed in fractions and rounded to a value that can occur. */
function provenBound({ model, valueStep }: Milp, { duals, scale }: Proposal): Exact {
  const multipliers = model.rows.map((_, row) => fixedPoint(duals[row] ?? 0).div(scale));
  const steps = dualBound(model, multipliers).div(valueStep);
  return (model.goal === 'maximise' ? steps.floor() : steps.ceil()).mul(valueStep);
}

/** A relaxation that was cut short can give less than the instance's size alone does. */
function tightest(posed: Posed, bound: Exact): Exact {
  const ceiling = ceilingOf(posed)?.value;
  return ceiling !== undefined && isBetter(posed.problem, bound, ceiling) ? ceiling : bound;
}

/** HiGHS proposes. The value and the bound are exact, and `optimal` means that the two meet. */
export function solveMilp(posed: Posed, milp: Milp, limits: Limits = {}): MilpSolved {
  // A relaxation that is cut short gives no solution, so branch and cut keeps half of the time.
  const secondsLeft = (): number => (limits.secondsLeft?.() ?? Number.POSITIVE_INFINITY) / 2;
  const relaxed = proposeRelaxed(milp.model, { ...limits, secondsLeft });
  const bound = tightest(posed, provenBound(milp, relaxed));
  const rounded = evaluated(posed, milp, relaxed);
  if (rounded.value.equals(bound)) {
    return { ...rounded, optimal: true, bound, status: relaxed.status };
  }
  if (limits.shouldStop?.()) return { ...rounded, optimal: false, bound, status: 'interrupted' };

  const whole = proposeWhole(milp.model, milp.valueStep, limits);
  const found = evaluated(posed, milp, whole);
  const best = isBetter(posed.problem, rounded.value, found.value) ? rounded : found;
  return { ...best, optimal: best.value.equals(bound), bound, status: whole.status };
}
