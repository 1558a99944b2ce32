import { type Arc, arcsOf, type Digraph } from '../../../core/digraph.ts';
import { type Exact, isZero, ONE } from '../../../core/exact.ts';
import { at, indices } from '../../../core/lists.ts';
import type { Random } from '../../../core/random.ts';
import { randomProbability } from '../../../generators/fractions.ts';
import { orderedPairs } from '../../graph/generators/graph-families.ts';
import { type AuctionClass, binary, complete } from '../classes.ts';
import { acyclic } from '../contextual-graph.ts';

/** A class of γ tables, and how to draw one of them around a random graph. */
export interface Externalities {
  /** Reads before "with N ≤ 6". */
  readonly text: string;
  readonly conditions: readonly AuctionClass[];
  arcs(graph: Digraph, random: Random): readonly Arc[];
  gamma(random: Random): Exact;
}

function positive(random: Random): Exact {
  const gamma = randomProbability(random);
  return isZero(gamma) ? positive(random) : gamma;
}

export const BINARY: Externalities = {
  text: 'binary auctions',
  conditions: [binary],
  arcs: (graph) => [...arcsOf(graph)],
  gamma: () => ONE,
};

export const COMPLETE: Externalities = {
  text: 'complete auctions',
  conditions: [complete],
  arcs: (graph) => orderedPairs(graph.vertices.length),
  gamma: positive,
};

export const UNRESTRICTED: Externalities = {
  text: 'auctions',
  conditions: [],
  arcs: (graph, random) => random.pick([BINARY, BINARY, COMPLETE]).arcs(graph, random),
  gamma: positive,
};

export const ACYCLIC: Externalities = {
  text: 'acyclic auctions',
  conditions: [acyclic],
  arcs(graph, random) {
    const rank = random.shuffled(indices(graph.vertices));
    return UNRESTRICTED.arcs(graph, random).filter(([from, to]) => at(rank, from) < at(rank, to));
  },
  gamma: positive,
};
