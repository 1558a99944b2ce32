import { type Exact, exact, isZero, max, ZERO } from '../../core/exact.ts';
import type { LinearModel } from '../../core/linear-model.ts';

/** Solvers' tolerances are absolute, and suit a largest cost from 1 to 10 to this power. */
const WIDEST_COST_EXPONENT = 6;
const KEPT_DIGITS = 25;
const FIXED_POINT = 2 ** 40;
const LARGEST_DENOMINATOR = 10_000;
const CLOSE_ENOUGH = 1e-7;

export function powerOfTen(exponent: number): Exact {
  const power = 10n ** BigInt(Math.abs(exponent));
  return exponent < 0 ? exact(1n, power) : exact(power);
}

/** ⌊log₁₀⌋ of a positive number, or one more. */
function magnitude({ n, d }: Exact): number {
  return n.toString().length - d.toString().length;
}

/** Also right when the numerator or the denominator is itself too large for a float. */
export function toFloat(value: Exact): number {
  const [top, bottom] = [Number(value.s * value.n), Number(value.d)];
  if (Number.isFinite(top) && Number.isFinite(bottom)) return top / bottom;
  const shift = KEPT_DIGITS - magnitude(value);
  const { s, n, d } = value.mul(powerOfTen(shift));
  return Number(`${(s * n) / d}e${-shift}`);
}

/** A solver is given the objective times 10 to this power: 0 unless the costs are tiny or huge. */
export function objectiveExponent({ variables }: LinearModel): number {
  const largest = variables.reduce((most, { cost }) => max(most, cost.abs()), ZERO);
  if (isZero(largest)) return 0;
  const usual = largest.gte(powerOfTen(0)) && largest.lte(powerOfTen(WIDEST_COST_EXPONENT));
  return usual ? 0 : WIDEST_COST_EXPONENT / 2 - magnitude(largest);
}

/** A fraction next to the float. All share one denominator, so long sums of them stay short. */
export function fixedPoint(value: number): Exact {
  const units = Math.round(value * FIXED_POINT);
  return Number.isFinite(units) ? exact(units, FIXED_POINT) : ZERO;
}

/** A guess, by continued fractions, at the simple fraction that a float stands for. */
export function guessFraction(value: number): Exact {
  let [top, bottom, lastTop, lastBottom] = [1, 0, 0, 1];
  let rest = value;
  while (Number.isFinite(rest) && Math.abs(bottom) <= LARGEST_DENOMINATOR) {
    const whole = Math.round(rest);
    [top, lastTop] = [whole * top + lastTop, top];
    [bottom, lastBottom] = [whole * bottom + lastBottom, bottom];
    if (Math.abs(value - top / bottom) <= CLOSE_ENOUGH) return exact(top, bottom);
    rest = 1 / (rest - whole);
  }
  return fixedPoint(value);
}
