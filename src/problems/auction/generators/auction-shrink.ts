import { type Exact, isOne, ONE } from '../../../core/exact.ts';
import { at, indices } from '../../../core/lists.ts';
import { simplerNumbers } from '../../../generators/fractions.ts';
import { type AdAdAuction, gammaEntries, worth } from '../model.ts';

function withoutAd(auction: AdAdAuction, gone: number): AdAdAuction {
  const gamma = auction.gamma.toSpliced(gone, 1).map((row) => {
    const kept = [...row].filter(([ad]) => ad !== gone);
    return new Map(kept.map(([ad, value]) => [ad > gone ? ad - 1 : ad, value]));
  });
  return { ...auction, ads: auction.ads.toSpliced(gone, 1), gamma };
}

export function withGamma(
  auction: AdAdAuction,
  upper: number,
  lower: number,
  value: Exact,
): AdAdAuction {
  const row = new Map(at(auction.gamma, upper));
  if (value.equals(auction.gammaDefault)) row.delete(lower);
  else row.set(lower, value);
  return { ...auction, gamma: auction.gamma.with(upper, row) };
}

/** Auctions one step simpler. Some are invalid, as when Λ comes to rise; the caller drops those. */
export function* smallerAuctions(auction: AdAdAuction): Generator<AdAdAuction> {
  const { ads, slots, prominence } = auction;
  for (const ad of indices(ads)) yield withoutAd(auction, ad);
  for (let slot = slots - 1; slot > 0; slot--) {
    yield { ...auction, slots: slots - 1, prominence: prominence.toSpliced(slot, 1) };
  }
  for (const [upper, lower, gamma] of gammaEntries(auction.gamma)) {
    for (const simpler of [auction.gammaDefault, ...simplerNumbers(gamma)]) {
      yield withGamma(auction, upper, lower, simpler);
    }
  }
  for (const [index, ad] of ads.entries()) {
    const simpler = [
      ...(isOne(ad.quality) ? [] : [{ ...ad, quality: ONE, value: worth(ad) }]),
      ...simplerNumbers(ad.quality).map((quality) => ({ ...ad, quality })),
      ...simplerNumbers(ad.value).map((value) => ({ ...ad, value })),
    ];
    for (const replacement of simpler) yield { ...auction, ads: ads.with(index, replacement) };
  }
  for (const [slot, value] of prominence.entries()) {
    for (const simpler of simplerNumbers(value)) {
      yield { ...auction, prominence: prominence.with(slot, simpler) };
    }
  }
}
