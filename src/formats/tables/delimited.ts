import { createRequire } from 'node:module';
import { quote } from '../../core/errors.ts';
import { firstLines, lineError, linesOf, type TextLine } from '../lines.ts';

export interface Row {
  readonly cells: readonly string[];
  readonly line: number;
}

/** A semicolon comes before a comma, which may then be a decimal mark. */
export const DELIMITERS = ['\t', ';', ',', '|'];
export const MAX_COLUMNS = 1000;
/** Under the wrong delimiter, a cell may be a line of many megabytes. */
const LONGEST_NAME = 100;
/** How far down a header may stand. */
export const TITLE_LINES = 10;

export function isComment(line: string): boolean {
  return line.startsWith('#') || line.startsWith('%');
}

/** Lower case and without punctuation, so that "Node_1" is "node1". */
export function columnName(cell: string): string {
  return cell
    .trim()
    .slice(0, LONGEST_NAME)
    .toLowerCase()
    .replace(/[\s"_.-]/g, '');
}

/** Spreadsheets pad rows with empty cells. */
export function withoutPadding(cells: string[]): string[] {
  return cells.slice(0, cells.findLastIndex((cell) => cell !== '') + 1);
}

function csvParse(): typeof import('csv-parse/sync') {
  return createRequire(import.meta.url)('csv-parse/sync');
}

/** The first cells of one line, without padding. Quotes that make no sense in it are dropped. */
export function cellsIn(text: string, delimiter: string, limit = MAX_COLUMNS): string[] {
  const pieces = text.split(delimiter, limit);
  const hasQuotedDelimiter =
    pieces.length < limit && pieces.some((piece) => !/^("[^"]*"|[^"]*)$/.test(piece.trim()));
  if (hasQuotedDelimiter) {
    const { parse, CsvError } = csvParse();
    try {
      return withoutPadding(parse(text, { delimiter, trim: true })[0] ?? []);
    } catch (error) {
      if (!(error instanceof CsvError)) throw error;
    }
  }
  return withoutPadding(pieces.map((piece) => piece.trim().replaceAll('"', '')));
}

export interface Start {
  readonly line: TextLine;
  readonly delimiter: string;
}

/** The first line that is a header under some delimiter. */
export function findHeader(
  text: string,
  isHeader: (names: readonly string[]) => boolean,
): Start | undefined {
  for (const line of firstLines(text, TITLE_LINES, (each) => !isComment(each))) {
    const fits = (delimiter: string): boolean =>
      isHeader(line.text.split(delimiter, MAX_COLUMNS).map(columnName));
    const delimiter = DELIMITERS.find(fits);
    if (delimiter !== undefined) return { line, delimiter };
  }
  return undefined;
}

/** Spreadsheets add rows of nothing but delimiters, and Excel a line "sep=;". */
export function isContent(line: string): boolean {
  return !/^(sep=.|[\s,;|]*)$/i.test(line);
}

export function contentLines(text: string, count: number, skips = isComment): TextLine[] {
  return firstLines(text, count, (line) => !skips(line) && isContent(line));
}

/** Notes the text that stands above a table, unless it is a comment, padding or Excel's "sep=;". */
export function noteTitle(text: string, firstLine: number, notes: string[]): void {
  const [title] = contentLines(text, 1);
  if (title === undefined || title.line >= firstLine) return;
  notes.push(`skipped ${quote(title.text)} and all else above line ${firstLine} as a title`);
}

/** The parser would build such a row whole before anyone could count its cells. */
function refuseEndlessRow(whole: string, delimiter: string): void {
  for (const { text, line } of linesOf(whole)) {
    if (text.length < MAX_COLUMNS || text.split(delimiter, MAX_COLUMNS).length < MAX_COLUMNS)
      continue;
    throw lineError(
      line,
      `this row has ${MAX_COLUMNS} cells or more; give a row for each edge or ad`,
    );
  }
}

/** Visits the rows that are not blank, from `start` on, as RFC 4180 reads them. */
export function forEachRow(text: string, start: Start, visit: (row: Row) => void): void {
  const { parse, CsvError } = csvParse();
  refuseEndlessRow(text, start.delimiter);
  const above = start.line.line - 1;
  let line = start.line.line;
  try {
    parse(text.slice(text.lastIndexOf('\n', start.line.end - 1) + 1), {
      delimiter: start.delimiter,
      record_delimiter: '\n',
      relax_column_count: true,
      skip_empty_lines: true,
      trim: true,
      on_record(record, { lines }) {
        const cells = withoutPadding(record);
        const lastLine = above + lines;
        // A quoted cell may span lines; the row is then placed at its last.
        if (cells.length > 0) visit({ cells, line: lastLine });
        line = lastLine + 1;
        return null;
      },
    });
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    throw lineError(
      line,
      error.code === 'CSV_QUOTE_NOT_CLOSED'
        ? 'a double quote is never closed, so the file may be cut off; close it, or get the whole file'
        : 'a double quote stands inside a cell; put the whole cell in quotes, and double those inside',
    );
  }
}

export function checkSurplus({ cells, line }: Row, header: Row): void {
  if (cells.length <= header.cells.length) return;
  throw lineError(
    line,
    `this row has ${cells.length} cells, but line ${header.line} has ${header.cells.length}; put a cell in double quotes if it holds the delimiter, as a decimal comma may`,
  );
}
