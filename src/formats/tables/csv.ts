import { InputError } from '../../core/errors.ts';
import type { GraphReader, GraphRequest, ReadGraph } from '../graphs/reader.ts';
import { firstLines } from '../lines.ts';
import { withoutComments } from './comments.ts';
import {
  cellsIn,
  contentLines,
  DELIMITERS,
  findHeader,
  forEachRow,
  isContent,
  type Start,
  TITLE_LINES,
} from './delimited.ts';
import { EdgeTable, noEdges } from './edge-table.ts';
import { endColumns, SAMPLE_ROWS } from './headings.ts';
import { layoutOf, namesEnds, type SampleRow } from './layout.ts';
import { preambleOf } from './preamble.ts';
import { refusePunctuation } from './punctuation.ts';

/** The comma of a Python tuple is no delimiter. */
const TUPLE = /^\([^(),]*,[^()]*\)(\s|$)/;

function namedStart(text: string): Start | undefined {
  return findHeader(text, (names) => endColumns(names) !== undefined);
}

function delimiterOf(text: string): string {
  const last = contentLines(text, SAMPLE_ROWS).at(-1) ?? firstLines(text, SAMPLE_ROWS).at(-1);
  const delimiter =
    namedStart(text)?.delimiter ?? DELIMITERS.find((each) => last?.text.includes(each));
  if (delimiter !== undefined) return delimiter;
  throw new InputError(
    'it has no rows with commas, semicolons or tabs; give --format edge-list if spaces part its columns',
  );
}

function sampleOf(text: string, delimiter: string): SampleRow[] {
  return firstLines(text, SAMPLE_ROWS, isContent).map((line) => {
    // A tab at the start ends an empty cell.
    const untrimmed = text.slice(text.lastIndexOf('\n', line.end - 1) + 1, line.end);
    return { ...line, cells: cellsIn(untrimmed, delimiter) };
  });
}

function read(whole: string, request: GraphRequest): ReadGraph {
  const delimiter = delimiterOf(whole);
  const cellsOf = (line: string): string[] => cellsIn(line, delimiter);
  const text = withoutComments(whole, { cellsOf, isCsv: true }, request);
  const sample = sampleOf(text, delimiter);
  if (sample.length === 0) throw noEdges(whole);
  if (!sample.some(namesEnds)) refusePunctuation(sample, 'csv', request);
  const layout = layoutOf(sample, { titleLines: TITLE_LINES, isCsv: true }, request);
  const table = new EdgeTable(text, preambleOf(whole), layout, request);
  forEachRow(text, { line: layout.start, delimiter }, (row) => table.add(row));
  return table.build();
}

/** The delimiter comes before the end of the second word, so it is no decimal comma in a weight. */
function resembles(text: string, hasExtension: boolean): boolean {
  const lines = contentLines(text, SAMPLE_ROWS).slice(-2);
  const sign = hasExtension ? /[,;|\t]./ : /^[^\s,;|]*(\s+[^\s,;|]*)?[,;|]./;
  return lines.length > 0 && lines.every((line) => sign.test(line.text) && !TUPLE.test(line.text));
}

export const csv: GraphReader = {
  format: 'csv',
  title: 'a table of edges',
  extensions: ['csv', 'tsv'],
  namesWeights: true,
  isTable: true,
  recognises: (text) => namedStart(text) !== undefined,
  resembles,
  read,
};
