import { type Comparison, compare, holds, type Relation } from '../core/assertion.ts';
import type { Query, Statement } from '../core/claim.ts';
import { type StatementHeading, statementOf } from '../core/define-claim.ts';
import type { Domain } from '../core/domain.ts';
import { InputError, quote, Undecided, withContext } from '../core/errors.ts';
import { type Exact, formatExact, isZero, max, min, times, ZERO } from '../core/exact.ts';
import { exactField, listOf, objectField, textField } from '../core/fields.ts';
import { at } from '../core/lists.ts';
import {
  type Alternatives,
  type Expression,
  isVariableName,
  type Operand,
  parseInequalities,
} from '../solvers/smt/expression.ts';
import { allOf, anyOf, constant, equal, not, type Term } from '../solvers/smt/terms.ts';

/** What `forAllReals` takes. */
export interface RealStatementDefinition extends Omit<StatementHeading, 'text'> {
  /** By default, the inequalities themselves. */
  readonly text?: string;
  readonly variables: readonly string[];
  /** The hypotheses, such as '0 < a <= 1'. */
  readonly given?: string | readonly string[];
  /** What must hold. It may use + - * / ^, min, max, abs, chains of relations, "and" and "or". */
  readonly check: string | readonly string[];
}

type Point = ReadonlyMap<string, Exact>;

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

function divisorsOf(formula: Alternatives): Expression[] {
  return formula
    .flat()
    .flatMap(({ left, right }) =>
      [left, right].flatMap(({ expression }) => divisorsIn(expression)),
    );
}

function dividesByZero(formula: Alternatives, point: Point): boolean {
  return divisorsOf(formula).some((divisor) => isZero(valueAt(divisor, point)));
}

/** The comparisons of an alternative that holds, or else of the first. */
function comparisonsAt(formula: Alternatives, point: Point): Comparison[] {
  const alternatives = formula.map((all) =>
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
  return alternatives.find((all) => all.every(holds)) ?? at(alternatives, 0);
}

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

/** Z3 gives x/0 some value. Here a formula that divides by zero is not true. */
function formulaTerm(formula: Alternatives, variables: readonly string[]): Term {
  const side = ({ expression }: Operand): Term => termOf(expression, variables);
  const alternatives = formula.map((all) =>
    allOf(
      all.map(
        ({ left, relation, right }) => `(${SMT_RELATIONS[relation]} ${side(left)} ${side(right)})`,
      ),
    ),
  );
  const defined = divisorsOf(formula).map((divisor) =>
    not(equal(termOf(divisor, variables), '0.0')),
  );
  return allOf([...defined, anyOf(alternatives)]);
}

function pointDomain(variables: readonly string[]): Domain<Point> {
  const notListed = (): never => {
    throw new Error('the reals are not listed or drawn');
  };
  return {
    engines: [],
    exhaustive: notListed,
    random: notListed,
    smaller: () => [],
    parts(point) {
      const entries = Array.from(point, ([name, value]) => [name, formatExact(value)]);
      const text = entries.map((entry) => entry.join(' = ')).join(', ');
      return [{ name: 'case', text, json: Object.fromEntries(entries) }];
    },
    restore(json) {
      const values = objectField(json, 'case', variables);
      return new Map(variables.map((name) => [name, exactField(values[name], name)]));
    },
  };
}

function variablesIn({ variables }: RealStatementDefinition): string[] {
  const names = listOf(textField)(variables, 'variables');
  const misfit = names.find(
    (name, position) => !isVariableName(name) || names.indexOf(name) < position,
  );
  if (misfit === undefined) return names;
  throw new InputError(
    `variables: ${quote(misfit)} is repeated, or is no name; use letters, digits and _`,
  );
}

/**
 * The statement that some inequalities hold for all real numbers that meet the hypotheses. Z3
 * decides it, and a counterexample is confirmed in exact fractions.
 *
 * @param definition - Its id, its variables, the hypotheses, and the inequalities to check.
 * @returns A statement for `defineClaim`.
 * @example
 * forAllReals({
 *   id: 'half',
 *   variables: ['G', 'p', 'OPT'],
 *   given: 'OPT <= G + p',
 *   check: 'max(G, p) >= OPT/2',
 * });
 */
export function forAllReals(definition: RealStatementDefinition): Statement {
  const [given, check] = [definition.given ?? [], definition.check ?? []].map((texts) =>
    [texts].flat(),
  ) as [string[], string[]];
  const {
    text = `${given.length > 0 ? `If ${given.join(' and ')}, then ` : ''}${check.join(' and ')}.`,
  } = definition;
  return statementOf<Point>({ ...definition, text }, ['variables', 'given', 'check'], () => {
    const variables = variablesIn(definition);
    if (check.length === 0) throw new InputError('check is missing; add it');
    const parsed = (field: string, texts: string[]): Alternatives[] =>
      texts.map((each) => {
        const source = textField(each, field);
        return withContext(field, () => parseInequalities(source, variables));
      });
    const [hypotheses, goals] = [parsed('given', given), parsed('check', check)];
    const symbols = variables.map((_, position) => `x${position}`);
    const query: Query<Point> = {
      variables: symbols,
      constraints: [],
      given: hypotheses.map((formula) => formulaTerm(formula, variables)),
      goal: allOf(goals.map((formula) => formulaTerm(formula, variables))),
      cases: (numberFor) => [
        new Map(variables.map((name, position) => [name, numberFor(at(symbols, position))])),
      ],
    };
    const domain = pointDomain(variables);
    return {
      domain,
      hypotheses: hypotheses.map((formula, position) => ({
        name: at(given, position),
        miss: (point) =>
          dividesByZero(formula, point) || !comparisonsAt(formula, point).every(holds)
            ? 'that does not hold'
            : undefined,
      })),
      symbolic: () => ({
        scope: { text: `all real ${variables.join(', ')}`, noun: 'values' },
        queries: [() => [query]],
      }),
      trusts: [],
      check(point) {
        if (!goals.some((formula) => dividesByZero(formula, point))) {
          return goals.flatMap((formula) => comparisonsAt(formula, point));
        }
        throw new Undecided(
          `it divides by zero at ${domain.parts(point)[0]?.text}; rule that out under "given"`,
        );
      },
    };
  });
}
