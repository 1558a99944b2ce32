import { range } from '../../../core/lists.ts';
import { withReset } from '../classes.ts';
import { auctionAlgorithm } from './algorithm.ts';
import { rankedAds } from './ranking.ts';

/** Proposition 5. With reset, an empty slot between any two ads makes every γ count as 1. */
export const greedy = auctionAlgorithm({
  id: 'greedy',
  title: 'Ads by falling q·v in every other slot (Proposition 5)',
  instanceClass: [withReset],
  allocate(auction) {
    const ranked = rankedAds(auction);
    const solution = range(0, auction.slots - 1).map((slot) =>
      slot % 2 === 0 ? (ranked[slot / 2] ?? null) : null,
    );
    return { solution, details: { guaranteedRatio: '1/2' } };
  },
});
