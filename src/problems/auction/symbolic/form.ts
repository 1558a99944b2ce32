import type { Query, SymbolicForm } from '../../../core/claim.ts';
import { type Exact, ONE, ZERO } from '../../../core/exact.ts';
import { range, tuples } from '../../../core/lists.ts';
import type { Term } from '../../../solvers/smt/terms.ts';
import type { Rules } from '../generators/auction-grid.ts';
import type { AdAdAuction } from '../model.ts';
import { type Shape, SymbolicAuction } from './symbolic-auction.ts';

export type Goal = Pick<Query, 'given' | 'goal' | 'stronger'>;

/** A statement as formulas. It holds for every auction of a shape when all the shape's goals do. */
export interface Form {
  readonly rules: readonly Rules[];
  readonly binary?: boolean;
  readonly maxSlots?: number;
  /** Further variables, each in [0, 1]. */
  readonly parameters?: readonly Term[];
  queries(symbolic: SymbolicAuction): readonly Goal[];
  /** The statement's own cases on an auction that Z3 proposes. */
  cases(instance: AdAdAuction, numberFor: (variable: Term) => Exact): readonly unknown[];
}

const SIZE = 3;

function* shapesOf(form: Form, maxAds: number, maxSlots: number): Generator<Shape> {
  for (const ads of range(1, maxAds)) {
    for (const slots of range(1, maxSlots)) {
      for (const gammas of form.binary ? tuples([ZERO, ONE], ads * (ads - 1)) : [undefined]) {
        for (const rules of form.rules) yield { ads, slots, gammas, ...rules };
      }
    }
  }
}

function describeRules(rules: readonly Rules[]): string {
  return rules
    .map(({ window, reset }) => `window ${window} with${reset ? '' : 'out'} reset`)
    .join(', ');
}

function queriesOn(form: Form, shape: Shape): Query[] {
  const symbolic = new SymbolicAuction(shape);
  const { parameters = [] } = form;
  const variables = [...symbolic.variables, ...parameters];
  const constraints = [
    ...symbolic.constraints(),
    ...parameters.map((parameter) => `(<= 0.0 ${parameter} 1.0)`),
  ];
  return form.queries(symbolic).map((goal) => ({
    ...goal,
    variables,
    constraints,
    cases: (numberFor) => form.cases(symbolic.at(numberFor), numberFor),
  }));
}

/** The form's queries for every shape of auction up to a size. */
export function overAuctions(form: Form): SymbolicForm {
  return (depth) => {
    const [size, maxSlots] = [SIZE + depth, (form.maxSlots ?? SIZE) + depth];
    const values = form.binary ? 'all real values with γ in {0, 1}' : 'all real values';
    return {
      scope: {
        text: `${values}, N ≤ ${size}, K ≤ ${maxSlots}; ${describeRules(form.rules)}`,
        size,
      },
      queries: Array.from(shapesOf(form, size, maxSlots), (shape) => () => queriesOn(form, shape)),
    };
  };
}
