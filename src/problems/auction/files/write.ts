import { formatExact, isOne } from '../../../core/exact.ts';
import type { JsonObject } from '../../../core/json.ts';
import { at } from '../../../core/lists.ts';
import { type Ad, type Auction, adIds, type CascadeAd, gammaEntries } from '../model.ts';

function adToJson(ad: Ad | CascadeAd): JsonObject {
  return {
    id: ad.id,
    ...(!isOne(ad.quality) && { quality: formatExact(ad.quality) }),
    ...(!isOne(ad.value) && { value: formatExact(ad.value) }),
    ...('continuation' in ad && { continuation: formatExact(ad.continuation) }),
    ...(ad.neutral && { neutral: true }),
  };
}

export function auctionFields(auction: Auction): JsonObject {
  const { slots } = auction;
  const ads = auction.ads.map(adToJson);
  const prominence = auction.model !== 'fne-sa' && {
    prominence: auction.prominence.map(formatExact),
  };
  if (auction.model === 'cascade') return { slots, ads, ...prominence };

  const ids = adIds(auction);
  const gamma = Array.from(gammaEntries(auction.gamma), ([row, ad, value]) => [
    auction.model === 'fne-aa' ? at(ids, row) : row + 1,
    at(ids, ad),
    formatExact(value),
  ]);
  const { window, reset } = auction;
  const gammaDefault = formatExact(auction.gammaDefault);
  return { slots, window, reset, ads, ...prominence, gamma, gammaDefault };
}
