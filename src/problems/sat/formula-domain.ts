import type { Domain } from '../../core/domain.ts';
import type { Formula, Literal } from '../../core/formula.ts';
import { instanceCases, withListingLookup } from '../../core/instance-domain.ts';
import { indices, range } from '../../core/lists.ts';
import { instancePart } from '../../core/notation.ts';
import type { Random } from '../../core/random.ts';
import { arbitraryOf } from '../../generators/arbitrary.ts';
import { removals } from '../../generators/removals.ts';
import { satNotation } from './json.ts';
import { type FormulaSize, largeFormula, randomFormula } from './random-formula.ts';

type Case = { instance: Formula };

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

/** Without this variable and its literals. Those after it move down. */
function withoutVariable({ variables, clauses }: Formula, gone: number): Formula {
  const renamed = (literal: Literal): Literal =>
    Math.abs(literal) > gone ? literal - Math.sign(literal) : literal;
  return {
    variables: variables - 1,
    clauses: clauses.map((clause) => clause.filter((each) => Math.abs(each) !== gone).map(renamed)),
  };
}

export function* smallerFormulas(
  formula: Formula,
  { exactWidth }: FormulaSize,
): Generator<Formula> {
  const { variables, clauses } = formula;
  for (const gone of removals(clauses.length))
    yield { variables, clauses: clauses.toSpliced(...gone) };
  const occurring = new Set(clauses.flat().map(Math.abs));
  for (const gone of range(1, variables))
    if (!exactWidth || !occurring.has(gone)) yield withoutVariable(formula, gone);
  for (const [index, clause] of exactWidth ? [] : clauses.entries()) {
    for (const gone of indices(clause))
      yield { variables, clauses: clauses.with(index, clause.toSpliced(gone, 1)) };
  }
}

export function sizeText({ variables, clauses, width, exactWidth }: FormulaSize): string {
  return `n ≤ ${variables} and up to ${clauses} clauses of ${exactWidth ? 'exactly' : 'up to'} ${width} literals`;
}

/** Of a large formula, which has up to about 100 clauses. */
export const LARGE_VARIABLES = 40;

/** The limits of a large formula with so many variables, and with clauses as in `like`. */
export function largeSize(variables: number, like: FormulaSize): FormulaSize {
  return {
    ...like,
    variables: Math.max(variables, like.exactWidth ? like.width : 0),
    clauses: Math.ceil((8 * variables) / Math.max(3, like.width)),
  };
}

/**
 * Formulas in n variables: all of one size, and random ones of another. Depth adds clauses. A third
 * of the random ones have the size `strict`, if that is given, and most of those are tight.
 */
export function formulaDomain({
  all,
  drawn,
  strict,
  largeWidths = [drawn.width],
}: {
  all: FormulaSize;
  drawn: FormulaSize;
  strict?: FormulaSize;
  largeWidths?: readonly number[];
}): Domain<Case> {
  return withListingLookup<Case>({
    sizeOf: ({ instance }) => instance.variables,
    exhaustive(depth) {
      const size = { ...all, clauses: all.clauses + depth };
      const text = `all formulas, up to order, with ${sizeText(size)}`;
      return { scope: { text, size: size.variables, symbol: 'n' }, cases: allFormulas(size) };
    },
    random(depth) {
      const deeper = (size: FormulaSize): FormulaSize => ({
        ...size,
        variables: size.variables + depth,
        clauses: size.clauses + depth,
      });
      const sizes = (strict ? [drawn, strict] : [drawn]).map(deeper);
      const draw = (random: Random): Formula =>
        strict && random.float() < 1 / 3
          ? randomFormula(deeper(strict), random, 2 / 3)
          : randomFormula(deeper(drawn), random);
      return {
        scope: {
          text: `formulas with ${sizes.map(sizeText).join(', or with ')}`,
          size: Math.max(...sizes.map(({ variables }) => variables)),
          symbol: 'n',
        },
        cases: arbitraryOf((random) => ({ instance: draw(random) })),
      };
    },
    large: {
      scope: {
        text: `formulas with n ≤ ${LARGE_VARIABLES} and clauses of up to ${Math.max(...largeWidths)} literals`,
        size: LARGE_VARIABLES,
        symbol: 'n',
      },
      draw: (variables, random) => ({
        instance: largeFormula(
          largeSize(variables, { ...drawn, width: random.pick(largeWidths) }),
          random,
        ),
      }),
    },
    smaller: ({ instance }) => instanceCases(smallerFormulas(instance, drawn)),
    parts: ({ instance }) => [instancePart(satNotation, instance)],
  });
}
