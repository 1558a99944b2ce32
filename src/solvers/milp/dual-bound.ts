import { type Exact, isZero, sum, times, ZERO } from '../../core/exact.ts';
import type { LinearModel } from '../../core/linear-model.ts';
import { at } from '../../core/lists.ts';
import { isBetter } from '../../core/problem.ts';

/**
 * A value that no point of the relaxation beats. It is valid for any multipliers, one for each row,
 * and tight for the optimal duals: objective = Σ multiplier·row + Σ reduced cost·variable, and
 * each of these terms is bounded on its own.
 */
export function dualBound(model: LinearModel, multipliers: readonly Exact[]): Exact {
  const reducedCosts = model.variables.map(({ cost }) => cost);
  const rowShares: Exact[] = [];
  for (const [row, { terms, relation, limit }] of model.rows.entries()) {
    const multiplier = at(multipliers, row);
    const usable = relation === '=' ? !isZero(multiplier) : isBetter(model, multiplier, ZERO);
    if (!usable) continue;
    rowShares.push(times(multiplier, limit));
    for (const [variable, coefficient] of terms) {
      reducedCosts[variable] = at(reducedCosts, variable).sub(times(multiplier, coefficient));
    }
  }
  return sum([...rowShares, ...reducedCosts.filter((cost) => isBetter(model, cost, ZERO))]);
}
