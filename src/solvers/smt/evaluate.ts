import { type Comparison, compare, holds } from '../../core/assertion.ts';
import { type Exact, isZero, max, min, times, ZERO } from '../../core/exact.ts';
import type { Alternatives, Expression } from './expression.ts';

export type Point = ReadonlyMap<string, Exact>;

const OPERATIONS = {
  '+': (a: Exact, b: Exact) => a.add(b),
  '-': (a: Exact, b: Exact) => a.sub(b),
  '*': times,
  '/': (a: Exact, b: Exact) => a.div(b),
  min,
  max,
};

function valueAt(expression: Expression, point: Point): Exact {
  if ('number' in expression) return expression.number;
  if ('variable' in expression) return point.get(expression.variable) ?? ZERO;
  const [one, other] = expression.operands;
  return OPERATIONS[expression.operator](valueAt(one, point), valueAt(other, point));
}

/** Inner ones first, so that each has a value once those before it are not 0. */
function divisorsIn(expression: Expression): Expression[] {
  if (!('operator' in expression)) return [];
  const { operator, operands } = expression;
  return [...operands.flatMap(divisorsIn), ...(operator === '/' ? [operands[1]] : [])];
}

export function divisorsOf(all: Alternatives[number]): Expression[] {
  return all.flatMap(({ left, right }) =>
    [left, right].flatMap(({ expression }) => divisorsIn(expression)),
  );
}

/**
 * The comparisons of an alternative that holds, or else of the first. Nothing when none holds and
 * one divides by zero.
 */
export function comparisonsAt(formula: Alternatives, point: Point): Comparison[] | undefined {
  const defined = formula
    .filter((all) => !divisorsOf(all).some((divisor) => isZero(valueAt(divisor, point))))
    .map((all) =>
      all.map(({ left, relation, right }) =>
        compare(
          left.text,
          valueAt(left.expression, point),
          relation,
          right.text,
          valueAt(right.expression, point),
        ),
      ),
    );
  return (
    defined.find((all) => all.every(holds)) ??
    (defined.length === formula.length ? defined[0] : undefined)
  );
}
