import type { GraphReader, GraphRequest, ReadGraph } from '../graphs/reader.ts';
import { firstLines, linesOf, type Passage } from '../lines.ts';
import { looksNumeric } from '../numerals.ts';
import {
  columnName,
  isComment,
  MAX_COLUMNS,
  noteTitle,
  type Row,
  withoutPadding,
} from './delimited.ts';
import { EdgeTable } from './edge-table.ts';
import { endColumns, headingRows, SAMPLE_ROWS } from './headings.ts';
import { preambleOf } from './preamble.ts';

/** networkx ends a line with the attributes of its edge: {} or {'weight': 2}. */
const ATTRIBUTES = /\s\{('|\}$)/;
const WEIGHT_ATTRIBUTE = /'weight': (?:np\.\w+\()?([^,})]+)/;
const WORD = /"([^"]*)"(?=\s|$)|\S+/g;
const NUMBERED = /^\d+\s+\d+(\s|$)/;

function wordsIn(text: string): string[] {
  // A spreadsheet saves SNAP's tabs as its own delimiter.
  const delimiter = /^\d+([,;])\d+(\1|$)/.exec(text)?.[1];
  if (delimiter !== undefined) return withoutPadding(text.split(delimiter, MAX_COLUMNS));
  // Tabs let names hold spaces. Among numbers, KONECT mixes the two.
  if (text.includes('\t') && !NUMBERED.test(text)) {
    return text.split(/\t+/, MAX_COLUMNS).map((cell) => cell.trim().replace(/^"(.*)"$/, '$1'));
  }
  if (!text.includes('"')) return text.split(/\s+/, MAX_COLUMNS);
  return Array.from(text.matchAll(WORD), ([word, quoted]) => quoted ?? word);
}

function rowOf({ text, line }: Passage): Row {
  const attributes = text.endsWith('}') ? text.search(ATTRIBUTES) : -1;
  if (attributes >= 0) {
    const weight = WEIGHT_ATTRIBUTE.exec(text)?.[1] ?? '';
    return { cells: [...wordsIn(text.slice(0, attributes)), weight], line };
  }
  const cells = wordsIn(text);
  const remark = cells.indexOf('#', 2);
  return { cells: remark < 0 ? cells : cells.slice(0, remark), line };
}

function sampleOf(text: string): Row[] {
  return firstLines(text, SAMPLE_ROWS, (line) => !isComment(line)).map(rowOf);
}

/** The rows of the sample from the header on, or else from the first edge. */
function withoutTitle(sample: readonly Row[]): Row[] {
  const isHeader = ({ cells }: Row): boolean => endColumns(cells.map(columnName)) !== undefined;
  const header = sample.slice(0, 3).findIndex(isHeader);
  return sample.slice(header >= 0 ? header : headingRows(sample));
}

/** "5 7" above seven edges may be the counts of vertices and edges. */
function mayBeCounts({ cells }: Row, rowsBelow: number): boolean {
  return rowsBelow > 2 && new RegExp(`^\\d+ ${rowsBelow}$`).test(cells.join(' '));
}

function read(text: string, request: GraphRequest): ReadGraph {
  const [first = { cells: [], line: 1 }] = withoutTitle(sampleOf(text));
  const { notes } = request;
  noteTitle(text, first.line, notes);
  const table = new EdgeTable(text, request);
  for (const source of linesOf(text)) {
    if (source.line >= first.line && !isComment(source.text)) table.add(rowOf(source));
  }
  if (mayBeCounts(first, table.listed - 1)) {
    notes.push(`line ${first.line} is read as an edge; remove it if it counts vertices and edges`);
  }
  return table.build();
}

/** Rows of two ids and perhaps numbers. One row of words alone is more likely prose. */
function resembles(text: string, hasExtension: boolean): boolean {
  const rows = withoutTitle(sampleOf(text)).slice(0, 2);
  const isEdge = ({ cells }: Row): boolean =>
    cells.length >= 2 && cells.slice(2).every((cell) => cell === '' || looksNumeric(cell));
  const [first, second] = rows;
  if (first === undefined) return true;
  if (looksNumeric(first.cells[0] ?? '') || endColumns(first.cells.map(columnName))) {
    return first.cells.length >= 2;
  }
  return rows.every(isEdge) && (second !== undefined || hasExtension);
}

export const edgeList: GraphReader = {
  format: 'edge-list',
  extensions: ['edgelist', 'edges', 'el', 'txt', 'snap', 'konect'],
  namesWeights: true,
  recognises: (text) => preambleOf(text).source !== undefined,
  resembles,
  read,
};
