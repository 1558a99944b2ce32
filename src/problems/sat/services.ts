import type { BooleanVariable, ConstraintModel, ValueOf } from '../../core/constraints.ts';
import {
  type Assignment,
  type Formula,
  formulaInvalidity,
  formulaSize,
  type Literal,
  variableOf,
  variablesOf,
} from '../../core/formula.ts';
import { at, firstRepeat } from '../../core/lists.ts';
import { formulaFigure } from '../../display/figures.ts';
import { entryFault, isBelow } from '../parts/list-faults.ts';
import { formulaDomain } from './formula-domain.ts';
import { FORMULAS } from './formulas.ts';
import { satNotation } from './json.ts';

/** What every problem on formulas and assignments has in common. */
export const onFormulas = {
  ...satNotation,
  ...FORMULAS.files,
  valid: (formula: Formula): string | true => formulaInvalidity(formula) ?? true,
  size: formulaSize,
  instances: {
    ...formulaDomain({
      all: { variables: 2, clauses: 2, width: 2 },
      drawn: { variables: 3, clauses: 6, width: 3 },
      strict: { variables: 4, clauses: 8, width: 3, exactWidth: true },
    }),
    // Most reductions start from 3SAT without saying so, and would be refuted by wider clauses.
    remark:
      'No optimum is compared on clauses of over 3 literals; for those, give instances: formulas({ width: 6 }).',
  },
  example: { variables: 2, clauses: [[1, 2], [-1]] },
  draw: formulaFigure,
  maxDrawn: { variables: 30, clauses: 40 },
};

/** Why this is no assignment to the formula's variables; nothing when it is one. */
export function assignmentFault(
  { variables }: Formula,
  assignment: Assignment,
): string | undefined {
  const stranger = entryFault(assignment, isBelow(variables), 'variable of the formula');
  const [first, second] = (stranger ? undefined : firstRepeat(assignment)) ?? [];
  if (first === undefined || second === undefined) return stranger;
  return `variable ${at(assignment, first) + 1} is repeated, at positions ${first + 1} and ${second + 1}; list it once`;
}

/** A variable of the model for each of the formula's. */
export function chooseAssignment(
  model: ConstraintModel,
  formula: Formula,
): { isTrue(literal: Literal): BooleanVariable; decode(read: ValueOf): Assignment } {
  const { has, decode } = model.subset(variablesOf(formula));
  return {
    isTrue: (literal) => (literal > 0 ? has(variableOf(literal)) : has(variableOf(literal)).not),
    decode,
  };
}
