import { type Arc, arcsOf, type Digraph, digraph } from '../../../core/digraph.ts';
import type { Domain } from '../../../core/domain.ts';
import { indices, range, tuples } from '../../../core/lists.ts';
import { instancePart } from '../../../core/notation.ts';
import type { Problem } from '../../../core/problem.ts';
import { digraphNotation } from '../json.ts';
import { arbitraryDigraph, letters, orderedPairs } from './graph-families.ts';

const RANDOM_VERTICES = 7;

/** Labelled, not up to isomorphism: a map may depend on the numbering. */
function* allDigraphs(order: number): Generator<Digraph> {
  const pairs = orderedPairs(order);
  const vertices = letters(order);
  for (const present of tuples([false, true], pairs.length)) {
    yield digraph(
      vertices,
      pairs.filter((_, pair) => present[pair]),
    );
  }
}

function* smallerDigraphs(graph: Digraph): Generator<Digraph> {
  const arcs = [...arcsOf(graph)];
  for (const gone of indices(graph.vertices)) {
    const shifted = (vertex: number): number => (vertex > gone ? vertex - 1 : vertex);
    const kept = arcs.filter((arc) => !arc.includes(gone));
    yield digraph(
      graph.vertices.toSpliced(gone, 1),
      kept.map(([from, to]): Arc => [shifted(from), shifted(to)]),
    );
  }
  for (const gone of indices(arcs)) yield digraph(graph.vertices, arcs.toSpliced(gone, 1));
}

/** The instances of a graph problem: all of them up to `allUpTo` vertices, and larger random ones. */
export function digraphs(
  problem: Pick<Problem<Digraph>, 'id' | 'invalidity'>,
  allUpTo: number,
): Domain<{ instance: Digraph }> {
  const isInstance = (graph: Digraph): boolean => problem.invalidity(graph) === undefined;

  function* upTo(size: number): Generator<{ instance: Digraph }> {
    for (const order of range(1, size)) {
      for (const instance of allDigraphs(order)) if (isInstance(instance)) yield { instance };
    }
  }

  return {
    exhaustive(depth) {
      const size = allUpTo + depth;
      return { scope: { text: `all digraphs with N ≤ ${size}`, size }, cases: upTo(size) };
    },
    random(depth) {
      const size = RANDOM_VERTICES + depth;
      const graphs = arbitraryDigraph(1, size).filter(isInstance);
      return {
        scope: { text: `digraphs with N ≤ ${size}`, size },
        cases: graphs.map((instance) => ({ instance })),
      };
    },
    smaller: ({ instance }) =>
      [...smallerDigraphs(instance)].filter(isInstance).map((graph) => ({ instance: graph })),
    parts: ({ instance }) => [instancePart({ ...digraphNotation, id: problem.id }, instance)],
  };
}
