import { InputError } from '../../core/errors.ts';
import { type Exact, formatExact, parseExact, times } from '../../core/exact.ts';
import type { Formulation } from '../../core/formulation.ts';
import type { LinearModel } from '../../core/linear-model.ts';
import { formulate, type Posed } from '../../core/problem.ts';
import { objectiveExponent, powerOfTen, toFloat } from '../../solvers/milp/floats.ts';
import { lpText } from '../../solvers/milp/lp-text.ts';
import type { Writer } from '../writers/writer.ts';
import { milpOf } from './model.ts';
import { mpsLines } from './mps.ts';

/** Solvers read a comment into a buffer of some 255 bytes, and its tail as data. */
const LONGEST_ID = 200;

function asciiQuoted(id: string): string {
  const escaped = JSON.stringify(id).replace(
    /[^ -~]/g,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
  return escaped.length > LONGEST_ID ? `${escaped.slice(0, LONGEST_ID)}...` : escaped;
}

/** The map from the numbers in variables' names back to the ids. */
function* legendLines({
  noun,
  meaning,
  ids,
}: ReturnType<Formulation['legend']>): Generator<string> {
  yield meaning;
  for (const [index, id] of ids.entries()) {
    yield `${noun} ${index + 1} is ${asciiQuoted(id)}`;
  }
}

function firstRounded({ variables, rows }: LinearModel, scale: Exact): Exact | undefined {
  const isRounded = (value: Exact): boolean =>
    !(value.d === 1n && value.n <= Number.MAX_SAFE_INTEGER) &&
    !parseExact(String(toFloat(value))).equals(value);
  for (const { cost } of variables) if (isRounded(times(cost, scale))) return cost;
  for (const { terms } of rows) {
    for (const [, factor] of terms) if (isRounded(factor)) return factor.abs();
  }
  return undefined;
}

function modelFor(posed: Posed, notes: string[]): LinearModel {
  const { model } = milpOf(posed);
  const exponent = objectiveExponent(model);
  if (exponent !== 0) {
    notes.push(`the objective is the ${posed.problem.valueName} times 1e${exponent}`);
  }
  const rounded = firstRounded(model, powerOfTen(exponent));
  if (rounded !== undefined) {
    notes.push(
      `exact fractions such as ${formatExact(rounded).slice(0, 60)} are rounded to floats; "eval" gives the exact value of a solver's answer`,
    );
  }
  return model;
}

function wholeLpText(model: LinearModel): string {
  try {
    return lpText(model);
  } catch (error) {
    if (!(error instanceof RangeError && /string length/.test(error.message))) throw error;
    throw new InputError('its LP text would be longer than Node can hold; write it as mps');
  }
}

function* lpLines(model: LinearModel, comments: Iterable<string>): Generator<string> {
  const text = wholeLpText(model);
  const firstLineEnd = text.indexOf('\n');
  yield text.slice(0, firstLineEnd);
  for (const comment of comments) yield `\\ ${comment}`;
  yield text.slice(firstLineEnd + 1).trimEnd();
}

export const lpWriter: Writer = {
  format: 'lp',
  extensions: ['lp'],
  mayBeLarge: true,
  write(posed, { notes }) {
    const legend = formulate(posed).legend();
    return { lines: lpLines(modelFor(posed, notes), legendLines(legend)), ids: legend.ids };
  },
};

export const mpsWriter: Writer = {
  format: 'mps',
  extensions: ['mps'],
  mayBeLarge: true,
  write(posed, { notes }) {
    const model = modelFor(posed, notes);
    if (model.goal === 'maximise') {
      notes.push(`MPS minimises, so the objective is the ${posed.problem.valueName} negated`);
    }
    const legend = formulate(posed).legend();
    return { lines: mpsLines(model, legendLines(legend)), ids: legend.ids };
  },
};
