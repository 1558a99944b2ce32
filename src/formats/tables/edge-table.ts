import { InputError, quote } from '../../core/errors.ts';
import { ArcList, type Kind } from '../graphs/arc-list.ts';
import { countedGraph } from '../graphs/counts.ts';
import type { GraphRequest, ReadGraph } from '../graphs/reader.ts';
import { lineError, noteOpenEnd } from '../lines.ts';
import { looksNumeric } from '../numerals.ts';
import { type Columns, columnsOf } from './columns.ts';
import { checkSurplus, noteTitle, type Row } from './delimited.ts';
import { FirstRow } from './first-row.ts';
import { SAMPLE_ROWS } from './headings.ts';
import type { Layout } from './layout.ts';
import { type ListedVertices, listedVertices } from './listed-vertices.ts';
import { columnNotes } from './other-readings.ts';
import { countsOf, type Preamble } from './preamble.ts';
import { StrayRows } from './stray-rows.ts';

interface Head {
  readonly first: FirstRow;
  readonly columns: Columns;
  /** The row whose number of cells the others are held to, unless the user named the columns. */
  readonly model?: Row;
}

export function noEdges(text: string): InputError {
  const remedy = /^[#%][^\s#%]\S*[ \t,;]\S/m.test(text)
    ? ', or give --no-comments if the lines with # or % are edges'
    : '';
  return new InputError(`it lists no edge, so it may be cut off; get the whole file${remedy}`);
}

/** Rows that each give an edge, below a header if the layout has one. */
export class EdgeTable {
  private listed = 0;
  private readonly preamble: Preamble;
  private readonly vertices: ListedVertices;
  private readonly arcs: ArcList;
  private lastLine = 0;
  private readonly strays = new StrayRows();
  private head?: Head;
  private readonly remarks = new Map<string, string>();
  private readonly firstRows: (readonly string[])[] = [];

  /** A file of nothing but comments has no layout. */
  constructor(
    private readonly text: string,
    preamble: Preamble,
    private readonly layout: Layout | undefined,
    private readonly request: GraphRequest,
  ) {
    const { cells: [vertices = '', edges = ''] = [], line } = layout?.counts ?? {};
    this.preamble = line ? { ...preamble, counts: countsOf(line, edges, [vertices]) } : preamble;
    this.vertices = listedVertices(this.preamble, request);
    this.arcs = new ArcList(request);
    if (layout) noteTitle(text, line ?? layout.start.line, request.notes);
  }

  add(row: Row): void {
    const { layout, request } = this;
    if (layout === undefined) return;
    this.lastLine = row.line;
    if (this.head === undefined) {
      const columns = columnsOf(row, layout, request);
      const cells = layout.rowNames === 'unheaded' ? ['', ...row.cells] : row.cells;
      this.head = {
        first: new FirstRow(row, layout.hasHeader, columns, request),
        columns,
        model: request.columns ? undefined : { ...row, cells },
      };
      if (layout.hasHeader) return;
    }
    if (layout.hasHeader && this.repeatsHeader(row, this.head.first.row)) return;
    try {
      this.addEdge(row, this.head, layout.hasHeader);
    } catch (error) {
      throw this.listed < 2 ? this.head.first.withRemedy(error) : error;
    }
  }

  /** A table has no mark at its end, so only a count or an open last line can show a cut. */
  build(): ReadGraph {
    const { listed, request, arcs, vertices } = this;
    const { counts, kind } = this.preamble;
    if (listed > 0) noteOpenEnd(this.text, this.lastLine, request.notes);
    else if (counts === undefined) throw noEdges(this.text);
    if (!this.layout?.counts) this.head?.first.noteDoubt(listed);
    this.strays.note(this.lastLine, request.notes);
    request.notes.push(...this.remarks.values());
    if (!request.columns && !this.layout?.hasHeader)
      request.notes.push(...columnNotes(this.firstRows));

    if (counts === undefined) return arcs.build(vertices.all());
    const count = { line: counts.line, things: 'edges', promised: counts.edges, listed };
    // SNAP calls a graph directed when it lists each edge both ways.
    const isUndirected = kind === 'edge' || request.undirected;
    return countedGraph(
      isUndirected ? { ...count, kind: 'edge' } : count,
      arcs,
      () => vertices.all(),
      request,
    );
  }

  private addEdge(row: Row, head: Head, isNamed: boolean): void {
    const { cells, line } = row;
    const { columns, model } = head;
    if (model) checkSurplus(row, model);
    else this.noteUnnamedCells(row);
    if (model && !isNamed && cells.length >= 2 && cells.length < model.cells.length) {
      throw lineError(
        line,
        `this row has ${cells.length} cells, but line ${model.line} has ${model.cells.length}; complete it, or get the whole file if it is cut off`,
      );
    }
    const [source, target] = [cells[columns.from], cells[columns.to]];
    if (!source || !target) {
      throw lineError(
        line,
        `${quote(cells.join(' '))} does not name both ends of an edge; complete it, or get the whole file if it is cut off`,
      );
    }
    const weight = { text: cells[columns.weight] ?? '', line };
    // Without a header, a word in this place is more likely the rest of an id.
    if (weight.text !== '' && !isNamed) this.checkNumber(weight.text, line);
    const from = this.vertices.indexOf(source, line, 0);
    const to = this.vertices.indexOf(target, line, 1);
    this.arcs.add(this.kindOf(row, columns), from, to, weight);
    head.first.see(row, source, target);
    this.strays.see(source, target, line);
    if (this.listed < SAMPLE_ROWS) this.firstRows.push(cells);
    this.listed++;
  }

  private noteUnnamedCells({ cells, line }: Row): void {
    const named = this.request.columns?.length ?? cells.length;
    if (this.remarks.has('unnamed') || cells.findLastIndex(Boolean) < named) return;
    this.remarks.set(
      'unnamed',
      `line ${line}: ignored the cells after the ${named} that --columns names`,
    );
  }

  private checkNumber(text: string, line: number): void {
    if (!looksNumeric(text) && !/^[+-]?[\d.,]/.test(text)) {
      throw lineError(
        line,
        `${quote(text)} is not a number, so it is no weight; put an id with spaces in double quotes, or give --columns source,target to ignore the rest of each row, or --columns source,_,target if the second column names a relation`,
      );
    }
    this.arcs.weights.numerals.float({ text, line });
  }

  /** As in tables that were joined end to end. */
  private repeatsHeader({ cells, line }: Row, header: Row): boolean {
    if (!header.cells.every((name, column) => name === cells[column])) return false;
    // Where the user had to say that it is a header, an edge may well look the same.
    if (this.request.header) return false;
    this.request.notes.push(`skipped line ${line}, which repeats the header`);
    return true;
  }

  private kindOf({ cells, line }: Row, { direction, plain }: Columns): Kind {
    const usual = this.preamble.kind ?? 'arc';
    const value = direction && cells[direction.column];
    if (!value) return usual;
    const kind = direction.kinds.get(value.toLowerCase());
    const name = quote(direction.name);
    if (kind === undefined && !direction.mayHoldOthers) {
      throw lineError(
        line,
        `${quote(value)} in the column ${name} may change the direction of this edge; write Directed or Undirected in a column "type", or give --columns ${plain} to ignore it`,
      );
    }
    if (kind === undefined && !this.remarks.has('type')) {
      this.remarks.set(
        'type',
        `line ${line}: ignored each type, such as ${quote(value)}, that is neither Directed nor Undirected`,
      );
    }
    if (kind !== usual && !direction.mayHoldOthers && !this.remarks.has('direction')) {
      this.remarks.set(
        'direction',
        `the column ${name} gives the direction of each edge; --columns ${plain} ignores it`,
      );
    }
    return kind ?? usual;
  }
}
