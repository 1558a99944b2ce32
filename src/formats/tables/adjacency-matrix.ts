import { InputError, quote } from '../../core/errors.ts';
import { isZero } from '../../core/exact.ts';
import { at, indices } from '../../core/lists.ts';
import { ArcList } from '../graphs/arc-list.ts';
import { numberedVertices } from '../graphs/numbering.ts';
import type { GraphReader, GraphRequest, ReadGraph } from '../graphs/reader.ts';
import { lineError, noteOpenEnd } from '../lines.ts';
import { matrixFit } from './matrix-fit.ts';
import { INFINITE, isBinary, matrixLayoutOf, ZERO } from './matrix-layout.ts';

function read(text: string, request: GraphRequest): ReadGraph {
  const layout = matrixLayoutOf(text);
  if (layout === undefined) {
    throw new InputError(
      'its rows make no square matrix with the same names for rows and columns, so it may be cut off; get the whole file, or give --columns source,target if each row is an edge',
    );
  }
  const { rows, entriesOf, rowNames, columnNames, isLabelled, title } = layout;
  const { notes } = request;
  if (title) notes.push(`skipped ${quote(title.text)} on line ${title.line} as a title`);
  const ids = rowNames ?? columnNames ?? numberedVertices(rows.length, 0);
  const placeOf = new Map(ids.map((id, place) => [id, place]));
  const targets =
    isLabelled && columnNames ? columnNames.map((name) => placeOf.get(name) ?? 0) : indices(ids);
  // Ones and zeros say which arcs there are, and nothing about weights.
  const hasWeights = rows.some((row) => !entriesOf(row).every(isBinary));
  const arcs = new ArcList(request);
  const remarks = new Set<string>();
  for (const [from, row] of rows.entries()) {
    const { line } = row;
    const entries = entriesOf(row);
    if (entries.length > rows.length || (entries.length < rows.length && !isLabelled)) {
      throw lineError(
        line,
        `this row has ${entries.length} entries, but the matrix has ${rows.length} rows; correct it, or get the whole file if it is cut off`,
      );
    }
    for (let column = 0; column < entries.length; column++) {
      const entry = at(entries, column);
      if (entry === '0' || ZERO.test(entry)) continue;
      if (INFINITE.test(entry)) {
        remarks.add('an entry of inf is read as no arc, and so is one of 0');
        continue;
      }
      if (entry === '-1' && at(targets, column) !== from)
        remarks.add('an entry of -1 is read as an arc; write 0 if it marks a missing one');
      const weight = hasWeights ? { text: entry, line } : undefined;
      if (
        weight &&
        arcs.weights.numerals.float(weight) === 0 &&
        isZero(arcs.weights.numerals.exact(weight))
      )
        continue;
      arcs.add('arc', from, at(targets, column), weight);
    }
  }
  notes.push(...remarks);
  noteOpenEnd(text, rows.at(-1)?.line ?? 1, notes);
  return arcs.build(ids);
}

export const adjacencyMatrix: GraphReader = {
  format: 'adjacency-matrix',
  title: 'an adjacency matrix',
  extensions: ['adjmat'],
  fit: (text, hasExtension) => (hasExtension ? 'sure' : matrixFit(text)),
  read,
};
