import { InputError, quote } from '../../core/errors.ts';
import { ArcList, type Kind } from '../graphs/arc-list.ts';
import { miscount } from '../graphs/numbering.ts';
import type { GraphRequest, ReadGraph } from '../graphs/reader.ts';
import { isWeightName } from '../graphs/weights.ts';
import { lineError, noteOpenEnd } from '../lines.ts';
import { checkSurplus, columnName, type Row } from './delimited.ts';
import { endColumns } from './headings.ts';
import { type ListedVertices, listedVertices } from './listed-vertices.ts';
import { checkEdgeCount, type Preamble, preambleOf } from './preamble.ts';

const TYPES = new Map<string, Kind>([
  ['directed', 'arc'],
  ['undirected', 'edge'],
  ['mutual', 'edge'],
]);

/** From, to, a weight and a time. */
const MAX_UNNAMED = 4;

/** Rows that each give an edge. The first is a header if it names the two ends. */
export class EdgeTable {
  listed = 0;
  private readonly preamble: Preamble;
  private readonly vertices: ListedVertices;
  private readonly arcs: ArcList;
  private loops = 0;
  private lastLine = 0;
  private first?: Row;
  private isNamed = false;
  private columns = { from: 0, to: 1, weight: 2, type: -1 };
  private hasOtherType = false;

  constructor(
    private readonly text: string,
    private readonly request: GraphRequest,
  ) {
    this.preamble = preambleOf(text);
    this.vertices = listedVertices(this.preamble, request.notes);
    this.arcs = new ArcList(request);
  }

  add(row: Row): void {
    this.lastLine = row.line;
    if (this.first === undefined) {
      this.first = row;
      this.isNamed = this.takeHeader(row);
      if (this.isNamed) return;
    }
    this.checkShape(row, this.first);
    const { cells, line } = row;
    const [source, target] = [cells[this.columns.from], cells[this.columns.to]];
    if (!source || !target) {
      throw lineError(
        line,
        `${quote(cells.join(' '))} does not name both ends of an edge; complete it, or get the whole file if it is cut off`,
      );
    }
    if (this.isNamed && this.repeatsHeader(row, this.first)) return;
    const weight = { text: cells[this.columns.weight] ?? '', line };
    // Without a header, a word in this place is more likely the rest of an id.
    if (weight.text !== '' && !this.isNamed) this.arcs.weights.numerals.float(weight);
    const from = this.vertices.indexOf(source, line, 0);
    const to = this.vertices.indexOf(target, line, 1);
    this.arcs.add(this.kindOf(row), from, to, weight);
    this.listed++;
    if (from === to) this.loops++;
  }

  /** A table has no mark at its end, so only a count or an open last line can show a cut. */
  build(): ReadGraph {
    const { listed, loops } = this;
    const { counts } = this.preamble;
    if (counts !== undefined && listed < counts.edges) {
      throw miscount(counts.line, 'edges', counts.edges, listed);
    }
    if (listed > 0) noteOpenEnd(this.text, this.lastLine, this.request.notes);
    else if (counts === undefined) {
      throw new InputError('it lists no edge, so it may be cut off; get the whole file');
    }
    const result = this.arcs.build(this.vertices.all());
    if (counts !== undefined) checkEdgeCount(counts, { listed, loops }, result.graph);
    return result;
  }

  private takeHeader({ cells, line }: Row): boolean {
    const names = cells.map(columnName);
    const [from, to] = endColumns(names) ?? [];
    if (from !== undefined && to !== undefined) {
      const weight = cells.findIndex((cell) => isWeightName(cell, this.request));
      this.columns = { from, to, weight, type: names.indexOf('type') };
      return true;
    }
    if (cells.length <= MAX_UNNAMED && this.request.weight === undefined) return false;
    throw lineError(
      line,
      `nothing says what its ${cells.length} columns hold; add a header that names "source" and "target"`,
    );
  }

  /** As in tables that were joined end to end. */
  private repeatsHeader({ cells, line }: Row, header: Row): boolean {
    if (!header.cells.every((name, column) => name === cells[column])) return false;
    this.request.notes.push(`skipped line ${line}, which repeats the header`);
    return true;
  }

  private checkShape(row: Row, first: Row): void {
    checkSurplus(row, first);
    if (this.isNamed || row.cells.length === first.cells.length || row.cells.length < 2) return;
    throw lineError(
      row.line,
      `this row has ${row.cells.length} cells, but line ${first.line} has ${first.cells.length}; complete it, or get the whole file if it is cut off`,
    );
  }

  private kindOf({ cells, line }: Row): Kind {
    const type = cells[this.columns.type];
    const kind = TYPES.get(type?.toLowerCase() ?? '');
    if (type && kind === undefined && !this.hasOtherType) {
      this.hasOtherType = true;
      this.request.notes.push(
        `line ${line}: ignored each type, such as ${quote(type)}, that is neither Directed nor Undirected`,
      );
    }
    return kind ?? this.preamble.kind ?? 'arc';
  }
}
