import { defineProblem } from '../../core/define-problem.ts';
import {
  type Assignment,
  type Formula,
  type Literal,
  truthUnder,
  variablesOf,
} from '../../core/formula.ts';
import type { Problem } from '../../core/problem.ts';
import type { Random } from '../../core/random.ts';
import { subsets } from '../../generators/candidates.ts';
import { LARGE_VARIABLES, largeSize } from './formula-domain.ts';
import { largeFormula } from './random-formula.ts';
import { assignmentFault, chooseAssignment, onFormulas } from './services.ts';

/** Few large formulas have a solution. In three of four, each clause gets the literal that one lacks. */
function plantedFormula(variables: number, random: Random): Formula {
  const formula = largeFormula(largeSize(variables, { variables, clauses: 0, width: 3 }), random);
  if (random.float() < 1 / 4) return formula;
  const isTrue = truthUnder(variablesOf(formula).filter(() => random.float() < 1 / 2));
  const literalThatIs = (truth: boolean): Literal => {
    const variable = random.integer(1, variables);
    return isTrue(variable) === truth ? variable : -variable;
  };
  const clauses = formula.clauses.map((clause) => [
    ...clause,
    ...[true, false].filter((truth) => !clause.map(isTrue).includes(truth)).map(literalThatIs),
  ]);
  return { variables, clauses };
}

const { large } = onFormulas.instances;

export const naeSat: Problem<Formula, Assignment> = defineProblem<Formula, Assignment>({
  ...onFormulas,
  id: 'nae-sat',
  title: 'Not-All-Equal SAT',
  instances: {
    ...onFormulas.instances,
    large: large && {
      scope: {
        ...large.scope,
        text: `formulas with n ≤ ${LARGE_VARIABLES} and clauses of up to 4 literals`,
      },
      draw: (variables, random) => ({ instance: plantedFormula(variables, random) }),
    },
  },
  example: { variables: 3, clauses: [[1, 2, -3]] },
  candidates: (formula) => subsets(variablesOf(formula)),
  feasible(formula, assignment) {
    const fault = assignmentFault(formula, assignment);
    if (fault !== undefined) return fault;
    const isTrue = truthUnder(assignment);
    const even = formula.clauses.findIndex(
      (clause) => clause.every(isTrue) || !clause.some(isTrue),
    );
    return even < 0 || `clause ${even + 1} needs both a true literal and a false one`;
  },

  constraints(formula, model) {
    const { isTrue, decode } = chooseAssignment(model, formula);
    for (const clause of formula.clauses) {
      model.clause(clause.map(isTrue));
      model.clause(clause.map((literal) => isTrue(-literal)));
    }
    return decode;
  },
});
