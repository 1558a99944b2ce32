import { type Exact, exact, formatExact, isOne, ONE, ZERO } from '../core/exact.ts';
import type { Random } from '../core/random.ts';

/** From 0 to `most`. Built from integers: floats crowd around 0 and are not exact. */
export function randomFraction(
  most: number,
  denominators: readonly number[],
  random: Random,
): Exact {
  const denominator = random.pick(denominators);
  return exact(random.integer(0, most * denominator), denominator);
}

export function randomProbability(random: Random): Exact {
  return randomFraction(1, [2, 3, 4, 10, 100], random);
}

/** 0 to 3 times 1e-30: a difference that no float sees. */
export function tinyFraction(random: Random): Exact {
  return exact(random.integer(0, 3), 10n ** 30n);
}

/** Orders numbers by how long they take to read, with 1 first. Shrinking only ever lowers it. */
function clutter(value: Exact): bigint {
  return isOne(value) ? 0n : value.n + value.d;
}

/** A longer number is rounded at once or not at all: it would take thousands of small steps. */
const LONG = 10n ** 9n;

export function simplerNumbers(value: Exact): Exact[] {
  const { n, d } = value;
  // A tenth at a time: going down by 1 would take thousands of steps from a large number.
  const less = (whole: bigint): bigint => whole - 1n - whole / 10n;
  const candidates = [ONE, ZERO, exact(2), exact(1, 2), value.round(), exact(n / 2n, d)];
  if (n + d > LONG)
    return [...candidates.slice(0, 5), value.round(2)].filter((each) => clutter(each) <= LONG);
  if (d > 1n) candidates.push(exact(n / 2n, d / 2n), exact(n, less(d)));

  if (n > 0n) candidates.push(exact(less(n), d));
  return candidates.filter((candidate) => clutter(candidate) < clutter(value));
}

export function describeSet(symbol: string, members: readonly Exact[]): string {
  const listed = members.map(formatExact).join(', ');
  return members.length === 1 ? `${symbol} = ${listed}` : `${symbol} in {${listed}}`;
}
