import { InputError, quote } from '../../core/errors.ts';
import { at } from '../../core/lists.ts';
import type { GraphReader, GraphRequest, ReadGraph } from '../graphs/reader.ts';
import { firstLines, lineError, type TextLine } from '../lines.ts';
import { looksNumeric } from '../numerals.ts';
import {
  DELIMITERS,
  findHeader,
  forEachRow,
  isComment,
  MAX_COLUMNS,
  noteTitle,
  type Row,
  type Start,
  withoutPadding,
} from './delimited.ts';
import { EdgeTable } from './edge-table.ts';
import { endColumns, headingRows, SAMPLE_ROWS } from './headings.ts';

const REMEDY = 'start the table with a header such as "source,target"';

function namedStart(text: string): Start | undefined {
  return findHeader(text, (names) => endColumns(names) !== undefined);
}

function sampleOf(text: string): TextLine[] {
  return firstLines(text, SAMPLE_ROWS, (line) => !isComment(line) && /[^\s,;|]/.test(line));
}

/** Good enough to tell text from numbers: quotes are dropped, not obeyed. */
function roughRow({ text, line }: TextLine, delimiter: string): Row {
  const cells = text.split(delimiter, MAX_COLUMNS).map((cell) => cell.replaceAll('"', '').trim());
  return { cells: withoutPadding(cells), line };
}

/** A header holds no number, and its names do not come back as ids. */
function isSurelyData([first, ...rest]: readonly Row[]): boolean {
  const recurs = (id: string): boolean => rest.some(({ cells }) => cells.includes(id));
  return first?.cells.some((cell) => cell !== '' && (looksNumeric(cell) || recurs(cell))) ?? false;
}

/** Where the edges begin when no header names their ends. */
function unnamedStart(text: string): Start {
  const lines = sampleOf(text);
  const delimiter = DELIMITERS.find((each) => lines.at(-1)?.text.includes(each));
  if (delimiter === undefined) {
    throw new InputError(`it has no rows with commas, semicolons or tabs; ${REMEDY}`);
  }
  const rows = lines.map((line) => roughRow(line, delimiter));
  const headings = headingRows(rows);
  // Under unknown names, a third column of numbers may as well be an end as a weight.
  const isPlain = rows.at(-1)?.cells.slice(0, 3).filter(looksNumeric).length !== 3;
  if (headings > 0 ? isPlain : isSurelyData(rows)) return { line: at(lines, headings), delimiter };
  const first = at(lines, 0);
  throw lineError(
    first.line,
    `${quote(first.text)} may be an edge or a header with unknown names; ${REMEDY}`,
  );
}

function read(text: string, request: GraphRequest): ReadGraph {
  const start = namedStart(text) ?? unnamedStart(text);
  noteTitle(text, start.line.line, request.notes);
  const table = new EdgeTable(text, request);
  forEachRow(text, start, (row) => table.add(row));
  return table.build();
}

/** The delimiter comes before the end of the second word, so it is no decimal comma in a weight. */
function resembles(text: string, hasExtension: boolean): boolean {
  const lines = sampleOf(text).slice(-2);
  const sign = hasExtension ? /[,;|\t]./ : /^[^\s,;|]*(\s+[^\s,;|]*)?[,;|]./;
  return lines.length > 0 && lines.every((line) => sign.test(line.text));
}

export const csv: GraphReader = {
  format: 'csv',
  extensions: ['csv', 'tsv'],
  namesWeights: true,
  recognises: (text) => namedStart(text) !== undefined,
  resembles,
  read,
};
