import { repeat } from '../../core/lists.ts';
import type { SparseVector } from './basis-inverse.ts';

/** The sum is at most `limit`. Its numbers are small and whole, so floats hold them exactly. */
export interface ProgramRow extends SparseVector {
  readonly limit: number;
}

/** Maximise the costs over variables between `lower` and `upper`, each of which is 0 or 1. */
export interface BoxedProgram {
  readonly costs: readonly number[];
  readonly rows: readonly ProgramRow[];
  readonly lower: Uint8Array;
  readonly upper: Uint8Array;
}

export function inequality(
  added: readonly number[],
  subtracted: readonly number[],
  limit: number,
): ProgramRow {
  return {
    indices: [...added, ...subtracted],
    coefficients: [...repeat(1, added.length), ...repeat(-1, subtracted.length)],
    limit,
  };
}

/** No point of the program is worth more than `value`. */
export interface SafeBound {
  readonly value: number;
  /** By variable: `value` falls by this much if it is positive and the variable is 0, or by its negative otherwise. */
  readonly reducedCosts: Float64Array;
}

/** Twice the relative error of one operation on floats. */
const ROUNDING = 2 ** -52;
/** In such roundings: the error that a cost may come with. */
const ERROR_OF_A_COST = 8;

/**
 * Weak duality, with every rounding error added. It holds for any multipliers, so nothing that the
 * simplex method gets wrong can make it too low.
 */
export function safeBound(
  { costs, rows, lower, upper }: BoxedProgram,
  duals: ArrayLike<number>,
): SafeBound {
  const reducedCosts = Float64Array.from(costs);
  const magnitudes = reducedCosts.map(Math.abs);
  let [value, magnitude, terms] = [0, 0, 0];
  function add(term: number): void {
    value += term;
    magnitude += Math.abs(term);
    terms++;
  }

  for (const [row, { indices, coefficients, limit }] of rows.entries()) {
    const dual = duals[row] as number;
    if (!(dual > 0)) continue;
    add(dual * limit);
    for (let entry = 0; entry < indices.length; entry++) {
      const [variable, charge] = [indices[entry] as number, dual * (coefficients[entry] as number)];
      reducedCosts[variable] = (reducedCosts[variable] as number) - charge;
      magnitudes[variable] = (magnitudes[variable] as number) + Math.abs(charge);
    }
  }
  // A sum of k terms errs by less than k roundings of the sum of their sizes.
  const relativeError = (terms + ERROR_OF_A_COST) * ROUNDING;
  for (let variable = 0; variable < costs.length; variable++) {
    const most =
      (reducedCosts[variable] as number) + relativeError * (magnitudes[variable] as number);
    reducedCosts[variable] = most;
    if (Number.isNaN(most) || (most > 0 ? upper : lower)[variable] === 1) add(most);
  }
  // The same leaves room for subtracting one reduced cost. A NaN rules nothing out.
  return { value: value + (terms + 4) * ROUNDING * magnitude, reducedCosts };
}
