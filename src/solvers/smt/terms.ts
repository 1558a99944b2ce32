import type { Exact } from '../../core/exact.ts';

/** An SMT-LIB expression over the reals: a number or a formula. */
export type Term = string;

function joinedBy(operator: string, empty: Term): (terms: Iterable<Term>) => Term {
  return (terms) => {
    const [first = empty, ...others] = terms;
    return others.length === 0 ? first : `(${operator} ${first} ${others.join(' ')})`;
  };
}

export const sumOf = joinedBy('+', '0.0');
export const productOf = joinedBy('*', '1.0');
export const allOf = joinedBy('and', 'true');
export const anyOf = joinedBy('or', 'false');

export const atLeast = (left: Term, right: Term): Term => `(>= ${left} ${right})`;
export const above = (left: Term, right: Term): Term => `(> ${left} ${right})`;
export const equal = (left: Term, right: Term): Term => `(= ${left} ${right})`;
export const minus = (left: Term, right: Term): Term => `(- ${left} ${right})`;
export const not = (formula: Term): Term => `(not ${formula})`;
export const implies = (given: Term, then: Term): Term => `(=> ${given} ${then})`;
export const greater = (left: Term, right: Term): Term =>
  `(ite (>= ${left} ${right}) ${left} ${right})`;

/** Of a fraction that is not negative. */
export const constant = ({ n, d }: Exact): Term => `(/ ${n}.0 ${d}.0)`;
