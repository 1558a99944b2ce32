import { LIMITS } from './limits.ts';
import { at, indices, range } from './lists.ts';

/** As in DIMACS: v is the variable v, counted from 1, and −v is its negation. */
export type Literal = number;

/** It may be empty, repeat a literal, or hold a literal and its negation. */
export type Clause = readonly Literal[];

/** In conjunctive normal form. A variable need not occur. */
export interface Formula {
  readonly variables: number;
  readonly clauses: readonly Clause[];
}

/** The indices of the true variables. The variable v has the index v − 1. */
export type Assignment = readonly number[];

export function variableOf(literal: Literal): number {
  return Math.abs(literal) - 1;
}

export function variablesOf(formula: Formula): number[] {
  return range(0, formula.variables - 1);
}

/** Tells whether a literal is true. */
export function truthUnder(assignment: Assignment): (literal: Literal) => boolean {
  const trueVariables = new Set(assignment);
  return (literal) => trueVariables.has(variableOf(literal)) === literal > 0;
}

/** The true literal of each variable, as a SAT solver lists them. */
export function trueLiterals(formula: Formula, assignment: Assignment): Literal[] {
  const isTrue = truthUnder(assignment);
  return range(1, formula.variables).map((literal) => (isTrue(literal) ? literal : -literal));
}

/** The indices of the clauses that have no true literal. */
export function falseClauses({ clauses }: Formula, assignment: Assignment): number[] {
  const isTrue = truthUnder(assignment);
  return indices(clauses).filter((clause) => !at(clauses, clause).some(isTrue));
}

export function satisfies(formula: Formula, assignment: Assignment): boolean {
  return falseClauses(formula, assignment).length === 0;
}

export function formulaSize({
  variables,
  clauses,
}: Formula): Record<'variables' | 'clauses' | 'literals', number> {
  const literals = clauses.reduce((count, clause) => count + clause.length, 0);
  return { variables, clauses: clauses.length, literals };
}

export function formulaInvalidity(formula: Formula): string | undefined {
  const { variables, clauses, literals } = formulaSize(formula);
  if (!Number.isInteger(variables) || variables < 0 || variables > LIMITS.items) {
    return `variables: it is ${variables}; give a whole number from 0 to ${LIMITS.items}`;
  }
  if (clauses > LIMITS.items) return `clauses: there are ${clauses}; list at most ${LIMITS.items}`;
  if (literals > LIMITS.arcs) {
    return `clauses: they hold ${literals} literals; list at most ${LIMITS.arcs}`;
  }
  const isStranger = (literal: Literal): boolean =>
    !Number.isInteger(literal) || literal === 0 || Math.abs(literal) > variables;
  for (const [index, clause] of formula.clauses.entries()) {
    const position = clause.findIndex(isStranger);
    if (position < 0) continue;
    return `clauses[${index}][${position}]: ${clause[position]} is no literal; "variables" is ${variables}, so number them from 1 to ${variables}`;
  }
  return undefined;
}

export function looksLikeFormula(value: unknown): value is Formula {
  const { variables, clauses } = Object(value);
  const isClause = (clause: unknown): boolean =>
    Array.isArray(clause) && clause.every(Number.isInteger);
  return Number.isInteger(variables) && Array.isArray(clauses) && clauses.every(isClause);
}
