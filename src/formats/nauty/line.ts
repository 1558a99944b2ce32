import type { Digraph } from '../../core/digraph.ts';
import { at, range } from '../../core/lists.ts';
import { AdjacencyBuilder } from '../graphs/adjacency.ts';
import { FILE_HEADER, type Heading, headingOf, visitPairs } from './pairs.ts';

/** Up to this order, a row of the matrix is a small number, and graphs share their sets and ids. */
const SMALL = 12;

const sharedIds = new Map<number, readonly string[]>();
const sharedRows = new Array<ReadonlySet<number> | undefined>(2 ** SMALL);
const rows = new Int32Array(SMALL);

/** nauty numbers vertices from 0. */
export function nautyVertices(order: number): readonly string[] {
  const known = sharedIds.get(order);
  if (known !== undefined) return known;
  const ids = range(0, order - 1).map(String);
  if (order <= SMALL) sharedIds.set(order, ids);
  return ids;
}

function setOf(row: number): ReadonlySet<number> {
  sharedRows[row] ??= new Set(range(0, SMALL - 1).filter((vertex) => row & (1 << vertex)));
  return sharedRows[row];
}

function addSmallArc(from: number, to: number): void {
  rows[from] = (rows[from] ?? 0) | (1 << to);
}

function addSmallEdge(from: number, to: number): void {
  addSmallArc(from, to);
  addSmallArc(to, from);
}

function smallSuccessors(line: string, heading: Heading): Digraph['successors'] {
  rows.fill(0);
  visitPairs(line, heading, heading.format === 'digraph6' ? addSmallArc : addSmallEdge);
  const successors: ReadonlySet<number>[] = [];
  for (let vertex = 0; vertex < heading.order; vertex++) {
    successors.push(setOf(at(rows, vertex) & ~(1 << vertex)));
  }
  return successors;
}

function largeSuccessors(line: string, heading: Heading): Digraph['successors'] {
  const adjacency = new AdjacencyBuilder(heading.order);
  visitPairs(line, heading, (from, to) => {
    if (from === to) return;
    adjacency.add(from, to);
    if (heading.format !== 'digraph6') adjacency.add(to, from);
  });
  return adjacency.successors();
}

/**
 * The graph on one line of graph6, digraph6 or sparse6, given without its line end. Loops and
 * repeats are dropped. Made for streams of millions of lines; its errors do not name the line.
 */
export function digraphFromLine(text: string): Digraph {
  const line = text.startsWith('>') ? text.replace(FILE_HEADER, '') : text;
  const heading = headingOf(line);
  const successors = (heading.order <= SMALL ? smallSuccessors : largeSuccessors)(line, heading);
  return { vertices: nautyVertices(heading.order), successors };
}
