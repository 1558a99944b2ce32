import { counted } from '../../core/errors.ts';
import { integerField, itemsField, listField } from '../../core/fields.ts';
import { type Assignment, type Formula, trueLiterals, variablesOf } from '../../core/formula.ts';
import type { JsonObject } from '../../core/json.ts';
import type { Written } from '../../core/notation.ts';
import {
  assignmentFromJson,
  assignmentFromText,
  literalField,
} from '../../formats/cnf/assignment.ts';
import { describeEntries } from '../parts/index-lists.ts';

function describeFormula({ variables, clauses }: Formula): string {
  const listed = clauses.map((clause) => `(${clause.join(' ∨ ')})`);
  return `${counted(variables, 'variable')}; ${listed.join(' ∧ ') || 'no clauses'}`;
}

function formulaFromJson(fields: JsonObject): Formula {
  const variables = integerField(fields.variables, 'variables', 'the number of variables');
  const clauses = itemsField(fields.clauses, 'clauses', 'clauses', (clause, field) =>
    listField(clause, field, 'literals').map((literal, position) =>
      literalField(literal, `${field}[${position}]`),
    ),
  );
  return { variables, clauses };
}

export function variableIds(formula: Formula): string[] {
  return variablesOf(formula).map((variable) => String(variable + 1));
}

function literalsOf(formula: Formula, assignment: Assignment): string[] {
  // A faulty map's answer must be shown as it is, not as the assignment nearest to it.
  if (assignment.some((variable) => !(variable >= 0 && variable < formula.variables))) {
    throw new RangeError('no variable of the formula');
  }
  return trueLiterals(formula, assignment).map(String);
}

export const satNotation: Written<Formula, Assignment> = {
  id: 'sat',
  layout: {
    fields: ['variables', 'clauses'],
    read: formulaFromJson,
    write: ({ variables, clauses }) => ({ variables, clauses }),
  },
  describe: describeFormula,
  indexed: { ids: variableIds },
  solutionToJson: literalsOf,
  describeSolution: (formula, assignment) => describeEntries(literalsOf(formula, assignment)),
  solutionFromJson: assignmentFromJson,
  solutionFromText: assignmentFromText,
};
