import fc from 'fast-check';
import type { Domain } from '../../core/domain.ts';
import type { Clause, Formula, Literal } from '../../core/formula.ts';
import { at, indices, range } from '../../core/lists.ts';
import { instancePart } from '../../core/notation.ts';
import { satNotation } from './json.ts';

type Case = { instance: Formula };

/** The most that a formula has of each. */
export interface FormulaSize {
  readonly variables: number;
  readonly clauses: number;
  /** Literals in one clause. */
  readonly width: number;
}

function literalsOver(variables: number): Literal[] {
  return range(1, variables).flatMap((variable) => [variable, -variable]);
}

/** Every way to take `size` items, with repeats and in the order of the list. */
function* multisets<T>(items: readonly T[], size: number): Generator<T[]> {
  if (size === 0) yield [];
  else {
    for (const [position, first] of items.entries()) {
      for (const rest of multisets(items.slice(position), size - 1)) yield [first, ...rest];
    }
  }
}

/** Up to the order of the clauses and of their literals. */
function* allFormulas(most: FormulaSize): Generator<Case> {
  for (const variables of range(0, most.variables)) {
    const literals = literalsOver(variables);
    const choices = range(0, most.width).flatMap((width) => [...multisets(literals, width)]);
    for (const count of range(0, most.clauses)) {
      for (const clauses of multisets(choices, count)) yield { instance: { variables, clauses } };
    }
  }
}

/**
 * Formulas with and without a model. Unused variables, repeated and opposite literals all occur,
 * and now and then an empty clause.
 */
export function arbitraryFormula(
  { variables, clauses, width }: FormulaSize = { variables: 4, clauses: 8, width: 3 },
): fc.Arbitrary<Formula> {
  const empty = fc.constant<Clause>([]);
  const clauseOver = (count: number): fc.Arbitrary<Clause> => {
    if (count === 0 || width === 0) return empty;
    const lengths = { minLength: 1, maxLength: width, size: 'max' } as const;
    const filled = fc.array(fc.constantFrom(...literalsOver(count)), lengths);
    return fc.oneof({ arbitrary: filled, weight: 10 * clauses }, { arbitrary: empty, weight: 1 });
  };
  return fc
    .integer({ min: Math.min(1, variables), max: variables })
    .chain((count) =>
      fc
        .array(clauseOver(count), { maxLength: clauses, size: 'max' })
        .map((drawn) => ({ variables: count, clauses: drawn })),
    );
}

/** Without this variable and its literals. Those after it move down. */
function withoutVariable({ variables, clauses }: Formula, gone: number): Formula {
  const renamed = (literal: Literal): Literal =>
    Math.abs(literal) > gone ? literal - Math.sign(literal) : literal;
  return {
    variables: variables - 1,
    clauses: clauses.map((clause) => clause.filter((each) => Math.abs(each) !== gone).map(renamed)),
  };
}

function* smallerFormulas(formula: Formula): Generator<Formula> {
  const { variables, clauses } = formula;
  for (const gone of indices(clauses)) yield { variables, clauses: clauses.toSpliced(gone, 1) };
  for (const gone of range(1, variables)) yield withoutVariable(formula, gone);
  for (const index of indices(clauses)) {
    const clause = at(clauses, index);
    for (const gone of indices(clause)) {
      yield { variables, clauses: clauses.with(index, clause.toSpliced(gone, 1)) };
    }
  }
}

function sizeText({ variables, clauses, width }: FormulaSize): string {
  return `n ≤ ${variables} and up to ${clauses} clauses of up to ${width} literals`;
}

/** Formulas in n variables: all of one size, and random ones of another. Depth adds clauses. */
export function formulaDomain(sizes: { all: FormulaSize; drawn: FormulaSize }): Domain<Case> {
  return {
    exhaustive(depth) {
      const size = { ...sizes.all, clauses: sizes.all.clauses + depth };
      const text = `all formulas, up to order, with ${sizeText(size)}`;
      return { scope: { text, size: size.variables, symbol: 'n' }, cases: allFormulas(size) };
    },
    random(depth) {
      const { variables, clauses, width } = sizes.drawn;
      const size = { variables: variables + depth, clauses: clauses + depth, width };
      return {
        scope: { text: `formulas with ${sizeText(size)}`, size: size.variables, symbol: 'n' },
        cases: arbitraryFormula(size).map((instance) => ({ instance })),
      };
    },
    smaller: ({ instance }) =>
      Array.from(smallerFormulas(instance), (each) => ({ instance: each })),
    parts: ({ instance }) => [instancePart(satNotation, instance)],
  };
}
