import { at } from '../core/lists.ts';
import { type Content, markup } from '../core/markup.ts';
import type { Figure } from '../core/services.ts';
import { box, label, line, widestLabel } from './figure.ts';

export interface GridCell {
  readonly text: string;
  readonly chosen?: boolean;
  /** The value of every entry that is not listed. */
  readonly faint?: boolean;
}

export interface GridRow {
  readonly name: string;
  readonly cells: readonly GridCell[];
}

const ROW = 24;
/** Headings wider than this stand upright. */
const WIDEST_HEADING = 48;

function heading(name: string, x: number, bottom: number, upright: boolean): Content {
  if (!upright) return label({ x, y: bottom - ROW / 2 }, name, 'middle');
  return markup`<g transform="translate(${x} ${bottom - 6}) rotate(-90)">${label({ x: 0, y: 0 }, name)}</g>`;
}

/** A matrix with named rows and columns. Chosen cells are framed. */
export function grid(
  columns: readonly string[],
  rows: readonly GridRow[],
  description: string,
): Figure {
  const upright = widestLabel(columns) > WIDEST_HEADING;
  const widths = columns.map((name, column) => {
    const texts = rows.map(({ cells }) => at(cells, column).text);
    return Math.max(ROW + 2, widestLabel(upright ? texts : [name, ...texts]) + 10);
  });
  const top = upright ? widestLabel(columns) + 10 : ROW;
  const edges = [widestLabel(rows.map(({ name }) => name)) + 12];
  for (const width of widths) edges.push(at(edges, edges.length - 1) + width);
  const width = at(edges, columns.length);
  const centre = (column: number): number => at(edges, column) + at(widths, column) / 2;

  const drawn = rows.map(({ name, cells }, row) => {
    const y = top + row * ROW;
    return [
      line({ x: 0, y }, { x: width, y }, 'rule'),
      label({ x: 0, y: y + ROW / 2 }, name),
      cells.map(({ text, chosen, faint }, column) => [
        chosen &&
          box({ x: at(edges, column) + 2, y: y + 2 }, at(widths, column) - 4, ROW - 4, 'chosen'),
        text !== '' &&
          label(
            { x: centre(column), y: y + ROW / 2 },
            text,
            `middle ${faint ? 'note' : ''} ${chosen ? 'strong' : ''}`,
          ),
      ]),
    ];
  });
  return {
    width,
    height: top + rows.length * ROW,
    description,
    body: [columns.map((name, column) => heading(name, centre(column), top, upright)), drawn],
  };
}
