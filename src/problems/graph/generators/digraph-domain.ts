import { arcsOf, type Digraph, digraph } from '../../../core/digraph.ts';
import { type Domain, LARGE_SIZE } from '../../../core/domain.ts';
import { instanceCases, withListingLookup } from '../../../core/instance-domain.ts';
import { range, tuples } from '../../../core/lists.ts';
import { instancePart } from '../../../core/notation.ts';
import type { Problem } from '../../../core/problem.ts';
import type { Random } from '../../../core/random.ts';
import { arbitraryOf } from '../../../generators/arbitrary.ts';
import { awkwardIds, letters, plainerIds } from '../../../generators/ids.ts';
import { pairsWithout, removals } from '../../../generators/removals.ts';
import { digraphNotation } from '../json.ts';
import { anyDigraph, orderedPairs } from './graph-families.ts';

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

/** Half of them have awkward ids, and their arcs in no order. */
function anySpelling(order: number, random: Random): Digraph {
  const graph = anyDigraph(order, random);
  return random.float() < 1 / 2
    ? graph
    : digraph(awkwardIds(order, random), random.shuffled([...arcsOf(graph)]));
}

function* smallerDigraphs(graph: Digraph): Generator<Digraph> {
  const { vertices } = graph;
  const arcs = [...arcsOf(graph)];
  for (const gone of removals(vertices.length))
    yield digraph(vertices.toSpliced(...gone), pairsWithout(arcs, gone));
  for (const gone of removals(arcs.length)) yield digraph(vertices, arcs.toSpliced(...gone));
  for (const ids of plainerIds(vertices)) yield digraph(ids, arcs);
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

  return withListingLookup<{ instance: Digraph }>({
    sizeOf: ({ instance }) => instance.vertices.length,
    large: {
      scope: { text: `digraphs with N ≤ ${LARGE_SIZE}`, size: LARGE_SIZE },
      draw: (size, random) => ({ instance: anySpelling(size, random) }),
    },
    exhaustive(depth) {
      const size = allUpTo + depth;
      return { scope: { text: `all digraphs with N ≤ ${size}`, size }, cases: upTo(size) };
    },
    random(depth) {
      const size = RANDOM_VERTICES + depth;
      const graphs = arbitraryOf((random) => anySpelling(random.integer(1, size), random)).filter(
        isInstance,
      );
      return {
        scope: { text: `digraphs with N ≤ ${size}`, size },
        cases: graphs.map((instance) => ({ instance })),
      };
    },
    smaller: ({ instance }) => instanceCases(smallerDigraphs(instance), isInstance),
    parts: ({ instance }) => [instancePart({ ...digraphNotation, id: problem.id }, instance)],
  });
}
