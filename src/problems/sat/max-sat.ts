import { defineProblem } from '../../core/define-problem.ts';
import { type Assignment, type Formula, falseClauses, variablesOf } from '../../core/formula.ts';
import type { Problem } from '../../core/problem.ts';
import { subsets } from '../../generators/candidates.ts';
import { assignmentFault, chooseAssignment, onFormulas } from './services.ts';

export const maxSat: Problem<Formula, Assignment> = defineProblem<Formula, Assignment>({
  ...onFormulas,
  id: 'max-sat',
  title: 'Max SAT',
  goal: 'maximise',
  valueName: 'true clauses',
  candidates: (formula) => subsets(variablesOf(formula)),
  feasible: (formula, assignment) => assignmentFault(formula, assignment) ?? true,
  value: (formula, assignment) => formula.clauses.length - falseClauses(formula, assignment).length,

  constraints(formula, model) {
    const { isTrue, decode } = chooseAssignment(model, formula);
    const counted = formula.clauses.map((clause) => {
      const isCounted = model.boolean();
      model.clause([isCounted.not, ...clause.map(isTrue)]);
      return isCounted;
    });
    model.objective(counted);
    return decode;
  },
});
