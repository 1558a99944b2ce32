import { mapValues } from 'es-toolkit';
import type { Edge } from '../core/graph.ts';
import { at, consecutivePairs, range } from '../core/lists.ts';
import { allPairs, circulant, moved, simple, wheel } from './graph-shapes.ts';

// Small graphs that are known for being counterexamples.

export interface NumberedGraph {
  readonly order: number;
  readonly edges: readonly Edge[];
}

function graph(edges: readonly Edge[]): NumberedGraph {
  return { order: Math.max(...edges.flat()) + 1, edges: simple(edges) };
}

/** Walks such as "0120 24", with each vertex a hexadecimal digit. */
function walks(text: string): Edge[] {
  return text
    .split(' ')
    .flatMap((walk) => consecutivePairs(Array.from(walk, (digit) => Number.parseInt(digit, 16))));
}

function completeBipartite(left: number, right: number): Edge[] {
  return allPairs(left + right).filter(([low, high]) => low < left && high >= left);
}

/** An outer cycle, spokes, and an inner one that goes `step` at a time. With step 1 it is a prism. */
function generalisedPetersen(size: number, step: number): Edge[] {
  const spokes = range(0, size - 1).map((outer): Edge => [outer, outer + size]);
  return [...circulant(size, [1]), ...spokes, ...moved(circulant(size, [step]), size)];
}

/** A cycle, and from each vertex a chord of the next length in turn: LCF notation. */
function withChords(order: number, lengths: readonly number[]): Edge[] {
  const chords = range(0, order - 1).map(
    (vertex): Edge => [vertex, (vertex + order + at(lengths, vertex % lengths.length)) % order],
  );
  return [...circulant(order, [1]), ...chords];
}

/** It needs one more color, and has no new triangle. */
function mycielskian(order: number, edges: readonly Edge[]): Edge[] {
  const shadows = edges.flatMap(([u, v]): Edge[] => [
    [u, v + order],
    [v, u + order],
  ]);
  return [
    ...edges,
    ...shadows,
    ...range(order, 2 * order - 1).map((shadow): Edge => [shadow, 2 * order]),
  ];
}

const BY_NAME = {
  k4: allPairs(4),
  claw: completeBipartite(1, 3),
  c5: circulant(5, [1]),
  k5: allPairs(5),
  bull: walks('30124 02'),
  butterfly: walks('0120340'),
  k23: completeBipartite(2, 3),
  k33: completeBipartite(3, 3),
  prism: generalisedPetersen(3, 1),
  oddWheel: wheel(6),
  octahedron: circulant(6, [1, 2]),
  twoTriangles: walks('0120 3453'),
  net: walks('0120 03 14 25'),
  hajos: walks('0120 0314250'),
  c7: circulant(7, [1]),
  c7Complement: circulant(7, [2, 3]),
  moserSpindle: walks('0120 132 0450 465 36'),
  spider: walks('012 034 056'),
  cube: generalisedPetersen(4, 1),
  wagner: circulant(8, [1, 4]),
  rook3x3: walks('0120 3453 6786 0360 1471 2582'),
  petersen: generalisedPetersen(5, 2),
  cubicWithBridge: walks('012340 13 24 05 567895 68 79'),
  grotzsch: mycielskian(5, circulant(5, [1])),
  herschel: walks('02 03 04 05 12 13 16 17 2a 39 48 49 58 5a 68 69 78 7a'),
  chvatal: walks('012340 06 09 15 17 26 28 37 39 45 48 5a6b5 78a9b7'),
  frucht: withChords(12, [-5, -2, -4, 2, 5, -2, 2, 5, -2, -5, 4, 2]),
  heawood: withChords(14, [5, -5]),
  dodecahedron: generalisedPetersen(10, 2),
};

export const AWKWARD_GRAPHS = mapValues(BY_NAME, graph);
