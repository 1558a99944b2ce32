import { type Exact, exact, isOne, isZero, ONE, ZERO } from '../../../core/exact.ts';
import { range, repeat } from '../../../core/lists.ts';
import type { Random } from '../../../core/random.ts';
import { randomFraction, randomProbability, tinyFraction } from '../../../generators/fractions.ts';
import { letters } from '../../../generators/ids.ts';
import type { Ad } from '../model.ts';

/** How the numbers of one auction are drawn. */
export interface Weights {
  ad(random: Random): Pick<Ad, 'quality' | 'value'>;
  prominence(random: Random): Exact;
}

const one = (): Exact => ONE;

export const UNIT: Weights = { ad: () => ({ quality: ONE, value: ONE }), prominence: one };
/** q·v = 1, though not always with q = 1. */
export const UNIT_WORTH: Weights = {
  ad(random) {
    const value = exact(random.integer(1, 3));
    return { quality: value.inverse(), value };
  },
  prominence: one,
};

const TIES_AND_ZEROS: Weights = {
  ad: (random) => ({ quality: ONE, value: exact(random.integer(0, 2)) }),
  prominence: (random) => random.pick([ONE, ONE, exact(1, 2), ZERO]),
};

const SPREAD: Weights = {
  ad: (random) => ({
    quality: random.float() < 1 / 2 ? ONE : randomProbability(random),
    value: randomFraction(20, [1, 1, 7], random),
  }),
  prominence: randomProbability,
};

/** Floats take all of these for equal. */
const NEAR_TIES: Weights = {
  ad(random) {
    const quality = random.pick([ONE, ONE, exact(1, 3)]);
    return { quality, value: ONE.add(tinyFraction(random)).div(quality) };
  },
  prominence: (random) => random.pick([ONE, ONE.sub(tinyFraction(random))]),
};

/** From far below 1 to far above 2^53. */
const FAR_APART: Weights = {
  ad: (random) => ({
    quality: ONE,
    value: exact(10)
      .pow(random.pick([-20, -3, 0, 1, 2, 10, 20]))
      .mul(random.integer(1, 9)),
  }),
  prominence: randomProbability,
};

/** Just below and above what 32 bits, 64 bits or a float can count. */
const WORD_LIMITS: Weights = {
  ad: (random) => ({
    quality: ONE,
    value: exact(2n ** random.pick([16n, 31n, 32n, 53n, 53n, 64n]) + BigInt(random.integer(-2, 2))),
  }),
  prominence: (random) => random.pick([ONE, exact(1, 2)]),
};

export const ANY_WEIGHTS: readonly Weights[] = [
  UNIT,
  UNIT_WORTH,
  { ...UNIT, prominence: randomProbability },
  TIES_AND_ZEROS,
  SPREAD,
  SPREAD,
  { ...SPREAD, prominence: one },
  NEAR_TIES,
  FAR_APART,
  WORD_LIMITS,
];

export function randomAds(count: number, { ad }: Weights, random: Random): Ad[] {
  return letters(count).map((id) => ({ id, ...ad(random) }));
}

export function randomProminence(slots: number, { prominence }: Weights, random: Random): Exact[] {
  return [
    ONE,
    ...range(2, slots)
      .map(() => prominence(random))
      .sort((a, b) => b.compare(a)),
  ];
}

/** The bases by which γ is rounded in the checks, and by color coding at its default ε. */
const ROUNDING_BASES = [
  [1, 2],
  [4, 5],
  [2, 3],
  [1, 3],
  [9, 10],
  [19, 20],
  [29, 30],
] as const;

/** What one auction makes of each γ strictly between 0 and 1: mostly nothing. */
export function fractionStyle(isShort: boolean, random: Random): (gamma: Exact) => Exact {
  const [top, bottom] = random.pick(ROUNDING_BASES);
  const power = (): Exact => exact(top, bottom).pow(random.integer(1, 4));
  const nearPower = (): Exact => power().add(tinyFraction(random).mul(random.pick([-1, 1])));
  const nearHalf = (): Exact => exact(1, 2).add(tinyFraction(random));
  // A product of many long fractions would take longer than all the rest.
  const style = random.pick([
    ...repeat((gamma: Exact): Exact => gamma, 5),
    one,
    power,
    ...(isShort ? [nearPower, nearHalf] : []),
  ]);
  return (gamma) => (isZero(gamma) || isOne(gamma) ? gamma : style(gamma));
}
