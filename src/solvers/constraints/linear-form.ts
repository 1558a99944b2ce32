import type { Summand } from '../../core/constraints.ts';
import { type Exact, isZero, ONE, sum, toExact } from '../../core/exact.ts';
import type { Code } from '../sat/trail.ts';
import { codeOf, EncodedInteger } from './variables.ts';
import type { WeightedLiteral } from './weighted-sum.ts';

/** A sum that equals `constant` + `unit` · (the weights of its true literals). */
export interface LinearForm {
  readonly terms: readonly WeightedLiteral[];
  readonly constant: Exact;
  readonly unit: Exact;
}

/** `sign` times the sum of the terms, with weights that are whole, positive and without a common factor. */
export function linearForm(terms: readonly Summand[], sign: 1 | -1): LinearForm {
  const constants: Exact[] = [];
  const coefficients = new Map<Code, Exact>();
  function add(coefficient: Exact, code: Code): void {
    const isNegated = code % 2 === 1;
    if (isNegated) constants.push(coefficient);
    const [plain, amount] = isNegated ? [code ^ 1, coefficient.neg()] : [code, coefficient];
    coefficients.set(plain, coefficients.get(plain)?.add(amount) ?? amount);
  }

  for (const term of terms) {
    const [given, variable] = Array.isArray(term) ? term : [ONE, term];
    const coefficient = sign === 1 ? toExact(given) : toExact(given).neg();
    if (variable instanceof EncodedInteger) {
      constants.push(coefficient.mul(variable.low));
      for (const step of variable.steps) add(coefficient, step);
    } else add(coefficient, codeOf(variable));
  }

  const signed = [...coefficients].filter(([, coefficient]) => !isZero(coefficient));
  const sizes = signed.map(([code, coefficient]): [Code, Exact] => {
    if (coefficient.s > 0n) return [code, coefficient];
    constants.push(coefficient);
    return [code ^ 1, coefficient.neg()];
  });
  const unit = sizes.reduce(
    (common, [, size]) => (common.equals(size) ? common : common.gcd(size)),
    sizes[0]?.[1] ?? ONE,
  );
  return {
    terms: sizes.map(([code, { n, d }]) => ({ code, weight: (n * unit.d) / (d * unit.n) })),
    constant: sum(constants),
    unit,
  };
}

/** The weight at which the form has this value. It need not be whole. */
export function weightAt({ constant, unit }: LinearForm, value: Exact): Exact {
  return value.sub(constant).div(unit);
}

export function roundedDown(value: Exact): bigint {
  const { s, n } = value.floor();
  return s * n;
}
