import { looksNumeric } from '../numerals.ts';
import type { Row } from './delimited.ts';

const END_NAMES = [
  ['source', 'target'],
  ['source', 'destination'],
  ['from', 'to'],
  ['src', 'dst'],
  ['fromnodeid', 'tonodeid'],
  ['node1', 'node2'],
  ['id1', 'id2'],
] as const;

/** How many rows are looked at to tell the layout of a table. */
export const SAMPLE_ROWS = 20;
/** A title and a header. */
const MAX_HEADINGS = 2;

/** The columns of the two ends, if these are the names in a header. */
export function endColumns(names: readonly string[]): number[] | undefined {
  const ends = END_NAMES.find((pair) => pair.every((name) => names.includes(name)));
  return ends?.map((name) => names.indexOf(name));
}

/** How many of the first rows of a table without a known header are words above rows of numbers. */
export function headingRows(sample: readonly Row[]): number {
  const last = sample.at(-1)?.cells ?? [];
  const numeric = last.length > 2 ? [2] : [0, 1];
  const isData = ({ cells }: Row): boolean =>
    numeric.every((column) => looksNumeric(cells[column] ?? ''));
  const count = sample.findIndex(isData);
  if (count < 1 || count > MAX_HEADINGS) return 0;
  const data = sample.slice(count);
  const isId = (cell: string): boolean => data.some(({ cells }) => cells.includes(cell));
  const isHeading = ({ cells }: Row): boolean =>
    cells.length === last.length
      ? data.length > 1 && !cells.some((cell) => looksNumeric(cell) || isId(cell))
      : !looksNumeric(cells[0] ?? '') && !cells.slice(0, 2).some(isId);
  return data.every(isData) && sample.slice(0, count).every(isHeading) ? count : 0;
}
