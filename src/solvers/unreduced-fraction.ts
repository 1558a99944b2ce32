import { gcd } from '../core/exact.ts';

/**
 * An exact fraction n/d ≥ 0 that need not be in lowest terms. Reducing is most of the cost of
 * `Exact`, and the search only adds, multiplies and compares. An `Exact` ≥ 0 is a `Ratio` as it is.
 */
export interface Ratio {
  readonly n: bigint;
  readonly d: bigint;
}

export function product(a: Ratio, b: Ratio): Ratio {
  if (a.n === a.d || b.n === 0n) return b;
  if (b.n === b.d || a.n === 0n) return a;
  return { n: a.n * b.n, d: a.d * b.d };
}

/** Past this, a sum takes the time to find the least common denominator. */
const LONG = 1n << 256n;

export function plus(a: Ratio, b: Ratio): Ratio {
  if (a.n === 0n) return b;
  if (b.n === 0n) return a;
  if (a.d === b.d) return { n: a.n + b.n, d: a.d };
  if (a.d < LONG) return { n: a.n * b.d + b.n * a.d, d: a.d * b.d };
  const common = gcd(a.d, b.d);
  const widening = b.d / common;
  return { n: a.n * widening + b.n * (a.d / common), d: a.d * widening };
}

export function exceeds(a: Ratio, b: Ratio): boolean {
  return a.d === b.d ? a.n > b.n : a.n * b.d > b.n * a.d;
}

export function same(a: Ratio, b: Ratio): boolean {
  return a.d === b.d ? a.n === b.n : a.n * b.d === b.n * a.d;
}

/**
 * For ratios below 2^64, however long their terms: off by at most 2^−51 of the ratio, plus 2^−80.
 * The result is 0 only for 0, and otherwise at least 2^−80.
 */
export function toFloat({ n, d }: Ratio): number {
  if (n === 0n) return 0;
  const denominator = Number(d);
  const float = denominator < 2 ** 900 ? Number(n) / denominator : Number((n << 80n) / d) / 2 ** 80;
  return Math.max(float, 2 ** -80);
}
