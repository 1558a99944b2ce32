import { at, indices } from '../../../core/lists.ts';
import { type Auction, worth } from '../model.ts';

/** The ads from the highest q·v down. Of equals, the one listed first comes first. */
export function rankedAds({ ads }: Auction): number[] {
  const worths = ads.map(worth);
  return indices(ads).sort((first, second) => at(worths, second).compare(at(worths, first)));
}
