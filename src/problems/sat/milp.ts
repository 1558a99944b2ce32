import { exact, ONE } from '../../core/exact.ts';
import {
  type Assignment,
  type Formula,
  type Literal,
  variableOf,
  variablesOf,
} from '../../core/formula.ts';
import type { Formulation, Milp } from '../../core/formulation.ts';
import { ModelBuilder, minus, plus } from '../../core/linear-model.ts';
import { at } from '../../core/lists.ts';
import { variableIds } from './json.ts';

function build(formula: Formula): Milp<Assignment> {
  const model = new ModelBuilder('maximise');
  const isTrue = variablesOf(formula).map((variable) => model.binary(['x', variable + 1]));
  const truth = model.binary(['y', 1], ONE);
  const binaryOf = (literal: Literal): number => at(isTrue, variableOf(literal));
  for (const clause of formula.clauses) {
    const literals = new Set(clause);
    if (clause.some((literal) => literals.has(-literal))) continue;
    const plain = [...literals].filter((literal) => literal > 0).map(binaryOf);
    const negated = [...literals].filter((literal) => literal < 0).map(binaryOf);
    model.require([...plus([truth, ...negated]), ...minus(plain)], '≤', exact(negated.length));
  }
  return {
    model,
    valueStep: ONE,
    solutionAt: (isSet) => variablesOf(formula).filter((variable) => isSet(at(isTrue, variable))),
  };
}

/** A binary for each variable, and one that no clause's count of true literals may be below. */
export function formulaFormulation(formula: Formula): Formulation<Assignment> {
  return {
    maxVariables: formula.variables + 1,
    legend: () => ({
      meaning: 'x_V = 1 makes variable V true, and y_1 = 1 the formula',
      noun: 'variable',
      ids: variableIds(formula),
    }),
    build: () => build(formula),
  };
}
