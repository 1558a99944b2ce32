import type { Budget, SearchOutcome } from '../../core/budget.ts';
import { ONE } from '../../core/exact.ts';
import {
  type Assignment,
  type Formula,
  type Literal,
  satisfies,
  variableOf,
} from '../../core/formula.ts';
import { at } from '../../core/lists.ts';
import { ClauseSearch, withinBudget } from '../../solvers/sat/search.ts';
import type { Code } from '../../solvers/sat/trail.ts';

/** The variables that occur, in rising order, and the codes of their literals. Only they are searched. */
function codingOf(formula: Formula): { used: number[]; codeOf(literal: Literal): Code } {
  const ranks = new Int32Array(formula.variables);
  for (const clause of formula.clauses)
    for (const literal of clause) ranks[variableOf(literal)] = 1;
  const used = [...ranks.keys()].filter((variable) => ranks[variable] === 1);
  for (const [rank, variable] of used.entries()) ranks[variable] = rank;
  return { used, codeOf: (literal) => 2 * at(ranks, variableOf(literal)) + (literal > 0 ? 0 : 1) };
}

/** A model. Without one, every assignment is as good as any other, and all variables are false. */
export function solveFormula(formula: Formula, budget: Budget): SearchOutcome<Assignment> {
  const { used, codeOf } = codingOf(formula);
  const search = new ClauseSearch(used.length);
  for (const clause of formula.clauses) {
    const literals = new Set(clause);
    if (!clause.some((literal) => literals.has(-literal))) search.add([...literals].map(codeOf));
  }

  const answer = withinBudget((turn) => search.run(turn), budget);
  budget.nodes += search.decisions;
  if (!answer.done) return { solution: [], bound: ONE };
  const isTrue = answer.value;
  if (isTrue === undefined) return { solution: [] };

  const solution = used.filter((variable) => isTrue(codeOf(variable + 1)));
  // A wrong model has the value 0, and would be taken for a proof that there is none.
  if (!satisfies(formula, solution)) throw new Error('the SAT solver broke a clause');
  return { solution };
}
