// Signs that a table which reads well as edges was meant as something else. Each gives a note.

import { quote } from '../../core/errors.ts';
import { looksNumeric } from '../numerals.ts';

type Cells = readonly string[];

const MISSING_VALUE = /^(NA|N\/A|NaN|nan|None|null|NULL|<NA>)$/;
const LIST_SIGN = /[,;| ]/;

function columnOf(rows: readonly Cells[], column: number): string[] {
  return rows.map((cells) => cells[column] ?? '');
}

function overlap(one: Cells, other: Cells): boolean {
  return one.some((cell) => other.includes(cell));
}

/** For the first rows of a table without a header: whether its third column may be an end, and no weight. */
export function columnNotes(rows: readonly Cells[]): string[] {
  if (rows.length < 2 || rows.some((cells) => !/^\d+$/.test(cells[2] ?? ''))) return [];
  const [first, second, third] = [columnOf(rows, 0), columnOf(rows, 1), columnOf(rows, 2)];
  if (!second.some(looksNumeric) && !overlap(second, first) && overlap(third, first)) {
    return [
      'the second column is read as the target; give --columns source,_,target if it names a relation',
    ];
  }
  const countsRows = [0, 1].some((start) =>
    first.every((cell, row) => cell === String(start + row)),
  );
  const isPath = first.slice(1).every((cell, row) => cell === second[row]);
  return countsRows && rows.length > 2 && overlap(second, third) && !isPath
    ? [
        'the first column is read as the source; give --columns _,source,target if it numbers the rows',
      ]
    : [];
}

/** Vertices that may be a missing value, or a list of other vertices. */
export function vertexNotes(ids: readonly string[]): string[] {
  const hasNegatives = ids.some((id) => id.startsWith('-') && id !== '-1');
  const missing = ids.find((id) => MISSING_VALUE.test(id) || (id === '-1' && !hasNegatives));
  const lists = ids.filter((id) => LIST_SIGN.test(id));
  const known = new Set(lists.length > 0 ? ids : []);
  const list = lists.find((id) =>
    id
      .replace(/[[\](){}'"]/g, '')
      .split(LIST_SIGN)
      .some((part) => known.has(part)),
  );
  return [
    ...(missing === undefined
      ? []
      : [`${quote(missing)} is read as a vertex; remove its rows if it marks a missing value`]),
    ...(list === undefined
      ? []
      : [
          `${quote(list)} is read as one vertex; if it lists several, part them by spaces and give --format adjacency-list`,
        ]),
  ];
}
