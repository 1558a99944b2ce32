import { type InstanceKind, type Instances, ofKind } from '../../core/domain.ts';
import { InputError, withContext } from '../../core/errors.ts';
import { refuseUnknownFields } from '../../core/fields.ts';
import { type Formula, formulaInvalidity, looksLikeFormula } from '../../core/formula.ts';
import type { Random } from '../../core/random.ts';
import { arbitraryOf } from '../../generators/arbitrary.ts';
import { LARGE_VARIABLES, largeSize, sizeText, smallerFormulas } from './formula-domain.ts';
import { largeFormula, randomFormula } from './random-formula.ts';

/** @internal */
export const FORMULAS: InstanceKind<Formula> = {
  files: { fromFormula: (formula) => formula, toFormula: (formula) => formula },
  sizeOf: ({ variables }) => variables,
  invalidity: (value) =>
    looksLikeFormula(value)
      ? formulaInvalidity(value)
      : 'give a formula such as {"variables": 2, "clauses": [[1, -2]]}',
};

/**
 * Random formulas in CNF, among them unsatisfiable ones that need their widest clauses. A problem with these instances also reads CNF files.
 *
 * @param most - At most so many variables (4), clauses (8), and literals in a clause (3). With
 * `exactWidth`, every clause has that many, on different variables. The laws that need no optimum
 * also run on formulas of up to `largeUpTo` variables (40).
 * @example
 * defineReduction({ ...definition, source: problems.sat, instances: formulas({ variables: 3 }) });
 */
export function formulas(
  most: {
    readonly variables?: number;
    readonly clauses?: number;
    readonly width?: number;
    readonly exactWidth?: boolean;
    readonly largeUpTo?: number;
  } = {},
): Instances<Formula> {
  const { largeUpTo = LARGE_VARIABLES, ...size } = { variables: 4, clauses: 8, width: 3, ...most };
  withContext('formulas', () => {
    refuseUnknownFields(most, ['variables', 'clauses', 'width', 'exactWidth', 'largeUpTo']);
    if (size.exactWidth && size.variables < size.width) {
      throw new InputError(
        `clauses of exactly ${size.width} literals need ${size.width} variables; raise variables`,
      );
    }
  });
  const large = (variables: number, random: Random): Formula =>
    largeFormula(largeSize(variables, size), random);
  return {
    name: `formulas with ${sizeText(size)}`,
    random: ofKind(
      { ...FORMULAS, large: { large, largeUpTo, name: 'formulas' } },
      arbitraryOf((random) => randomFormula(size, random)),
    ),
    smaller: (instance) => smallerFormulas(instance, size),
  };
}
