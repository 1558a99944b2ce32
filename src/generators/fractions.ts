import fc from 'fast-check';
import { type Exact, exact, formatExact, isOne, ONE, ZERO } from '../core/exact.ts';

/** From 0 to `most`. Built from integers: fast-check's floats crowd around 0 and are not exact. */
export function fractions(most: number, denominators: readonly number[]): fc.Arbitrary<Exact> {
  return fc.oneof(
    ...denominators.map((denominator) =>
      fc.integer({ min: 0, max: most * denominator }).map((top) => exact(top, denominator)),
    ),
  );
}

export const arbitraryProbability: fc.Arbitrary<Exact> = fractions(1, [2, 3, 4, 10, 100]);

/** Orders numbers by how long they take to read, with 1 first. Shrinking only ever lowers it. */
function clutter(value: Exact): bigint {
  return isOne(value) ? 0n : value.n + value.d;
}

export function simplerNumbers(value: Exact): Exact[] {
  const { n, d } = value;
  // A tenth at a time: going down by 1 would take thousands of steps from a large number.
  const less = (whole: bigint): bigint => whole - 1n - whole / 10n;
  const candidates = [ONE, ZERO, exact(2), exact(1, 2), value.round(), exact(n / 2n, d)];
  if (d > 1n) candidates.push(exact(n / 2n, d / 2n), exact(n, less(d)));
  if (n > 0n) candidates.push(exact(less(n), d));
  return candidates.filter((candidate) => clutter(candidate) < clutter(value));
}

export function describeSet(symbol: string, members: readonly Exact[]): string {
  const listed = members.map(formatExact).join(', ');
  return members.length === 1 ? `${symbol} = ${listed}` : `${symbol} in {${listed}}`;
}
