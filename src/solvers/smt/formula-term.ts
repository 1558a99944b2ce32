import type { Relation } from '../../core/assertion.ts';
import { divisorsOf } from './evaluate.ts';
import type { Alternatives, Expression, Operand } from './expression.ts';
import { allOf, anyOf, constant, equal, not, type Term } from './terms.ts';

const SMT_RELATIONS: Record<Relation, string> = {
  '<': '<',
  '≤': '<=',
  '=': '=',
  '≠': 'distinct',
  '≥': '>=',
  '>': '>',
};

/** Users' names never enter the script: the variables are numbered. */
function termOf(expression: Expression, variables: readonly string[]): Term {
  if ('number' in expression) return constant(expression.number);
  if ('variable' in expression) return `x${variables.indexOf(expression.variable)}`;
  const { operator, operands } = expression;
  const both = operands.map((operand) => termOf(operand, variables));
  if (operator !== 'min' && operator !== 'max') return `(${operator} ${both.join(' ')})`;
  return `(let ((a ${both[0]}) (b ${both[1]})) (ite (${operator === 'min' ? '<=' : '>='} a b) a b))`;
}

/** Z3 gives x/0 some value. Here an alternative that divides by zero is not true. */
export function formulaTerm(formula: Alternatives, variables: readonly string[]): Term {
  const side = ({ expression }: Operand): Term => termOf(expression, variables);
  return anyOf(
    formula.map((all) =>
      allOf([
        ...divisorsOf(all).map((divisor) => not(equal(termOf(divisor, variables), '0.0'))),
        ...all.map(
          ({ left, relation, right }) =>
            `(${SMT_RELATIONS[relation]} ${side(left)} ${side(right)})`,
        ),
      ]),
    ),
  );
}
