import type { Condition } from '../../core/condition.ts';
import { defineProblem } from '../../core/define-problem.ts';
import { isOne, ONE, ZERO } from '../../core/exact.ts';
import {
  type Assignment,
  type Formula,
  falseClauses,
  formulaInvalidity,
  formulaSize,
  satisfies,
  trueLiterals,
  variablesOf,
} from '../../core/formula.ts';
import type { JsonObject } from '../../core/json.ts';
import { LIMITS } from '../../core/limits.ts';
import { at, firstRepeat, repeat } from '../../core/lists.ts';
import type { Problem, Solved } from '../../core/problem.ts';
import { selectionEditor } from '../../display/controls.ts';
import { formulaFigure } from '../../display/figures.ts';
import { randomSelection } from '../parts/random-solutions.ts';
import { formulaDomain } from './formula-domain.ts';
import { FORMULAS } from './formulas.ts';
import { satNotation, variableIds } from './json.ts';
import { formulaFormulation } from './milp.ts';
import { solveFormula } from './solver.ts';

/** A reduction makes up to 7 items of each, and its output must stay within `LIMITS.items`. */
const MAX_TO_REDUCE = LIMITS.items / 8;

/** Asked before a reduction allocates anything. */
export const reducible: Condition<Formula> = {
  name: `variables + clauses + literals ≤ ${MAX_TO_REDUCE}`,
  miss(formula) {
    const { variables, clauses, literals } = formulaSize(formula);
    const total = variables + clauses + literals;
    return total <= MAX_TO_REDUCE ? undefined : `they are ${total}; use a smaller formula`;
  },
};

/** Counts in binary, so that the first is all false. */
function* assignments(formula: Formula): Generator<Assignment> {
  const variables = variablesOf(formula);
  const isTrue = variables.map(() => false);
  for (;;) {
    yield variables.filter((variable) => isTrue[variable]);
    const lowestFalse = isTrue.indexOf(false);
    if (lowestFalse < 0) return;
    isTrue.fill(false, 0, lowestFalse);
    isTrue[lowestFalse] = true;
  }
}

const MAX_OTHER_MODELS = 30;

/** Few random assignments satisfy a formula, so for each variable a model is sought that differs in it. */
function otherModels(
  formula: Formula,
  first: Assignment,
  solve: (formula: Formula) => Solved<Assignment>,
): Assignment[] {
  if (!satisfies(formula, first)) return [];
  return trueLiterals(formula, first)
    .slice(0, MAX_OTHER_MODELS)
    .map((literal) => solve({ ...formula, clauses: [...formula.clauses, [-literal]] }))
    .filter(({ value }) => isOne(value))
    .map(({ solution }) => solution);
}

const MAX_CLAUSES_SHOWN = 20;

function explain(formula: Formula, assignment: Assignment): { json: JsonObject; text: string } {
  const numbers = falseClauses(formula, assignment).map((clause) => clause + 1);
  const shown = [
    ...numbers.slice(0, MAX_CLAUSES_SHOWN),
    ...(numbers.length > MAX_CLAUSES_SHOWN ? ['…'] : []),
  ];
  const text =
    numbers.length === 0
      ? 'every clause is true'
      : `false clauses (${numbers.length} of ${formula.clauses.length}): ${shown.join(', ')}`;
  return { json: { falseClauses: numbers }, text };
}

/** Every assignment is feasible, and is worth 1 or 0. So the optimum is 1 on satisfiable formulas. */
export const sat: Problem<Formula, Assignment> = defineProblem<Formula, Assignment>({
  ...satNotation,
  title: 'Satisfiability of a formula in CNF',
  goal: 'maximise',
  valueName: 'truth',
  valid: (formula) => formulaInvalidity(formula) ?? true,
  feasible({ variables }, assignment) {
    const stranger = assignment.findIndex(
      (variable) => !Number.isInteger(variable) || variable < 0 || variable >= variables,
    );
    if (stranger >= 0) return `position ${stranger + 1} holds no variable of the formula`;
    const [first, second] = firstRepeat(assignment) ?? [];
    if (first === undefined || second === undefined) return true;
    return `variable ${at(assignment, first) + 1} is repeated, at positions ${first + 1} and ${second + 1}; list it once`;
  },
  value: (formula, assignment) => (satisfies(formula, assignment) ? ONE : ZERO),
  solutions: assignments,
  size: formulaSize,
  idealWholeValue: () => 1,
  decision: {
    threshold: ONE,
    yes: 'satisfiable',
    no: 'unsatisfiable',
    subject: 'formula',
    witness: 'model',
  },

  ...FORMULAS.files,
  defaultFor: ['cnf'],
  instances: formulaDomain({
    all: { variables: 2, clauses: 2, width: 2 },
    drawn: { variables: 3, clauses: 6, width: 3 },
  }),
  example: { variables: 2, clauses: [[1, 2], [-1]] },
  solve: solveFormula,
  milp: formulaFormulation,
  randomSolution: ({ variables }, random, skill) =>
    randomSelection(repeat([], variables), random, skill),
  moreSolutions: otherModels,
  solutionCount: ({ instance }) => 2 ** instance.variables,
  explain,
  draw: formulaFigure,
  maxDrawn: { variables: 30, clauses: 40 },
  editor: selectionEditor(variableIds),
  className: () => 'SAT',
});
