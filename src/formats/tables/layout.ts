// Where the edges of a table begin, and whether a header stands above them.

import { quote } from '../../core/errors.ts';
import { at } from '../../core/lists.ts';
import type { GraphRequest } from '../graphs/reader.ts';
import { lineError, type TextLine } from '../lines.ts';
import { looksNumeric } from '../numerals.ts';
import { columnName, type Row } from './delimited.ts';
import { endColumns, headingRows, isEndName, looksLikeNames, sharedStem } from './headings.ts';
import { areCounters } from './matrix-layout.ts';
import { MAX_UNNAMED } from './words.ts';

export interface SampleRow extends Row, TextLine {}

export interface Layout {
  /** The header, or else the first edge. What stands above it is a title. */
  readonly start: SampleRow;
  readonly hasHeader: boolean;
  /** A row above the edges that counts the vertices and the edges. */
  readonly counts?: Row;
  /** The first column names the rows. R gives it no cell in the header, and pandas an empty one. */
  readonly rowNames?: 'headed' | 'unheaded';
}

const HEADER_FLAGS = 'give --header if it is a header, or --no-header if it is an edge';

/** The numbers of vertices and edges, and perhaps a code that says whether there are weights. */
export const COUNTS = /^[1-9]\d* \d+( [01]{1,3})?$/;

const WHOLE = /^\d+$/;
const WEIGHT_WORD =
  /^(w|wt|c|d|t)$|weight|gamma|cost|cap|len|dist|val|count|freq|score|time|sign|prob|rating|direct/;

export function namesEnds({ cells }: Row): boolean {
  return endColumns(cells.map(columnName)) !== undefined;
}

/** Whether one of the first two cells comes back in a row that is no copy of this one. */
function recurs(row: Row, sample: readonly Row[]): boolean {
  const ends = row.cells.slice(0, 2).filter((cell) => cell !== '');
  const others = sample.filter(({ cells }) => cells.join() !== row.cells.join());
  return others.some(({ cells }) => ends.some((id) => cells.includes(id)));
}

/** As node1 and node2 do beside node3. */
function looksLikeOtherIds(row: Row, sample: readonly Row[]): boolean {
  const stem = sharedStem(row.cells);
  const isAlike = (cell: string): boolean =>
    !row.cells.includes(cell) && columnName(cell).replace(/(\d+|.)$/, '') === stem;
  return sample.some(({ cells }) => cells.some(isAlike));
}

/** The place of a header with known names among the first `depth` rows; else -1. */
export function namedHeader(sample: readonly Row[], depth: number): number {
  const place = sample.slice(0, depth).findIndex(namesEnds);
  if (place <= 0) return place;
  const header = at(sample, place);
  const isEdge = (row: Row): boolean =>
    row.cells.length === header.cells.length &&
    (recurs(row, sample) || looksLikeOtherIds(header, [row]));
  return sample.slice(0, place).some(isEdge) ? -1 : place;
}

function headerDoubt({ text, line }: SampleRow): Error {
  return lineError(line, `${quote(text)} may be an edge or a header; ${HEADER_FLAGS}`);
}

function columnDoubt({ line }: Row, doubt: string, width: number): Error {
  const weight = width > 3 ? ',weight' : '';
  return lineError(
    line,
    `${doubt}; give --columns _,source,target${weight} to skip the first column, or --columns source,target,weight to read it`,
  );
}

/** Whether the first column may be the names of rows, for which the header has no cell. */
function mayLackRowNames(header: SampleRow, rows: readonly SampleRow[]): boolean {
  const width = header.cells.length + 1;
  if (width < 3 || rows[0]?.cells.length !== width || looksNumeric(at(header.cells, 0)))
    return false;
  const names = rows.map(({ cells }) => cells[0] ?? '');
  if (new Set(names).size < names.length || recurs(header, rows)) return false;
  const rises = names.every(
    (name, row) => WHOLE.test(name) && !(Number(name) < Number(names[row - 1])),
  );
  return (
    rises || (!namesEnds(header) && (header.text.startsWith('"') || looksLikeNames(header.cells)))
  );
}

/** R quotes the numbers of its rows, and no other numbers. */
function hasQuotedNumbers(rows: readonly SampleRow[]): boolean {
  return rows.every(({ text }) => /^"\d+"/.test(text));
}

/** Under unknown names, a third column may as well be an end as a weight, and many may be a matrix. */
function startsWithEnds(names: readonly string[], rows: readonly (readonly string[])[]): boolean {
  const [, , third] = names;
  if (third === undefined) return true;
  if (looksLikeNames(names) && !isEndName(third) && !areCounters(names)) return true;
  if (areCounters(names)) return names.length === 3;
  if (names.length > MAX_UNNAMED) return false;
  const mayBeEnds = ([, second = '', last = '']: readonly string[]): boolean =>
    looksNumeric(last) ? WHOLE.test(last) && WHOLE.test(second) : !looksNumeric(second);
  return WEIGHT_WORD.test(columnName(third)) || !rows.every(mayBeEnds);
}

