import Fraction from 'fraction.js';
import { InputError, quote } from './errors.ts';
import { LIMITS } from './limits.ts';

/** An exact fraction. Make one with `exact` or `toExact`, which never pass through a float. */
export type Exact = Fraction;

/** Most numbers in a check are these, and making a fraction is slow. */
const SMALL = Array.from({ length: 256 }, (_, whole) => new Fraction(BigInt(whole)));

/**
 * An exact fraction.
 *
 * @param numerator - A whole number: fraction.js would quietly approximate a float.
 * @param denominator - Another, 1 by default.
 * @example
 * exact(1, 3).add(exact(1, 6)).equals(exact(1, 2));
 */
export function exact(numerator: number | bigint, denominator: number | bigint = 1n): Exact {
  const known = denominator === 1n && typeof numerator === 'number' ? SMALL[numerator] : undefined;
  return known ?? new Fraction(BigInt(numerator), BigInt(denominator));
}

export const ZERO: Exact = exact(0);
export const ONE: Exact = exact(1);

export function isZero(value: Exact): boolean {
  return value.n === 0n;
}

export function isOne(value: Exact): boolean {
  return value.n === 1n && value.d === 1n && value.s === 1n;
}

/** From here on, reducing a fraction takes far longer than the arithmetic before it. */
const LONG = 1n << 256n;

/** `a.mul(b)`, without the cost of reducing when a factor is 0 or 1, as most factors here are. */
export function times(a: Exact, b: Exact): Exact {
  if (isOne(a) || isZero(b)) return b;
  if (isOne(b) || isZero(a)) return a;
  if (a.d < LONG && b.d < LONG) return a.mul(b);
  // Reducing crosswise is quick when one factor is short, and leaves nothing to reduce.
  const [one, other] = [gcd(a.n, b.d), gcd(b.n, a.d)];
  const terms = { s: a.s * b.s, n: (a.n / one) * (b.n / other), d: (a.d / other) * (b.d / one) };
  return Object.assign(new Fraction(1), terms);
}

export function sum(values: Iterable<Exact>): Exact {
  // Over the least common denominator, so that it is reduced only once.
  let [numerator, denominator] = [0n, 1n];
  for (const { s, n, d } of values) {
    if (d === denominator) numerator += s * n;
    else {
      const common = gcd(denominator, d);
      numerator = numerator * (d / common) + s * n * (denominator / common);
      denominator *= d / common;
    }
  }
  return (denominator === 1n && SMALL[Number(numerator)]) || exact(numerator, denominator);
}

export function min(a: Exact, b: Exact): Exact {
  return a.lte(b) ? a : b;
}

export function max(a: Exact, b: Exact): Exact {
  return a.gte(b) ? a : b;
}

/** "3" or "21/20". */
export function formatExact(value: Exact): string {
  return value.toFraction();
}

const RATIO = /^([+-]?\d+)\s*\/\s*(\d+)$/;
const DECIMAL = /^([+-]?)(?=\.?\d)(\d*)(?:\.(\d*))?(?:e([+-]?\d+))?$/i;

/** Reads "21/20", "0.1" or "1e-30" exactly as typed. */
export function parseExact(typed: string): Exact {
  const text = typed.trim();
  if (text.replace(/\D/g, '').length > LIMITS.digits) {
    throw new InputError(`${quote(text)} has more than ${LIMITS.digits} digits; round it`);
  }

  const [, numerator, denominator] = RATIO.exec(text) ?? [];
  if (numerator !== undefined && denominator !== undefined) {
    if (BigInt(denominator) === 0n) throw new InputError(`${quote(text)} divides by zero`);
    return exact(BigInt(numerator), BigInt(denominator));
  }

  const [decimal, sign, whole, decimals = '', exponent = '0'] = DECIMAL.exec(text) ?? [];
  if (decimal === undefined) {
    throw new InputError(`${quote(text)} is not a number; write it as 3, 0.25 or 1/4`);
  }
  if (Math.abs(Number(exponent)) > LIMITS.exponent) {
    throw new InputError(`${quote(text)} has an exponent beyond ±${LIMITS.exponent}; rescale it`);
  }
  const digits = BigInt(`${sign}${whole}${decimals}`);
  const shift = BigInt(exponent) - BigInt(decimals.length);
  return shift >= 0n ? exact(digits * 10n ** shift) : exact(digits, 10n ** -shift);
}

/** A number as users give it: a whole number, a text such as "1/3" or "0.1", or a fraction. */
export type Numeric = number | bigint | string | Exact;

/**
 * The exact fraction that a number stands for.
 *
 * @param value - A whole number, a text or a fraction. A float with a fractional part is refused,
 * as it has already been rounded.
 * @example
 * toExact('0.1').equals(exact(1, 10));
 */
export function toExact(value: Numeric): Exact {
  if (value instanceof Fraction) return value;
  if (typeof value === 'string') return parseExact(value);
  if (typeof value === 'bigint' || Number.isSafeInteger(value)) return exact(value);
  // A fraction from another copy of fraction.js.
  const { s, n, d } = Object(value) as Partial<Exact>;
  if (typeof n === 'bigint' && d !== undefined && s !== undefined) return exact(s * n, d);
  throw new InputError(
    `${String(value)} is not exact; give a whole number, a text such as "1/3", or exact(1, 3)`,
  );
}

/** `Math.min` and `Math.max` take no bigints. */
export function compareBigInts(a: bigint, b: bigint): number {
  return Number(a > b) - Number(a < b);
}

export function lesser(a: bigint, b: bigint): bigint {
  return compareBigInts(a, b) < 0 ? a : b;
}

export function greater(a: bigint, b: bigint): bigint {
  return compareBigInts(a, b) > 0 ? a : b;
}

export function gcd(a: bigint, b: bigint): bigint {
  let [divisor, remainder] = [a, b];
  while (remainder !== 0n) {
    const next = divisor % remainder;
    divisor = remainder;
    remainder = next;
  }
  return divisor;
}
