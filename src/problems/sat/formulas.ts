import { type InstanceKind, type Instances, ofKind } from '../../core/domain.ts';
import { withContext } from '../../core/errors.ts';
import { refuseUnknownFields } from '../../core/fields.ts';
import { type Formula, formulaInvalidity, looksLikeFormula } from '../../core/formula.ts';
import { formulaDomain } from './formula-domain.ts';

export const FORMULAS: InstanceKind<Formula> = {
  files: { fromFormula: (formula) => formula, toFormula: (formula) => formula },
  invalidity: (value) =>
    looksLikeFormula(value)
      ? formulaInvalidity(value)
      : 'give a formula such as {"variables": 2, "clauses": [[1, -2]]}',
};

/**
 * Random formulas in CNF. A problem with these instances also reads CNF files.
 *
 * @param most - At most so many variables (4), clauses (8), and literals in a clause (3).
 * @example
 * defineReduction({ ...definition, source: problems.sat, instances: formulas({ variables: 3 }) });
 */
export function formulas(
  most: { readonly variables?: number; readonly clauses?: number; readonly width?: number } = {},
): Instances<Formula> {
  withContext('formulas', () => refuseUnknownFields(most, ['variables', 'clauses', 'width']));
  const size = { variables: 4, clauses: 8, width: 3, ...most };
  const domain = formulaDomain({ all: size, drawn: size });
  const { scope, cases } = domain.random(0);
  return {
    name: scope.text,
    random: ofKind(
      FORMULAS,
      cases.map(({ instance }) => instance),
    ),
    smaller: (instance) => Array.from(domain.smaller({ instance }), (each) => each.instance),
  };
}
