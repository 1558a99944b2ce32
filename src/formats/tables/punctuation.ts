// Punctuation between or around the ends of an edge would become a vertex, or a part of one.

import { quote } from '../../core/errors.ts';
import type { GraphRequest } from '../graphs/reader.ts';
import { lineError } from '../lines.ts';
import type { SampleRow } from './layout.ts';

const ARROW = /^(<?[-=]{1,3}>?|[→↔:])$/;
const BRACKETED = /^[[{](.*)[\]}]$/;
/** A whole row such as (1, 2), <1 2> or edge(1,2). */
const TUPLE = /^\w*[(<][^()<>]*[,\s][^()<>]*[)>][.,;]?$/;
/** Both ends in one word, such as 1-2 or A--B. A date such as 2020-01 is none. */
const JOINED = /^((0|[1-9]\d{0,2})--?(0|[1-9]\d{0,2})|[a-z]--?[a-z])$|.(->|--)./i;

function hasArrow({ cells }: SampleRow): boolean {
  return cells.length > 2 && cells[2] !== '' && ARROW.test(cells[1] ?? '');
}

function holdsBothEnds({ text, cells: [source = '', target = ''] }: SampleRow): boolean {
  return TUPLE.test(text) || (JOINED.test(source) && (!JOINED.test(target) || text.includes('->')));
}

/** The last row of such a list often lacks its sign. */
function endInSigns(rows: readonly SampleRow[]): boolean {
  const closed = rows.length > 1 ? rows.slice(0, -1) : rows;
  return closed.every(({ cells }) => /[,;]$/.test(cells[1] ?? ''));
}

/** As in "0 [1]", where the brackets hold other vertices. */
function listTargets(rows: readonly SampleRow[], sample: readonly SampleRow[]): boolean {
  const sources = new Set(sample.map(({ cells }) => cells[0]));
  const lists = rows.map(({ cells }) => BRACKETED.exec(cells[1] ?? '')?.[1]);
  return (
    !lists.includes(undefined) && lists.some((list) => list?.includes(',') || sources.has(list))
  );
}

/** `format` is the name of the reader, which takes the ids as they stand when the user asks for it. */
export function refusePunctuation(
  sample: readonly SampleRow[],
  format: string,
  request: GraphRequest,
): void {
  // The first row may be a header.
  const rows = sample.length > 2 ? sample.slice(1) : sample;
  const [first] = rows;
  if (first === undefined || request.columns || request.format) return;
  if (rows.every(hasArrow)) {
    throw lineError(
      first.line,
      `${quote(first.text)} has a sign between the ends; give --columns source,_,target to skip it, and --undirected if it stands for an edge`,
    );
  }
  if (rows.every(holdsBothEnds) || endInSigns(rows) || listTargets(rows, sample)) {
    const asIds =
      first.cells.length > 1 ? `, or give --format ${format} if it belongs to the ids` : '';
    throw lineError(
      first.line,
      `${quote(first.text)} has punctuation between or around the ends; part them by a space alone${asIds}`,
    );
  }
}
