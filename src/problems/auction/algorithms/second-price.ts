import { exact, formatExact } from '../../../core/exact.ts';
import { fromTop } from '../model.ts';
import { auctionAlgorithm } from './algorithm.ts';
import { rankedAds } from './ranking.ts';

/** Section 4.3. No allocation shows more than min(N, K) ads, and none of them adds more than this one. */
export const secondPrice = auctionAlgorithm({
  id: 'second-price',
  title: 'Sells slot 1 alone, to the highest q·v',
  instanceClass: [],
  allocate(auction) {
    const ratio = exact(1, Math.min(auction.ads.length, auction.slots));
    return {
      solution: fromTop(auction, rankedAds(auction).slice(0, 1)),
      details: { guaranteedRatio: formatExact(ratio) },
    };
  },
});
