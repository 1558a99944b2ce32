import { type Exact, isZero } from '../../../../core/exact.ts';
import { bitLength, refuseLongNumbers } from './whole-numbers.ts';

/** Refuses a power of the base that is too long to compute with. */
export function refuseLongPower(base: Exact, exponent: number): void {
  refuseLongNumbers(exponent * bitLength(base.d), 'raise ε or δ, or set ε to 0');
}

/**
 * ⌊(1/τ)·log(1/γ)⌋ for `base` = 2^−τ: the largest k with base^k ≥ γ, found without a logarithm.
 * It is infinite for γ = 0.
 */
export function capacityOf(gamma: Exact, base: Exact): number {
  if (isZero(gamma)) return Number.POSITIVE_INFINITY;
  const reaches = (exponent: number): boolean =>
    base.n ** BigInt(exponent) * gamma.d >= gamma.n * base.d ** BigInt(exponent);

  let [reached, missed] = [0, 1];
  while (reaches(missed)) {
    refuseLongPower(base, missed);
    [reached, missed] = [missed, 2 * missed];
  }
  while (missed - reached > 1) {
    const middle = (reached + missed) / 2;
    if (reaches(middle)) reached = middle;
    else missed = middle;
  }
  return reached;
}