function checkUnknownNames(header: SampleRow, rows: readonly Row[], skipped: number): void {
  const names = header.cells.slice(header.cells[0] === '' ? skipped : 0);
  if (
    startsWithEnds(
      names,
      rows.map(({ cells }) => cells.slice(skipped)),
    )
  )
    return;
  const example = `${'_,'.repeat(skipped)}source,target`;
  throw lineError(
    header.line,
    `${quote(header.text)} does not say which columns are the ends of an edge; name them in order, as in --columns ${example},weight or --columns _,${example}`,
  );
}

function underHeader(sample: readonly SampleRow[], place: number, request: GraphRequest): Layout {
  const start = at(sample, place);
  const rows = sample.slice(place + 1);
  if (request.columns !== undefined) return { start, hasHeader: true };
  let rowNames: Layout['rowNames'] =
    start.cells[0] === '' && start.cells[1] !== '' ? 'headed' : undefined;
  if (mayLackRowNames(start, rows)) {
    const width = start.cells.length + 1;
    if (!start.text.startsWith('"') || !hasQuotedNumbers(rows)) {
      const doubt = `the header has ${width - 1} cells and the rows have ${width}, so the first column may name the rows`;
      throw columnDoubt(start, doubt, width);
    }
    rowNames = 'unheaded';
  }
  if (!namesEnds(start)) checkUnknownNames(start, rows, rowNames ? 1 : 0);
  return { start, hasHeader: true, rowNames };
}

function withoutHeader(rows: readonly SampleRow[], { columns }: GraphRequest): Layout {
  const start = at(rows, 0);
  const width = start.cells.length;
  if (!columns && width > 2 && hasQuotedNumbers(rows) && /^"\d+"[\s,;]+\d/.test(start.text)) {
    throw columnDoubt(start, 'only the first column is quoted, so it may name the rows', width);
  }
  return { start, hasHeader: false };
}

/** Where nothing says that the first row is a header. An edge list seldom has one, and CSV often. */
function mayBeHeader(sample: readonly SampleRow[], isCsv: boolean): boolean {
  const first = at(sample, 0);
  if (first.cells.some(looksNumeric) || recurs(first, sample)) return false;
  if (isCsv) return true;
  return sample.length > 1 && looksLikeNames(first.cells) && !looksLikeOtherIds(first, sample);
}

/** The numbers of vertices and edges may each have a line to themselves. */
function countsAbove([first, second]: readonly SampleRow[]): Row | undefined {
  if (first?.cells.length !== 1 || second?.cells.length !== 1) return undefined;
  const cells = [...first.cells, ...second.cells];
  return COUNTS.test(cells.join(' ')) ? { line: first.line, cells } : undefined;
}

/** `sample` holds the first rows that are no comments, and at least one. */
export function layoutOf(
  sample: readonly SampleRow[],
  { titleLines, isCsv }: { readonly titleLines: number; readonly isCsv: boolean },
  request: GraphRequest,
): Layout {
  const { header } = request;
  if (header === false) return withoutHeader(sample, request);
  const first = at(sample, 0);
  const counts = header && sample.length > 2 ? countsAbove(sample) : undefined;
  if (counts) return { ...withoutHeader(sample.slice(2), request), counts };
  const named = namedHeader(sample, titleLines);
  if (named >= 0) {
    const mayBeEdge =
      looksLikeOtherIds(first, sample) || (first.cells.some(looksNumeric) && recurs(first, sample));
    if (named === 0 && !header && mayBeEdge) throw headerDoubt(first);
    return underHeader(sample, named, request);
  }
  const headings = headingRows(sample);
  const place = Math.max(headings - 1, 0);
  const [last, rows] = [at(sample, place), sample.slice(place + 1)];
  const isHeader =
    (headings > 0 && last.cells.length === rows[0]?.cells.length) ||
    (last.cells[0] === '' && last.cells.length > 2) ||
    mayLackRowNames(last, rows);
  if (header && rows.length > 0) {
    const areCounts = COUNTS.test(last.cells.join(' '));
    if (areCounts) return { ...withoutHeader(rows, request), counts: last };
    const isTitle = !isHeader && last.cells.length < at(rows, 0).cells.length;
    if (isTitle) return withoutHeader(rows, request);
  }
  if (header || isHeader) return underHeader(sample, place, request);
  if (headings === 0 && mayBeHeader(sample, isCsv)) throw headerDoubt(first);
  return withoutHeader(sample.slice(headings), request);
}
