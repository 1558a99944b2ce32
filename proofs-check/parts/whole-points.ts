import { isOne } from '../../src/core/exact.ts';
import type { LinearModel } from '../../src/core/linear-model.ts';
import { at } from '../../src/core/lists.ts';

/** The least and the most that a row can still come to, less its limit. */
interface Leeway {
  readonly isEquation: boolean;
  least: number;
  most: number;
}

function isMet({ isEquation, least, most }: Leeway): boolean {
  return least <= 0 && (!isEquation || most >= 0);
}

/**
 * Every 0/1 point that meets the rows, as the list of its variables at 1. It backtracks without a
 * solver, over rows with coefficients ±1 and whole limits.
 */
export function wholePoints({ variables, rows }: LinearModel): number[][] {
  const columns = variables.map((): { row: Leeway; sign: number }[] => []);
  const leeways = rows.map(({ terms, relation, limit }) => {
    if (limit.d !== 1n || terms.some(([, coefficient]) => !isOne(coefficient.abs()))) {
      throw new RangeError('a row has a fractional limit, or a coefficient other than ±1');
    }
    const start = -Number(limit.s * limit.n);
    const row = { isEquation: relation === '=', least: start, most: start };
    for (const [variable, coefficient] of terms) {
      const sign = Number(coefficient.s);
      at(columns, variable).push({ row, sign });
      row[sign > 0 ? 'most' : 'least'] += sign;
    }
    return row;
  });

  /** Fixing a variable moves one end of each of its rows inwards; direction −1 undoes that. */
  function fix(variable: number, isSet: boolean, direction: 1 | -1): void {
    for (const { row, sign } of at(columns, variable)) {
      if (isSet === sign > 0) row.least += direction;
      else row.most -= direction;
    }
  }

  const points: number[][] = [];
  function extend(variable: number, ones: number[]): void {
    if (variable === variables.length) {
      points.push(ones);
      return;
    }
    for (const isSet of [true, false]) {
      fix(variable, isSet, 1);
      if (at(columns, variable).every(({ row }) => isMet(row))) {
        extend(variable + 1, isSet ? [...ones, variable] : ones);
      }
      fix(variable, isSet, -1);
    }
  }
  if (leeways.every(isMet)) extend(0, []);
  return points;
}
