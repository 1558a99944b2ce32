// How the instances and solutions of each problem are drawn, and written for Coq.

import { sumBy } from 'es-toolkit';
import type { Digraph } from '../src/core/digraph.ts';
import { type Domain, LARGE_SIZE } from '../src/core/domain.ts';
import { exact, ONE, ZERO } from '../src/core/exact.ts';
import { at } from '../src/core/lists.ts';
import type { Problem } from '../src/core/problem.ts';
import { adAdInstances, slotAdInstances } from '../src/problems/auction/generators/instances.ts';
import type {
  Ad,
  AdAdAuction,
  PaperAuction,
  SlotAdAuction,
} from '../src/problems/auction/model.ts';
import { adAd, slotAd } from '../src/problems/auction/problems.ts';
import { atsp12 } from '../src/problems/graph/atsp12.ts';
import { digraphs } from '../src/problems/graph/generators/digraph-domain.ts';
import { longestPath } from '../src/problems/graph/longest-path.ts';
import type { IndexList } from '../src/problems/parts/index-lists.ts';
import { matching } from '../src/problems/sets/matching.ts';
import { tripleSystems } from '../src/problems/sets/triple-domain.ts';
import type { Triple, TripleSystem } from '../src/problems/sets/triple-system.ts';
import { call, type Terms, type Writer } from './terms.ts';

export interface TiedProblem<I = unknown> {
  readonly problem: Problem<I, IndexList>;
  readonly instances: Domain<{ instance: I }>;
  /** Whether a solution may hold nulls. */
  readonly hasGaps: boolean;
  /** How many things the entries of a solution can name. */
  items(instance: I): number;
  /** Copies that each break one rule of validity. */
  damaged(instance: I): I[];
  /** The size of the largest instances in the tie. */
  readonly largest: number;
  /** Whether Coq would take seconds over it. */
  isSlow?(instance: I): boolean;
  term(instance: I, terms: Terms): string;
}

export function solutionWriter({ hasGaps }: TiedProblem, terms: Terms): Writer<IndexList> {
  // Where no null is allowed, the writer of counts refuses one.
  return terms.list<number | null>(hasGaps ? terms.option(terms.count) : terms.count);
}

/** Coq has only numbers. The class of slot-ad auctions tells window K from 1 even when K = 1. */
function windowOf({ model, window, slots }: PaperAuction): number {
  if (window !== 'K') return window;
  return model === 'fne-aa' ? slots : Math.max(slots, 2);
}

/** The table as it is stored. Coq applies the default and the neutral ads by itself. */
function auctionTerm(auction: PaperAuction, terms: Terms): string {
  const { count, fraction } = terms;
  const ad: Writer<Ad> = {
    type: 'stored_ad',
    term: ({ quality, value, neutral = false }) =>
      call('Build_stored_ad', fraction.term(quality), fraction.term(value), neutral),
  };
  return call(
    'stored_auction',
    auction.model === 'fne-aa' ? 'AdAd' : 'SlotAd',
    count.term(auction.slots),
    count.term(windowOf(auction)),
    auction.reset,
    terms.list(ad).term(auction.ads),
    terms.list(fraction).term(auction.model === 'fne-aa' ? auction.prominence : []),
    terms.list(terms.list(terms.pair(count, fraction))).term(auction.gamma),
    fraction.term(auction.gammaDefault),
  );
}

function damagedAuctions<A extends PaperAuction>(auction: A): A[] {
  const plain = auction.ads.map((ad) => ({ ...ad, neutral: false }));
  const withFirstAd = (change: object): A => ({
    ...auction,
    ads: auction.ads.with(0, { ...at(auction.ads, 0), ...change }),
  });
  const withGamma = (gamma: number): A => ({
    ...auction,
    ads: plain,
    gamma: auction.gamma.with(0, new Map([[plain.length - 1, exact(gamma)]])),
  });
  return [
    { ...auction, window: 0 },
    withFirstAd({ quality: exact(3, 2) }),
    withFirstAd({ value: ONE.neg() }),
    withGamma(2),
    withGamma(-1),
  ];
}

const MAX_DENOMINATOR_DIGITS = 400;

/** Coq does not cancel fractions, so a welfare has the product of all denominators. */
function hasLongFractions(auction: PaperAuction): boolean {
  const numbers = [
    ...auction.ads.flatMap(({ quality, value }) => [quality, value]),
    ...(auction.model === 'fne-aa' ? auction.prominence : []),
  ];
  return sumBy(numbers, ({ d }) => Math.log10(Number(d))) > MAX_DENOMINATOR_DIGITS;
}

const onAuctions = {
  largest: LARGE_SIZE,
  isSlow: hasLongFractions,
  hasGaps: true,
  items: ({ ads }: PaperAuction): number => ads.length,
  term: auctionTerm,
};

export const tiedAdAd: TiedProblem<AdAdAuction> = {
  ...onAuctions,
  problem: adAd,
  instances: adAdInstances,
  damaged: (auction) => [
    ...damagedAuctions(auction),
    { ...auction, prominence: auction.prominence.map(() => ZERO) },
    { ...auction, prominence: auction.prominence.with(-1, exact(2)) },
    { ...auction, prominence: auction.prominence.with(-1, exact(-1)) },
  ],
};

export const tiedSlotAd: TiedProblem<SlotAdAuction> = {
  ...onAuctions,
  problem: slotAd,
  instances: slotAdInstances,
  damaged: damagedAuctions,
};

function onDigraphs(problem: Problem<Digraph, IndexList>): TiedProblem<Digraph> {
  return {
    problem,
    instances: digraphs(problem, 3),
    largest: LARGE_SIZE,
    hasGaps: false,
    items: ({ vertices }) => vertices.length,
    damaged: ({ vertices }) =>
      [0, 1].map((order) => {
        const kept = vertices.slice(0, order);
        return { vertices: kept, successors: kept.map(() => new Set()) };
      }),
    term: ({ successors }, terms) => terms.list(terms.list(terms.count)).term(successors),
  };
}

export const tiedLongestPath = onDigraphs(longestPath);
export const tiedAtsp12 = onDigraphs(atsp12);

export const tiedMatching: TiedProblem<TripleSystem> = {
  problem: matching,
  instances: tripleSystems({ allUpTo: 2, sides: [1, 2, 3, 4, 5], extra: 5, unequal: true }),
  // Each triple takes four slots.
  largest: 60,
  hasGaps: false,
  items: ({ triples }) => triples.length,
  damaged: (system) => [
    { ...system, x: [], triples: [] },
    { ...system, triples: [...system.triples, [0, 0, 0], [0, 0, 0]] },
    { ...system, triples: [...system.triples, [0, system.y.length, 0]] },
  ],
  term({ x, y, z, triples }, terms) {
    const triple: Writer<Triple> = {
      type: 'triple',
      term: (elements) => call('Build_triple', ...elements.map(terms.count.term)),
    };
    const sizes = [x, y, z].map((side) => terms.count.term(side.length));
    return call('Build_triple_system', ...sizes, terms.list(triple).term(triples));
  },
};
