import { leastAttention } from '../../../../reductions/parts/least-attention.ts';
import { formatExact } from '../../../core/exact.ts';
import { complete } from '../classes.ts';
import { fromTop } from '../model.ts';
import { auctionAlgorithm } from './algorithm.ts';
import { rankedAds } from './ranking.ts';

/** This allocation is optimal when every γ is 1, and the true γ take no ad below γmin^c of that. */
export const sorted = auctionAlgorithm({
  id: 'sorted',
  title: 'Ads by falling q·v from the top, whatever their γ',
  instanceClass: [complete],
  allocate: (auction) => ({
    solution: fromTop(auction, rankedAds(auction)),
    details: { guaranteedRatio: formatExact(leastAttention(auction)) },
  }),
});
