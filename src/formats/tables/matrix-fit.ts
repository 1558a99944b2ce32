// Whether a square of numbers is a matrix. With up to four columns it may be a table of edges too.

import { at, indices } from '../../core/lists.ts';
import type { Fit } from '../graphs/reader.ts';
import { networkxHeaderEnd } from '../lists/networkx-rows.ts';
import { looksNumeric } from '../numerals.ts';
import { columnName, contentLines } from './delimited.ts';
import { endColumns, looksLikeNames, SAMPLE_ROWS } from './headings.ts';
import {
  areCounters,
  INFINITE,
  isBinary,
  type MatrixLayout,
  matrixLayoutOf,
  splitterOf,
  ZERO,
} from './matrix-layout.ts';
import { MAX_UNNAMED } from './words.ts';

/** What the top left corner shows. An edge list seldom has any of these by chance. */
interface Signs {
  readonly binary: boolean;
  readonly zeroDiagonal: boolean;
  readonly infinite: boolean;
  /** Mostly zeros, symmetric, or with one large filler on the diagonal. */
  readonly patterned: boolean;
  /** Where an edge list has its ids. */
  readonly fractions: boolean;
}

function signsOf({ rows, entriesOf, rowNames, columnNames }: MatrixLayout): Signs {
  const corner = rows.slice(0, SAMPLE_ROWS).map(entriesOf);
  const entry = (row: number, column: number): string => at(corner, row)[column] ?? '';
  const places = indices(corner);
  const pairs = places.flatMap((row) => places.map((column) => [row, column] as const));
  const hasOneDiagonal = places.every((place) => entry(place, place) === entry(0, 0));
  const isSymmetric = pairs.every(([row, column]) => entry(row, column) === entry(column, row));
  const isFilled = pairs.every(
    ([row, column]) => row === column || Number(entry(row, column)) < Number(entry(0, 0)),
  );
  const isSparse = 2 * pairs.filter((pair) => ZERO.test(entry(...pair))).length > pairs.length;
  const idColumns = rowNames && !columnNames ? 1 : 2;
  return {
    binary: corner.every((entries) => entries.every(isBinary)),
    zeroDiagonal: places.every((place) => ZERO.test(entry(place, place))),
    infinite: corner.flat().some((entry) => INFINITE.test(entry)),
    patterned: isSparse || (hasOneDiagonal && (isSymmetric || isFilled)),
    fractions: corner.some((entries) =>
      entries.slice(0, idColumns).some((cell) => !/^-?\d+$/.test(cell)),
    ),
  };
}

/** Two rows of two are nearly always two edges. */
function fitOfTwoByTwo(layout: MatrixLayout, signs: Signs): Fit | undefined {
  const { rows, entriesOf, rowNames, columnNames } = layout;
  const { binary, zeroDiagonal, fractions } = signs;
  if (rowNames) return zeroDiagonal ? 'likely' : undefined;
  if (columnNames) {
    const areNumbers = columnNames.every(looksNumeric);
    if (!zeroDiagonal || (areNumbers && !binary && !fractions)) return undefined;
    return looksLikeNames(columnNames) || (areNumbers && !fractions) ? 'possible' : 'likely';
  }
  if (!zeroDiagonal) return binary || fractions ? 'possible' : undefined;
  const hasArcs = rows.some((row) => !entriesOf(row).every((cell) => ZERO.test(cell)));
  if (fractions || !hasArcs) return 'likely';
  // With ones and zeros, both readings give the same graph.
  return binary ? undefined : 'possible';
}

function fitOfSquare(layout: MatrixLayout): Fit | undefined {
  const { rows, rowNames, columnNames, isLabelled, hasCorner, hasSize } = layout;
  const order = rows.length;
  if (hasCorner && order === 1) return undefined;
  const hasOwnNames =
    columnNames && !(hasCorner ? columnNames.some(looksNumeric) : areCounters(columnNames));
  if (isLabelled && hasOwnNames) return 'sure';
  const signs = signsOf(layout);
  const { binary, zeroDiagonal, infinite, patterned, fractions } = signs;
  if (columnNames && endColumns(columnNames.map(columnName))) {
    return binary && zeroDiagonal && order > 2 ? 'sure' : undefined;
  }
  const hasBothNames = rowNames !== undefined && columnNames !== undefined;
  const hasSign = binary || zeroDiagonal || patterned;
  if (order > MAX_UNNAMED || (rowNames && !columnNames && order === MAX_UNNAMED)) {
    return hasSign || hasBothNames ? 'sure' : 'likely';
  }
  if (hasSize) return binary ? 'sure' : 'likely';
  if (hasBothNames) {
    if (order === 1 || (binary && (order > 2 || zeroDiagonal))) return 'sure';
    return hasSign || fractions ? 'likely' : 'possible';
  }
  if (order === 1) return rowNames || !zeroDiagonal ? undefined : 'possible';
  if (order === 2) return fitOfTwoByTwo(layout, signs);
  if ((binary || (infinite && zeroDiagonal)) && !rowNames) return 'sure';
  return hasSign || fractions ? 'likely' : undefined;
}

/** Many rows of ones and zeros are no edges between just two vertices, but a damaged matrix. */
function isOblong(text: string): boolean {
  const rows = contentLines(text, SAMPLE_ROWS);
  const [first, last] = [rows[0], rows.at(-1)];
  if (first === undefined || last === undefined) return false;
  const cellsOf = splitterOf(last);
  if (endColumns(cellsOf(first).map(columnName))) return false;
  const isRow = (cells: string[]): boolean => cells.length > 2 && cells.every(isBinary);
  return (
    rows.length > 2 &&
    rows
      .map(cellsOf)
      .slice(rows.length > 3 ? 1 : 0)
      .every(isRow)
  );
}

/** Below an empty corner, most of the names of the columns start a row. */
function repeatsNames(text: string): boolean {
  const [header, ...rows] = contentLines(text, SAMPLE_ROWS);
  if (header === undefined) return false;
  const cellsOf = splitterOf(header);
  const [corner, ...names] = cellsOf(header).slice(0, SAMPLE_ROWS);
  if (corner !== '' || names.length < 2 || areCounters(names)) return false;
  const rowNames = new Set(rows.map((row) => cellsOf(row)[0]?.toLowerCase()));
  return 2 * names.filter((name) => rowNames.has(name.toLowerCase())).length >= names.length;
}

export function matrixFit(text: string): Fit | undefined {
  if (networkxHeaderEnd(text) > 0) return undefined;
  const layout = matrixLayoutOf(text);
  if (layout !== undefined) return fitOfSquare(layout);
  return isOblong(text) || repeatsNames(text) ? 'sure' : undefined;
}
