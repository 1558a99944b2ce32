import type { Exact } from '../../../../core/exact.ts';
import { at, range } from '../../../../core/lists.ts';
import type { AdAdAuction } from '../../model.ts';
import { capacityOf, refuseLongPower } from './rounding.ts';
import { gammaMatrix, wholeNumbers, wholeWeights } from './whole-numbers.ts';

/** How the product of the γ above a slot is kept, as a `Level`. A greater level is more attention. */
export interface Attention<Level extends number | bigint> {
  readonly top: Level;
  /** The level of `lower`, below `upper` with the level `above`. */
  below(above: Level, upper: number, lower: number): Level;
  /** By slot, the greatest level that Approximation 2 discards. Attention 0 is always discarded. */
  readonly discarded: readonly Level[];
  /** What an ad adds to the welfare. */
  gain(slot: number, ad: number, level: Level): bigint;
}

/** Levels are the products themselves, in whole numbers. */
export function exactAttention(
  auction: AdAdAuction,
  slots: number,
  delta: Exact,
): Attention<bigint> {
  const { denominator, gammas, weights } = wholeNumbers(auction, slots, slots - 1);
  return {
    top: 1n,
    below: (above, upper, lower) => above * ((gammas[upper] as bigint[])[lower] as bigint),
    discarded: range(0, slots - 1).map((slot) =>
      delta.n === 0n ? 0n : (delta.n * denominator ** BigInt(slot) - 1n) / delta.d,
    ),
    gain: (slot, ad, level) => at(at(weights, slot), ad) * level,
  };
}

/** The capacity of each pair; infinite where the pair alone is sure to overrun that of δ. */
function capacities(matrix: readonly Exact[][], delta: Exact, base: Exact): number[][] {
  const hopeless = delta.mul(base);
  const known = new Map<string, number>();
  return matrix.map((row) =>
    row.map((gamma) => {
      if (gamma.lte(hopeless)) return Number.POSITIVE_INFINITY;
      const key = `${gamma.n}/${gamma.d}`;
      const capacity = known.get(key) ?? capacityOf(gamma, base);
      known.set(key, capacity);
      return capacity;
    }),
  );
}

/** Approximation 3. The level −k stands for a used capacity of k, and so for attention base^k. */
export function roundedAttention(
  auction: AdAdAuction,
  slots: number,
  delta: Exact,
  base: Exact,
): Attention<number> {
  const pairs = capacities(gammaMatrix(auction, slots), delta, base);
  const finite = pairs.flat().filter(Number.isFinite);
  const widest = finite.reduce((most, capacity) => Math.max(most, capacity), 0);
  const limit = Math.min(capacityOf(delta, base), (slots - 1) * widest);
  refuseLongPower(base, limit);

  const weights = wholeWeights(auction, slots);
  const powers: bigint[] = [];
  const power = (used: number): bigint => {
    powers[used] ??= base.n ** BigInt(used) * base.d ** BigInt(limit - used);
    return powers[used];
  };
  return {
    top: 0,
    below: (above, upper, lower) => above - ((pairs[upper] as number[])[lower] as number),
    discarded: weights.map(() => -limit - 1),
    gain: (slot, ad, level) => at(at(weights, slot), ad) * power(-level),
  };
}
