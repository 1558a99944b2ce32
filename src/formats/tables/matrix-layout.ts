// Where the entries of a square matrix stand, among the names that numpy, pandas and R put around them.

import { LIMITS } from '../../core/limits.ts';
import { at, firstRepeat } from '../../core/lists.ts';
import type { Passage } from '../lines.ts';
import { looksNumeric } from '../numerals.ts';
import { cellsIn, contentLines, DELIMITERS, isComment } from './delimited.ts';
import { firstWords } from './words.ts';

/** No file within the size limit holds a larger matrix. */
const MAX_ORDER = Math.ceil(Math.sqrt(LIMITS.fileBytes));
/** A title, and the names of the columns or the size. */
const MAX_ABOVE = 2;

export interface MatrixLayout {
  readonly rows: readonly Passage[];
  /** The cells of a row after its name. Blank ones at the end are left out. */
  entriesOf(row: Passage): string[];
  readonly rowNames?: readonly string[];
  readonly columnNames?: readonly string[];
  /** The names of the rows and of the columns are the same, and so a blank cell can be placed. */
  readonly isLabelled: boolean;
  /** The header has a name above those of the rows, so it may be a row of a table. */
  readonly hasCorner: boolean;
  readonly hasSize: boolean;
  readonly title?: Passage;
}

export const ZERO = /^([+-]?0([.,]0*)?(e[+-]?\d+)?|false|)$/i;
/** A matrix of distances marks a missing arc this way. */
export const INFINITE = /^\+?inf(inity)?$/i;
const ONE = /^(\+?1([.,]0*)?(e[+-]?0+)?|true)$/i;

export const isBinary = (cell: string): boolean =>
  cell === '0' || ONE.test(cell) || ZERO.test(cell);

function isEntry(cell: string): boolean {
  return looksNumeric(cell) || /^(true|false|na|nan|[+-]?inf(inity)?|[\d.e+-]*\d)$/i.test(cell);
}

/** R numbers unnamed columns V1, V2 and so on, and pandas from 0. */
export function areCounters(names: readonly string[]): boolean {
  const numbers = names.map((name) => /^[VX]?(\d+)$/.exec(name)?.[1]);
  return [0, 1].some((first) => numbers.every((number, place) => number === String(first + place)));
}

export function splitterOf(probe: Passage): (row: Passage) => string[] {
  const text = probe.text.slice(0, 1000);
  // A comma between spaced numbers is a decimal mark.
  const words = text.split(/ +/, 5).slice(1);
  const isSpaced = words.length > 0 && words.every(looksNumeric) && !/[\t;]|, /.test(text);
  const delimiter =
    isSpaced && !/^[^ ]*,[^ ]*,|"/.test(text)
      ? undefined
      : DELIMITERS.find((each) => text.replace(/"[^"]*"|^\([^()]*\)/g, '').includes(each));
  return ({ text: row }) =>
    delimiter ? cellsIn(row, delimiter, MAX_ORDER + 2) : firstWords(row, MAX_ORDER + 2);
}

function layoutWith(
  lines: readonly Passage[],
  cellsOf: (row: Passage) => string[],
  order: number,
  hasRowNames: boolean,
): MatrixLayout | undefined {
  if (order < 1 || lines.length < order || lines.length > order + MAX_ABOVE) return undefined;
  const [above, rows] = [lines.slice(0, -order), lines.slice(-order)];
  const entriesOf = (row: Passage): string[] => cellsOf(row).slice(hasRowNames ? 1 : 0);
  const rowNames = hasRowNames ? rows.map((row) => cellsOf(row)[0] ?? '') : undefined;

  const heading = above.at(-1);
  const cells = heading ? cellsOf(heading) : [];
  const hasSize =
    cells.length > 0 &&
    cells.length <= 2 &&
    order > cells.length &&
    cells.every((cell) => cell === String(order));
  const isHeader =
    !hasSize && (cells.length === order || (hasRowNames && cells.length === order + 1));
  const columnNames = isHeader ? cells.slice(-order) : undefined;
  const [title, surplus] = hasSize || isHeader ? above.slice(0, -1) : above;
  const isTitle = (words: readonly string[]): boolean =>
    words[0] !== '' && !words.every(looksNumeric);
  if (surplus || (title && !isTitle(cellsOf(title)))) return undefined;
  for (const names of [rowNames, columnNames]) {
    if (names && (names.includes('') || firstRepeat(names) !== undefined)) return undefined;
  }

  const hasCorner = isHeader && cells.length > order && cells[0] !== '';
  const known = new Set(rowNames);
  const isLabelled = columnNames?.every((name) => known.has(name)) ?? false;
  // R puts an X before a column's name that is a number.
  const isCounted = (names: readonly string[]): boolean =>
    areCounters(names) || names.every((name, place) => name === `X${rowNames?.[place]}`);
  // It also numbers the rows of a matrix that names only its columns.
  const namesDiffer = rowNames && columnNames && !isLabelled && !isCounted(columnNames);
  if (namesDiffer && (hasCorner || !areCounters(rowNames))) return undefined;
  const fits = (row: Passage): boolean => {
    const entries = entriesOf(row);
    if (!isLabelled || !/[\t,;|]/.test(row.text + heading?.text))
      return entries.length === order && entries.every(isEntry);
    return entries.length <= order && entries.every((cell) => cell === '' || isEntry(cell));
  };
  if (!rows.slice(0, 5).every(fits)) return undefined;
  return {
    rows,
    entriesOf,
    rowNames: namesDiffer ? undefined : rowNames,
    columnNames,
    isLabelled,
    hasCorner,
    hasSize,
    title,
  };
}

function layoutWithout(text: string, skips: (line: string) => boolean): MatrixLayout | undefined {
  const top = contentLines(text, MAX_ABOVE + 1, skips);
  const probe = top.at(-1);
  if (probe === undefined) return undefined;
  const cellsOf = splitterOf(probe);
  const widths = top.map((row) => cellsOf(row).length);
  const widest = Math.max(...widths);
  if (widest > MAX_ORDER + 1) return undefined;
  const lines = contentLines(text, widest + MAX_ABOVE + 1, skips);
  const width = at(widths, widths.length - 1);
  // Rows may end in blank cells, so a header may be wider.
  const named = [width - 1, ...widths.slice(0, -1).flatMap((each) => [each - 1, each])];
  const layouts = [
    layoutWith(lines, cellsOf, width, false),
    ...[...new Set(named)].map((order) => layoutWith(lines, cellsOf, order, true)),
  ];
  return layouts.find((layout) => layout !== undefined);
}

/** Nothing when the rows make no square. The name of a row may start as a comment does. */
export function matrixLayoutOf(text: string): MatrixLayout | undefined {
  const layout = layoutWithout(text, isComment);
  if (layout !== undefined || !/^[#%]\S/m.test(text)) return layout;
  const withMarks = layoutWithout(text, (line) => /^[#%](\s|$)/.test(line));
  return withMarks?.rowNames?.some(isComment) ? withMarks : undefined;
}
