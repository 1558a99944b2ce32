import { ONE, ZERO } from '../../../core/exact.ts';
import { at, indices } from '../../../core/lists.ts';
import { exceeds, product, type Ratio } from '../../../solvers/unreduced-fraction.ts';
import { type Auction, reach } from '../model.ts';

/** An auction with what every part of the search looks up. */
export interface PreparedAuction {
  readonly auction: Auction;
  readonly window: number;
  readonly worths: readonly Ratio[];
  /** The ads by falling worth, ties by index. */
  readonly ranked: readonly number[];
  /** No link above a shown ad, or in its window, is stronger. */
  readonly strongestLink: Ratio;
}

/** In the cascade model, closing a gap keeps every product of γ and lowers no Λ. */
export function gapsCanHelp(auction: Auction): boolean {
  return auction.model !== 'cascade';
}

function strongestLink(auction: Auction): Ratio {
  const stronger = (a: Ratio, b: Ratio): Ratio => (exceeds(b, a) ? b : a);
  if (auction.model === 'cascade') {
    return auction.ads.reduce((most: Ratio, ad) => stronger(most, ad.continuation), ZERO);
  }
  if (auction.reset || auction.ads.some((ad) => ad.neutral)) return ONE;
  let most: Ratio = auction.gammaDefault;
  for (const row of auction.gamma) {
    for (const gamma of row.values()) most = stronger(most, gamma);
    if (most.n === most.d) break;
  }
  return most;
}

export function prepare(auction: Auction): PreparedAuction {
  const worths = auction.ads.map((ad) => product(ad.quality, ad.value));
  const ranked = indices(worths).sort((a, b) => {
    if (exceeds(at(worths, a), at(worths, b))) return -1;
    return exceeds(at(worths, b), at(worths, a)) ? 1 : a - b;
  });
  return { auction, window: reach(auction), worths, ranked, strongestLink: strongestLink(auction) };
}

/** Link m leads into slot m. A slot's window holds the links from this one to its own. */
export function windowStart(prepared: PreparedAuction, slot: number): number {
  return Math.max(1, slot - prepared.window + 1);
}
