import { SAME_VALUE } from '../src/core/bound.ts';
import { defineReduction } from '../src/core/define-reduction.ts';
import { ZERO } from '../src/core/exact.ts';
import type { Growth, Reduction } from '../src/core/reduction.ts';
import { complete, withoutReset } from '../src/problems/auction/classes.ts';
import { type AdAdAuction, type Allocation, fromTop } from '../src/problems/auction/model.ts';
import { adAd } from '../src/problems/auction/problems.ts';
import { setPacking } from '../src/problems/sets/packing.ts';
import type { Selection } from '../src/problems/sets/selection.ts';
import type { SetSystem } from '../src/problems/sets/set-system.ts';
import { blockCount, blockSets, filledBlocks, packingOf, setCount } from './parts/block-sets.ts';
import { leastAttention } from './parts/least-attention.ts';

export type PackingReduction = Reduction<AdAdAuction, Allocation, SetSystem, Selection>;

export const elementGrowth: Growth<AdAdAuction> = {
  measure: 'elements',
  formula: 'N + ⌈K/2⌉',
  atMost: (auction) => auction.ads.length + blockCount(auction),
};

/** Theorem 5 with two repairs: a block may hold one ad, and the back map leaves no gap. */
export const auctionToPacking: PackingReduction = defineReduction({
  id: 'auction-to-packing',
  reference: 'Theorem 5, repaired',
  source: adAd,
  target: setPacking,
  sourceClass: [complete, withoutReset],
  growth: [
    elementGrowth,
    {
      measure: 'sets',
      formula: '⌊K/2⌋·N(N − 1)/2 + ⌈K/2⌉·N',
      atMost: (auction) => setCount(auction, 'in every block'),
    },
  ],
  guarantee: {
    forward: { formula: 'W ≥ SW', bound: () => SAME_VALUE },
    back: {
      formula: 'SW ≥ γmin^c·W',
      bound: ({ source }) => ({ slope: leastAttention(source), offset: ZERO }),
    },
  },

  instance: (auction) => blockSets(auction, 'in every block'),
  forward: packingOf,

  // A pair keeps its order as it moves up, so it keeps its γ and can only gain in Λ.
  back: (step, packing) =>
    fromTop(
      step.source,
      filledBlocks(step, packing).flatMap((block) => block.ads),
    ),
});
