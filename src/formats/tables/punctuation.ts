// Punctuation between or around the ends of an edge would become a vertex, or a part of one.

import { quote } from '../../core/errors.ts';
import type { GraphRequest } from '../graphs/reader.ts';
import { lineError } from '../lines.ts';
import type { SampleRow } from './layout.ts';

const ARROW = /^(<?[-=]{1,3}>?|[→↔:])$/;
const BRACKETED = /^(\[.*\]|\{.*\})$/;
/** A whole row such as (1, 2), <1,2> or edge(1,2). */
const TUPLE = /^\w*[(<][^()<>]*,[^()<>]*[)>][.,;]?$/;

function hasArrow({ cells }: SampleRow): boolean {
  return cells.length > 2 && cells[2] !== '' && ARROW.test(cells[1] ?? '');
}

function hasPunctuation({ text, cells: [source = '', target = ''] }: SampleRow): boolean {
  const listsTargets = BRACKETED.test(target) && !BRACKETED.test(source);
  return TUPLE.test(text) || listsTargets || /[,;]$/.test(target) || /.->./.test(source);
}

/** `format` is the name of the reader, which takes the ids as they stand when the user asks for it. */
export function refusePunctuation(
  sample: readonly SampleRow[],
  format: string,
  request: GraphRequest,
): void {
  // The first row may be a header, and the last often lacks its comma.
  const rows = sample.length > 2 ? sample.slice(1, -1) : sample;
  const [first] = rows;
  if (first === undefined || request.columns || request.format) return;
  if (rows.every(hasArrow)) {
    throw lineError(
      first.line,
      `${quote(first.text)} has a sign between the ends; give --columns source,_,target to skip it, and --undirected if it stands for an edge`,
    );
  }
  if (rows.every(hasPunctuation)) {
    throw lineError(
      first.line,
      `${quote(first.text)} has punctuation around the ends; remove it, or give --format ${format} if it belongs to the ids`,
    );
  }
}
