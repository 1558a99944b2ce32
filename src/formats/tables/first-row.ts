import { InputError, quote } from '../../core/errors.ts';
import type { GraphRequest } from '../graphs/reader.ts';
import type { Columns } from './columns.ts';
import type { Row } from './delimited.ts';
import { looksLikeNames } from './headings.ts';
import { COUNTS } from './layout.ts';

/** Watches the whole table for signs that its first row was wrongly taken as a header, or as an edge. */
export class FirstRow {
  private readonly ends: readonly string[];
  private recurring?: string;
  private sourceRecurs = false;
  /** Both are NaN once an id is no number. */
  private smallestId = Infinity;
  private largestId = 0;

  constructor(
    readonly row: Row,
    private readonly isHeader: boolean,
    { from, to }: Columns,
    private readonly request: GraphRequest,
  ) {
    this.ends = [row.cells[from] ?? '', row.cells[to] ?? ''];
  }

  see(row: Row, source: string, target: string): void {
    if (row === this.row) return;
    if (this.ends.includes(source)) this.recurring ??= source;
    if (this.ends.includes(target)) this.recurring ??= target;
    this.sourceRecurs ||= source === this.ends[0] || target === this.ends[0];
    const [from, to] = [Number(source), Number(target)];
    this.smallestId = Math.min(this.smallestId, from, to);
    this.largestId = Math.max(this.largestId, from, to);
  }

  /** For an error in the first rows. */
  withRemedy(error: unknown): unknown {
    const { row, isHeader, request } = this;
    if (!(error instanceof InputError) || isHeader || request.header !== undefined) return error;
    return new InputError(`${error.message}; if line ${row.line} is a header, give --header`);
  }

  noteDoubt(edges: number): void {
    const { row, recurring, request } = this;
    if (request.header && !this.isHeader && this.mayBeCounts(edges - 1)) {
      request.notes.push(
        `line ${row.line} is read as an edge; remove the lines above it if it counts vertices and edges`,
      );
    }
    if (request.header !== undefined) return;
    if (this.isHeader && recurring !== undefined) {
      request.notes.push(
        `line ${row.line} is read as a header, although ${quote(recurring)} is a vertex too; give --no-header if it is an edge`,
      );
    }
    const doubt = !this.isHeader && edges > 1 && this.otherReading(edges - 1);
    if (doubt)
      request.notes.push(`line ${row.line} is read as an edge; give --header if it ${doubt}`);
  }

  private otherReading(edgesBelow: number): string | undefined {
    if (this.mayBeCounts(edgesBelow)) return 'counts vertices and edges';
    return this.mayBeNames() ? 'names the columns' : undefined;
  }

  /** As "5 7" above seven edges. The edges may be counted first, counted or listed twice, or miscounted. */
  private mayBeCounts(edgesBelow: number): boolean {
    const { cells } = this.row;
    if (edgesBelow < 2 || !COUNTS.test(cells.join(' '))) return false;
    const [vertices, edges] = [Number(cells[0]), Number(cells[1])];
    if (edges === edgesBelow && edgesBelow > 2) return true;
    if (Number.isNaN(this.largestId)) return this.recurring === undefined;
    const fitsRows = [edges / 2, edges, 2 * edges, vertices].includes(edgesBelow);
    const isNoEdge = this.recurring === undefined || edges >= vertices;
    return this.largestId <= vertices && (fitsRows || isNoEdge);
  }

  private mayBeNames(): boolean {
    const { cells } = this.row;
    const isApart = this.recurring === undefined;
    // pandas numbers the columns from 0. Without weights, a path or a matching starts alike.
    if (cells.every((cell, column) => cell === String(column))) {
      return cells.length > 2 ? !this.sourceRecurs : isApart && this.smallestId !== 2;
    }
    // Ids such as v7 have digits, and the names of columns seldom do.
    return !cells.some((cell) => /\d/.test(cell)) && (isApart || looksLikeNames(cells));
  }
}
