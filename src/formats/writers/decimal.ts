import { type Exact, exact } from '../../core/exact.ts';

/** As many as tell any two floats apart. */
export const SIGNIFICANT_DIGITS = 17;
const MAX_EXACT_PLACES = 100;
const MAX_LEADING_ZEROS = 20;

export interface Decimal {
  readonly text: string;
  readonly isExact: boolean;
}

/** A number above 0 and up to 1 as a decimal: exactly if it has a short one, else rounded. */
export function decimalOf(value: Exact): Decimal {
  const ends = 10n ** BigInt(MAX_EXACT_PLACES) % value.d === 0n;
  const zeros = String(value.d / value.n).length - 1;
  const places = ends ? MAX_EXACT_PLACES : zeros + SIGNIFICANT_DIGITS;
  const scaled = value.mul(exact(10n ** BigInt(places)));
  const digits = String(scaled.round().n);
  const kept = digits.replace(/0+$/, '');
  const isExact = scaled.d === 1n;
  const leading = places - digits.length;
  if (leading < 0) return { text: '1', isExact };
  if (leading > MAX_LEADING_ZEROS) return { text: `0.${kept}e-${leading}`, isExact };
  return { text: `0.${'0'.repeat(leading)}${kept}`, isExact };
}
