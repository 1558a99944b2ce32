import { type Formula, type Literal, variableOf, variablesOf } from '../../src/core/formula.ts';
import { at } from '../../src/core/lists.ts';

/** One place of one literal in one clause. */
export interface Occurrence {
  readonly literal: Literal;
  readonly clause: number;
  /** Among all occurrences, as the formula lists them. */
  readonly index: number;
}

export function occurrencesByClause({ clauses }: Formula): Occurrence[][] {
  let index = 0;
  return clauses.map((literals, clause) =>
    literals.map((literal) => ({ literal, clause, index: index++ })),
  );
}

export function occurrencesByVariable(formula: Formula): Occurrence[][] {
  const byVariable = variablesOf(formula).map((): Occurrence[] => []);
  for (const occurrences of occurrencesByClause(formula)) {
    for (const each of occurrences) at(byVariable, variableOf(each.literal)).push(each);
  }
  return byVariable;
}
