import { stringify } from 'csv-stringify/sync';
import { type Exact, formatExact } from '../core/exact.ts';
import type { JsonObject } from '../core/json.ts';
import { showId } from '../core/notation.ts';
import { paragraphs, table, wrapped } from '../display/layout.ts';
import { type Grade, STATUSES } from '../engine/suites/grade.ts';

const PLACES = 6;

/** Where a formula would start if a spreadsheet split the rows at semicolons or tabs. */
const LATER_FORMULA = /[;\t\r\n](?=[\s"]*[=+@-])/g;

function shown(value: Exact | undefined): string | null {
  return value === undefined ? null : formatExact(value);
}

/** Rounded away from 1, so that only a ratio of exactly 1 reads as 1. */
function decimal(ratio: Exact | undefined): string | null {
  if (ratio === undefined) return null;
  const scaled = ratio.mul(10 ** PLACES);
  const { s, n } = ratio.gt(1) ? scaled.ceil() : scaled.floor();
  const digits = String(n).padStart(PLACES + 1, '0');
  return `${s < 0n ? '-' : ''}${digits.slice(0, -PLACES)}.${digits.slice(-PLACES)}`;
}

/** Null where nothing was there to judge. */
function feasibility({ status, value }: Grade): boolean | null {
  if (value !== undefined) return true;
  return status === 'infeasible' ? false : null;
}

const COLUMNS: Readonly<Record<string, (grade: Grade) => string | boolean | null>> = {
  instance: ({ instance }) => instance ?? null,
  file: ({ file }) => file ?? null,
  status: ({ status }) => status,
  feasible: feasibility,
  value: ({ value }) => shown(value),
  optimum: ({ optimum }) => shown(optimum),
  ratio: ({ ratio }) => shown(ratio),
  ratioDecimal: ({ ratio }) => decimal(ratio),
  reason: ({ reason }) => reason ?? null,
};

function gradeToJson(grade: Grade): JsonObject {
  return Object.fromEntries(Object.entries(COLUMNS).map(([name, cell]) => [name, cell(grade)]));
}

function countsOf(grades: readonly Grade[]): [status: string, count: number][] {
  return STATUSES.map((status) => [status, grades.filter((each) => each.status === status).length]);
}

export function gradesToJson(grades: readonly Grade[]): JsonObject {
  return { counts: Object.fromEntries(countsOf(grades)), grades: grades.map(gradeToJson) };
}

export function gradesToCsv(grades: readonly Grade[]): string {
  return stringify(grades.map(gradeToJson), {
    header: true,
    columns: Object.keys(COLUMNS),
    // A file's name is anyone's text, and a spreadsheet runs a cell that begins with "=".
    escape_formulas: true,
    cast: { boolean: String, string: (text) => text.replace(LATER_FORMULA, "$&'") },
  });
}

export function gradesToText(grades: readonly Grade[]): string {
  const label = ({ file, instance = '' }: Grade): string => showId(file ?? instance);
  const rows = grades.map((grade) => [
    label(grade),
    grade.status,
    ...[shown(grade.value), shown(grade.optimum), decimal(grade.ratio)].map((cell) => cell ?? ''),
  ]);
  const reasons = grades
    .filter(({ reason }) => reason !== undefined)
    .map((grade) => wrapped(`${label(grade)}: ${grade.reason}`, '  '));
  const counts = countsOf(grades).filter(([, count]) => count > 0);
  return paragraphs([
    table([['solution', 'status', 'value', 'optimum', 'ratio'], ...rows], [2, 3, 4]),
    reasons.join('\n'),
    counts.map(([status, count]) => `${count} ${status}`).join(', '),
  ]);
}
