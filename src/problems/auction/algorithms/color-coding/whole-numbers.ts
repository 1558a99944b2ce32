import { InputError } from '../../../../core/errors.ts';
import { type Exact, gcd } from '../../../../core/exact.ts';
import { at, indices } from '../../../../core/lists.ts';
import { type AdAdAuction, gammaOf, worth } from '../../model.ts';

const MAX_BITS = 200_000;

/** Refuses whole numbers too long to compute with. A time limit does not help against these. */
export function refuseLongNumbers(bits: number, remedy: string): void {
  if (bits <= MAX_BITS) return;
  throw new InputError(`color coding would need numbers of over ${MAX_BITS} bits; ${remedy}`);
}

export function bitLength(whole: bigint): number {
  return whole.toString(2).length;
}

export function greatest(values: readonly bigint[]): bigint {
  let most = 0n;
  for (const value of values) if (value > most) most = value;
  return most;
}

/** The least common denominator, of which `power` factors are to be multiplied. */
function commonDenominator(values: readonly Exact[], power: number, name: string): bigint {
  let common = 1n;
  for (const { d } of values) {
    if (common % d === 0n) continue;
    common *= d / gcd(common, d);
    refuseLongNumbers(bitLength(common) * power, `round each ${name} to a few decimals`);
  }
  return common;
}

function scaled(values: readonly Exact[], denominator: bigint): bigint[] {
  return values.map(({ n, d }) => n * (denominator / d));
}

/** Λ·q·v by slot and ad, for the top slots, all times one factor. */
export function wholeWeights(auction: AdAdAuction, slots: number): bigint[][] {
  const whole = (values: Exact[], name: string): bigint[] =>
    scaled(values, commonDenominator(values, 1, name));
  const worths = whole(auction.ads.map(worth), 'q and v');
  return whole(auction.prominence.slice(0, slots), 'Λ').map((prominence) =>
    worths.map((each) => prominence * each),
  );
}

/** γ by upper and lower ad. One slot needs none. */
export function gammaMatrix(auction: AdAdAuction, slots: number): Exact[][] {
  const ads = slots > 1 ? indices(auction.ads) : [];
  return ads.map((upper) => ads.map((lower) => gammaOf(auction, upper, lower)));
}

export interface WholeNumbers {
  readonly denominator: bigint;
  /** γ times `denominator`, by upper and lower ad. */
  readonly gammas: readonly (readonly bigint[])[];
  /** By slot and ad. Times the `gammas` in the slot's window, it is the ad's share of the welfare. */
  readonly weights: readonly (readonly bigint[])[];
}

/** The top slots of an auction in whole numbers, for a window of `window` pairs. */
export function wholeNumbers(auction: AdAdAuction, slots: number, window: number): WholeNumbers {
  const matrix = gammaMatrix(auction, slots);
  const denominator = commonDenominator(matrix.flat(), window, 'γ');
  const weights = wholeWeights(auction, slots);
  return {
    denominator,
    gammas: matrix.map((row) => scaled(row, denominator)),
    weights: indices(weights).map((slot) => {
      const missingPairs = denominator ** BigInt(Math.max(0, window - slot));
      return at(weights, slot).map((weight) => weight * missingPairs);
    }),
  };
}
