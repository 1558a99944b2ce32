import type { Budget } from '../../../core/budget.ts';
import { type Exact, exact, gcd } from '../../../core/exact.ts';
import { at } from '../../../core/lists.ts';
import type { SetSystem } from '../set-system.ts';
import { type Group, groupsOf } from './groups.ts';
import { tunedMultipliers } from './multipliers.ts';

/** Lagrange multipliers are counted in this many parts of a unit of weight. */
export const PARTS = 1n << 20n;
/** Past this common denominator, weights are rounded up to units, which only loosens bounds. */
const FINEST = 1n << 256n;
const FLOAT_BITS = 40n;

export interface Candidate {
  readonly set: number;
  readonly members: readonly number[];
  /** Its weight less the multipliers of its members, in parts. */
  readonly profit: bigint;
}

/**
 * A packing pays for each element at most once. So whatever the multipliers ≥ 0, it weighs at most
 * their total plus the profits of its sets. Floats only choose the multipliers.
 */
export interface Relaxation {
  /** Units in a weight of 1. */
  readonly scale: Exact;
  readonly totalPrice: bigint;
  /** Each by falling profit. */
  readonly groups: readonly Group<Candidate>[];
}

/** The scale at which the weights are whole and as small as can be: ties then close a bound. */
function scaleOf({ sets }: SetSystem, known: Exact): Exact {
  let [multiple, divisor] = [1n, 0n];
  for (const { weight } of sets) {
    multiple *= weight.d / gcd(multiple, weight.d);
    divisor = gcd(weight.n, divisor);
    if (multiple > FINEST * known.d) return exact(FINEST).div(known);
  }
  return exact(multiple, divisor);
}

/** `known` is the weight of a packing. It is above 0, and no set is heavier. */
export function relax(system: SetSystem, known: Exact, budget: Budget): Relaxation {
  const scale = scaleOf(system, known);
  const partsOf = ({ n, d }: Exact): bigint =>
    ((n * scale.n + d * scale.d - 1n) / (d * scale.d)) * PARTS;
  const whole = partsOf(known);
  const toFloat = (weight: Exact): number => Number((partsOf(weight) << FLOAT_BITS) / whole);

  const grouped = groupsOf(system);
  const floats = grouped.map(({ sets }) =>
    sets.map(({ members, weight }) => ({ members, weight: toFloat(weight) })),
  );
  const multipliers = tunedMultipliers(floats, system.elements.length, toFloat(known), budget).map(
    (multiplier) => (BigInt(Math.round(multiplier)) * whole) >> FLOAT_BITS,
  );

  const groups = grouped.map(({ sets, isTwin }) => {
    const priced = sets.map(({ set, members, weight }) => {
      const profit = members.reduce(
        (left, member) => left - at(multipliers, member),
        partsOf(weight),
      );
      return { set, members, profit };
    });
    return { isTwin, sets: priced.sort((first, second) => Number(second.profit - first.profit)) };
  });
  return {
    scale,
    totalPrice: multipliers.reduce((total, multiplier) => total + multiplier, 0n),
    groups,
  };
}
