import { ONE, times, ZERO } from '../../core/exact.ts';
import type { LinearModel, LinearTerm } from '../../core/linear-model.ts';
import { at } from '../../core/lists.ts';
import { objectiveExponent, powerOfTen, toFloat } from './floats.ts';

/** Keeps every line below the 255 characters that the format allows. */
const TERMS_IN_A_LINE = 4;

/** The readers want at least one variable and one row. */
function padded(model: LinearModel): LinearModel {
  const { variables, rows } = model;
  return {
    goal: model.goal,
    variables: variables.length > 0 ? variables : [{ name: 'x_0', binary: true, cost: ZERO }],
    rows: rows.length > 0 ? rows : [{ terms: [[0, ONE]], relation: '≤', limit: ONE }],
  };
}

function expression({ variables }: LinearModel, terms: readonly LinearTerm[]): string {
  const written: readonly LinearTerm[] = terms.length > 0 ? terms : [[0, ZERO]];
  return written
    .map(([variable, coefficient], position) => {
      const gap = position > 0 && position % TERMS_IN_A_LINE === 0 ? '\n  ' : ' ';
      const sign = coefficient.lt(ZERO) ? '-' : '+';
      return `${gap}${sign} ${Math.abs(toFloat(coefficient))} ${at(variables, variable).name}`;
    })
    .join('');
}

/**
 * The model in the CPLEX LP format, as far as HiGHS, CBC and GLPK all read it. Numbers are rounded
 * to floats, and the first line says by which power of ten the objective is scaled.
 */
export function lpText(given: LinearModel): string {
  const model = padded(given);
  const { variables, rows } = model;
  const exponent = objectiveExponent(model);
  const scale = powerOfTen(exponent);
  // Zero costs are listed too: CBC warns of a variable that it first meets among the bounds.
  const costs = variables.map(({ cost }, variable): LinearTerm => [variable, times(cost, scale)]);
  return [
    `\\ objective = value * 1e${exponent}`,
    model.goal === 'maximise' ? 'Maximize' : 'Minimize',
    ` objective:${expression(model, costs)}`,
    'Subject To',
    ...rows.map(({ terms, relation, limit }, row) => {
      const sign = relation === '=' ? '=' : '<=';
      return ` r_${row + 1}:${expression(model, terms)} ${sign} ${toFloat(limit)}`;
    }),
    'Bounds',
    ...variables.map(({ name }) => ` 0 <= ${name} <= 1`),
    'Generals',
    ...variables.filter(({ binary }) => binary).map(({ name }) => ` ${name}`),
    'End\n',
  ].join('\n');
}
