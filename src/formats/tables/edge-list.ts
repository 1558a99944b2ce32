import type { GraphReader, GraphRequest, ReadGraph } from '../graphs/reader.ts';
import { isWeightName } from '../graphs/weights.ts';
import { firstLines, linesOf, type Passage } from '../lines.ts';
import { looksNumeric } from '../numerals.ts';
import { withoutComments } from './comments.ts';
import { isComment, type Row } from './delimited.ts';
import { EdgeTable, noEdges } from './edge-table.ts';
import { headingRows, SAMPLE_ROWS } from './headings.ts';
import { layoutOf, namedHeader, namesEnds, type SampleRow } from './layout.ts';
import { preambleOf } from './preamble.ts';
import { refusePunctuation } from './punctuation.ts';
import { attributeIn, attributesStart, firstWords, rowOfWords } from './words.ts';

type WeightName = Pick<GraphRequest, 'weight'>;

const TITLE_LINES = 3;

/** The attributes that networkx writes become a third cell, which holds the weight or nothing. */
function rowOf(source: Passage, request: WeightName = {}): Row {
  const { text, line } = source;
  const start = attributesStart(text);
  if (start < 0) return rowOfWords(source);
  const [ends, delimiter] = [text.slice(0, start).trim(), text.charAt(start)];
  const cells = /\s/.test(delimiter) ? firstWords(ends, 3) : ends.split(delimiter, 3);
  const weight = attributeIn(text.slice(start), (name) => isWeightName(name, request));
  return { cells: cells.length === 2 ? [...cells, weight] : [ends], line };
}

function sampleOf(text: string, counts?: (line: string) => boolean): SampleRow[] {
  return firstLines(text, SAMPLE_ROWS, counts).map((line) => ({ ...line, ...rowOf(line) }));
}

const isRow = (line: string): boolean => !isComment(line);

function hasAttributes(text: string): boolean {
  return firstLines(text, 1, isRow).some((line) => attributesStart(line.text) >= 0);
}

function read(whole: string, given: GraphRequest): ReadGraph {
  const cellsOf = (text: string): readonly string[] => rowOf({ text, line: 0 }).cells;
  const width = sampleOf(whole, isRow).at(-1)?.cells.length;
  const text = withoutComments(whole, { cellsOf, width, isCsv: false }, given);
  const sample = sampleOf(text);
  const preamble = preambleOf(whole);
  if (sample.length === 0 && preamble.counts === undefined) throw noEdges(whole);
  refusePunctuation(sample, 'edge-list', given);
  const columns = ['source', 'target', given.weight ?? 'weight'];
  const request = hasAttributes(whole) ? { columns, header: false, ...given } : given;
  const style = { titleLines: TITLE_LINES, isCsv: false };
  const layout = sample.length > 0 ? layoutOf(sample, style, request) : undefined;
  const table = new EdgeTable(text, preamble, layout, request);
  for (const source of linesOf(text)) {
    if (source.line >= (layout?.start.line ?? 0)) table.add(rowOf(source, request));
  }
  return table.build();
}

/** Rows of two ids and perhaps numbers. One row of words alone is more likely prose. */
function resembles(text: string, hasExtension: boolean): boolean {
  const sample = sampleOf(text, isRow);
  const header = namedHeader(sample, TITLE_LINES);
  const rows = sample.slice(header >= 0 ? header : headingRows(sample)).slice(0, 2);
  const isEdge = ({ cells }: Row): boolean =>
    cells.length >= 2 && cells.slice(2).every((cell) => cell === '' || looksNumeric(cell));
  const [first, second] = rows;
  if (first === undefined) return true;
  if (looksNumeric(first.cells[0] ?? '') || namesEnds(first)) {
    return rows.some(({ cells }) => cells.length >= 2);
  }
  // R's header is quoted, and a cell short.
  if (first.text.startsWith('"') && second?.text.startsWith('"')) return first.cells.length >= 2;
  return rows.every(isEdge) && (second !== undefined || hasExtension);
}

export const edgeList: GraphReader = {
  format: 'edge-list',
  title: 'an edge list',
  extensions: ['edgelist', 'edges', 'el', 'txt', 'snap', 'konect'],
  namesWeights: true,
  isTable: true,
  recognises: (text) => preambleOf(text).source !== undefined || hasAttributes(text),
  resembles,
  read,
};

/** igraph's NCOL is an edge list of undirected edges. Only its extension tells it from one of arcs. */
export const ncol: GraphReader = {
  format: 'ncol',
  title: 'NCOL',
  extensions: ['ncol'],
  namesWeights: true,
  isTable: true,
  fit: (_text, hasExtension) => (hasExtension ? 'sure' : undefined),
  read: (text, request) => read(text, { ...request, undirected: true }),
};
