import { isOne, isZero } from '../../../../core/exact.ts';
import type { AdAdAuction, Auction } from '../../model.ts';

/**
 * What the reductions from graphs produce: every Λ and worth is 1, and every γ is 1 or the default,
 * which is below 1. After these ads may come pads, neutral and worthless, enough for every slot.
 */
export interface UnitAuction {
  readonly auction: AdAdAuction;
  /** How many ads come before the pads. */
  readonly ads: number;
  readonly hasPads: boolean;
  /** For each of these ads, those that it has γ = 1 to. */
  readonly arcs: readonly (readonly number[])[];
}

export function asUnitAuction(auction: Auction): UnitAuction | undefined {
  if (auction.model !== 'fne-aa' || isOne(auction.gammaDefault)) return undefined;
  if (!auction.prominence.every(isOne)) return undefined;
  const arcs: number[][] = [];
  let pads = 0;
  for (const { neutral, quality, value } of auction.ads) {
    if (neutral && isZero(value)) {
      pads++;
      continue;
    }
    if (neutral || pads > 0 || !isOne(quality) || !isOne(value)) return undefined;
    const lowers: number[] = [];
    for (const [lower, gamma] of auction.gamma[arcs.length] ?? []) {
      if (!isOne(gamma) && !gamma.equals(auction.gammaDefault)) return undefined;
      if (isOne(gamma) && !auction.ads[lower]?.neutral) lowers.push(lower);
    }
    arcs.push(lowers);
  }
  if (pads > 0 && pads < auction.slots) return undefined;
  return { auction, ads: arcs.length, hasPads: pads > 0, arcs };
}
