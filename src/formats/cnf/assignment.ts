import stripAnsi from 'strip-ansi';
import { InputError, quote } from '../../core/errors.ts';
import { integerField, itemsField } from '../../core/fields.ts';
import { type Assignment, type Formula, type Literal, variableOf } from '../../core/formula.ts';
import { lineError, linesOf, type Passage, wordsOf } from '../lines.ts';

interface Listed {
  readonly literal: Literal;
  /** Its line or field. */
  readonly place: string;
}

/** The competitions' "s" line, MiniSat's first line, and what Z3 prints. */
const STATUS = /^(?:s\s+)?(sat|satisfiable|unsat|unsatisfiable|unknown|indet|indeterminate)$/i;
const FORMS =
  'give a JSON list of literals such as [1, -2], the "s" and "v" lines of a SAT solver, or the result file of MiniSat';

/** The words of the model, without the comments, the status and each line's "v". */
function* modelWords(text: string): Generator<Passage> {
  // CaDiCaL colors its output, and a log of a terminal keeps that.
  for (const line of linesOf(stripAnsi(text))) {
    const [, status] = STATUS.exec(line.text) ?? [];
    if (status !== undefined && !/^sat/i.test(status)) {
      const remedy = /^unsat/i.test(status)
        ? 'an unsatisfiable formula has no model to read'
        : 'give the solver more time';
      throw lineError(
        line.line,
        `the solver answers ${quote(status)} and lists no values; ${remedy}`,
      );
    }
    if (status !== undefined || /^c/i.test(line.text)) continue;
    yield* wordsOf({ ...line, text: line.text.replace(/^v(?=\s|$)/i, '') });
  }
}

function literalsOfSolver(text: string): Listed[] {
  const listed: Listed[] = [];
  let isClosed = false;
  for (const { text: word, line } of modelWords(text)) {
    if (!/^[+-]?\d{1,15}$/.test(word))
      throw lineError(line, `${quote(word)} is no literal; ${FORMS}`);
    if (isClosed) {
      throw lineError(line, `${quote(word)} follows the 0 that ends the model; keep one model`);
    }
    isClosed = word === '0';
    if (!isClosed) listed.push({ literal: Number(word), place: `line ${line}` });
  }
  if (isClosed) return listed;
  throw new InputError(
    listed.length === 0
      ? `it lists no values; ${FORMS}`
      : 'the model has no closing 0, so it may be cut off; get the whole file, or end it with 0',
  );
}

/** A variable that is not listed is false: solvers leave out those that no clause holds. */
function assignmentOf({ variables }: Formula, listed: readonly Listed[]): Assignment {
  const seen = new Set<Literal>();
  for (const { literal, place } of listed) {
    if (literal === 0 || Math.abs(literal) > variables) {
      throw new InputError(
        `${place}: ${literal} is no literal of the formula, which has ${variables} variables; give an assignment of this formula`,
      );
    }
    if (seen.has(-literal)) {
      throw new InputError(`${place}: both ${-literal} and ${literal} are listed; keep one`);
    }
    seen.add(literal);
  }
  return [...seen].filter((literal) => literal > 0).map(variableOf);
}

export function literalField(value: unknown, field: string): Literal {
  return integerField(value, field, 'a literal such as 3 or -3');
}

export function assignmentFromJson(formula: Formula, json: unknown): Assignment {
  const listed = (item: unknown, place: string): Listed => ({
    literal: literalField(item, place),
    place,
  });
  return assignmentOf(formula, itemsField(json, 'solution', 'literals', listed));
}

export function assignmentFromText(formula: Formula, text: string): Assignment {
  return assignmentOf(formula, literalsOfSolver(text));
}
