import { holds } from '../core/assertion.ts';
import type { Query, Statement } from '../core/claim.ts';
import { type StatementHeading, statementOf } from '../core/define-claim.ts';
import type { Domain } from '../core/domain.ts';
import { InputError, quote, Undecided, withContext } from '../core/errors.ts';
import { formatExact } from '../core/exact.ts';
import { exactField, listOf, objectField, textField } from '../core/fields.ts';
import { at } from '../core/lists.ts';
import { comparisonsAt, type Point } from '../solvers/smt/evaluate.ts';
import { type Alternatives, isVariableName, parseInequalities } from '../solvers/smt/expression.ts';
import { formulaTerm } from '../solvers/smt/formula-term.ts';
import { allOf } from '../solvers/smt/terms.ts';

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

function conjunction(parts: readonly string[]): string {
  return parts
    .map((part) => (parts.length > 1 && /\bor\b/.test(part) ? `(${part})` : part))
    .join(' and ');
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
    text = `${given.length > 0 ? `If ${conjunction(given)}, then ` : ''}${conjunction(check)}.`,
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
          comparisonsAt(formula, point)?.every(holds) ? undefined : 'that does not hold',
      })),
      symbolic: () => ({
        scope: { text: `all real ${variables.join(', ')}`, noun: 'values' },
        queries: [() => [query]],
      }),
      trusts: [],
      check(point) {
        const found = goals.map((formula) => comparisonsAt(formula, point));
        if (found.every((each) => each !== undefined)) return found.flat();
        throw new Undecided(
          `it divides by zero at ${domain.parts(point)[0]?.text}; rule that out under "given"`,
        );
      },
    };
  });
}
