import { arcsOf, type Digraph, digraphSize } from '../../core/digraph.ts';
import { LIMITS } from '../../core/limits.ts';
import { tooLarge } from '../files.ts';
import { isSymmetric } from '../graphs/adjacency.ts';
import { BITS } from '../nauty/encoding.ts';
import { digraph6Line } from '../nauty/write.ts';
import { numberedGraph } from './graph-view.ts';
import type { WriteRequest, Writer } from './writer.ts';

/** No tour uses the diagonal, and solvers expect a large filler there. */
const DIAGONAL = '9999';
const UNDIRECTED_EXTENSIONS = ['tsp', 'hcp', 'col', 'clq', 'edge'];

function checkMatrixSize({ vertices }: Digraph, bytesForEach: number): void {
  if (vertices.length ** 2 * bytesForEach <= LIMITS.fileBytes) return;
  throw tooLarge(`a matrix for ${vertices.length} vertices would be`);
}

/** Directions are never dropped: the format's directed form takes over, with a note. */
function isUndirected(graph: Digraph, directedForm: string, request: WriteRequest): boolean {
  if (isSymmetric(graph)) return true;
  if (UNDIRECTED_EXTENSIONS.includes(request.name)) {
    request.notes.push(
      `some arcs have no reverse, so the file is ${directedForm}; --undirected makes every arc an edge`,
    );
  }
  return false;
}

function* edgeLines(graph: Digraph, prefix: string): Generator<string> {
  for (const [from, to] of arcsOf(graph)) if (from < to) yield `${prefix}${from + 1} ${to + 1}`;
}

function* tsplibLines(graph: Digraph, type: string): Generator<string> {
  yield* ['NAME: graph', `TYPE: ${type}`, `DIMENSION: ${graph.vertices.length}`];
  if (type === 'HCP') {
    yield* ['EDGE_DATA_FORMAT: EDGE_LIST', 'EDGE_DATA_SECTION'];
    yield* edgeLines(graph, '');
    yield '-1';
  } else {
    checkMatrixSize(graph, '2 '.length);
    yield* ['EDGE_WEIGHT_TYPE: EXPLICIT', 'EDGE_WEIGHT_FORMAT: FULL_MATRIX', 'EDGE_WEIGHT_SECTION'];
    for (const [from, successors] of graph.successors.entries()) {
      const weightTo = (to: number): string => (successors.has(to) ? '1' : '2');
      yield graph.vertices.map((_, to) => (to === from ? DIAGONAL : weightTo(to))).join(' ');
    }
  }
  yield 'EOF';
}

export const tsplibWriter: Writer = {
  format: 'tsplib',
  extensions: ['atsp', 'tsp', 'hcp'],
  write(posed, request) {
    const { graph, ids } = numberedGraph(posed, 1, request.notes, 'tsplib');
    const { name } = request;
    const keepsType = UNDIRECTED_EXTENSIONS.includes(name) && isUndirected(graph, 'ATSP', request);
    return { lines: tsplibLines(graph, keepsType ? name.toUpperCase() : 'ATSP'), ids };
  },
};

function* dimacsLines(graph: Digraph, asEdges: boolean): Generator<string> {
  const { vertices, arcs } = digraphSize(graph);
  if (asEdges) {
    yield `p edge ${vertices} ${arcs / 2}`;
    yield* edgeLines(graph, 'e ');
  } else {
    yield `p sp ${vertices} ${arcs}`;
    for (const [from, to] of arcsOf(graph)) yield `a ${from + 1} ${to + 1} 1`;
  }
}

export const dimacsWriter: Writer = {
  format: 'dimacs',
  extensions: ['dimacs', 'gr', 'col', 'clq', 'edge'],
  write(posed, request) {
    const { graph, ids } = numberedGraph(posed, 1, request.notes);
    const asEdges = request.name !== 'gr' && isUndirected(graph, '"p sp"', request);
    return { lines: dimacsLines(graph, asEdges), ids };
  },
};

export const digraph6Writer: Writer = {
  format: 'digraph6',
  extensions: ['d6'],
  write(posed, { notes }) {
    const { graph, ids } = numberedGraph(posed, 0, notes);
    checkMatrixSize(graph, 1 / BITS);
    return { lines: [digraph6Line(graph)], ids };
  },
};
