import { at } from '../core/lists.ts';
import type { Content } from '../core/markup.ts';
import type { Figure } from '../core/services.ts';
import { box, label, line, type Point, widestLabel } from './figure.ts';

/** One column of a drawn table. */
export interface Column {
  readonly heading: string;
  readonly width: number;
  /** `place` is the cell's left edge, at half its height. */
  cell(row: number, place: Point): Content;
}

const ROW = 28;
const HEADING = 22;
const GAP = 16;
const BAR = 48;

export function textColumn(heading: string, texts: readonly string[]): Column {
  return {
    heading,
    width: widestLabel([heading, ...texts]),
    cell: (row, place) => label(place, at(texts, row)),
  };
}

/** Ids in boxes. A missing one is an empty, dashed box. */
export function boxColumn(heading: string, ids: readonly (string | null)[]): Column {
  const width = widestLabel(ids.map((id) => id ?? 'empty')) + 20;
  return {
    heading,
    width: Math.max(width, widestLabel([heading])),
    cell(row, { x, y }) {
      const id = at(ids, row);
      return [
        box({ x, y: y - 12 }, width, 24, id === null ? 'rule dashed' : 'node chosen'),
        label({ x: x + width / 2, y }, id ?? 'empty', id === null ? 'middle note' : 'middle'),
      ];
    },
  };
}

/** Each text after a bar for its share, from 0 to 1. */
export function barColumn(
  heading: string,
  texts: readonly string[],
  shares: readonly number[],
): Column {
  return {
    heading,
    width: Math.max(BAR + 6 + widestLabel(texts), widestLabel([heading])),
    cell: (row, { x, y }) => [
      box({ x, y: y - 4 }, BAR, 8, 'rule'),
      box({ x, y: y - 4 }, BAR * at(shares, row), 8, 'bar'),
      label({ x: x + BAR + 6, y }, at(texts, row)),
    ],
  };
}

export function drawnTable(columns: readonly Column[], rows: number, description: string): Figure {
  const body: Content[] = [];
  let x = 0;
  for (const column of columns) {
    body.push(label({ x, y: 8 }, column.heading, 'note'));
    for (let row = 0; row < rows; row++) {
      body.push(column.cell(row, { x, y: HEADING + 2 + (row + 0.5) * ROW }));
    }
    x += column.width + GAP;
  }
  const width = x - GAP;
  body.push(line({ x: 0, y: HEADING - 2 }, { x: width, y: HEADING - 2 }, 'rule'));
  return { width, height: HEADING + 2 + rows * ROW, description, body };
}
