import { ZERO } from '../../../core/exact.ts';
import { gcd, type Ratio } from '../../../solvers/unreduced-fraction.ts';
import type { Auction } from '../model.ts';
import type { PreparedAuction } from './prepared.ts';

/** A finer granularity than this would vanish in the margin of the floats. */
const FINEST = 1n << 48n;

function gammaRows(auction: Auction): Iterable<Ratio>[] {
  if (auction.model === 'cascade') return [auction.ads.map((ad) => ad.continuation)];
  return [[auction.gammaDefault], ...auction.gamma.map((row) => row.values())];
}

function commonDenominator(lists: Iterable<Ratio>[]): bigint | undefined {
  let common = 1n;
  for (const list of lists) {
    for (const { d } of list) {
      if (common % d === 0n) continue;
      common *= d / gcd(common, d);
      if (common > FINEST) return undefined;
    }
  }
  return common;
}

/**
 * A number of which every welfare is a multiple, or 0. A better allocation is better by that much,
 * which is what lets an inexact bound discard ties.
 */
export function granularityOf({ auction, worths, window }: PreparedAuction): Ratio {
  const ofGamma = commonDenominator(gammaRows(auction));
  const ofProminence = commonDenominator(auction.model === 'fne-sa' ? [] : [auction.prominence]);
  if (!ofGamma || !ofProminence || (ofGamma > 1n && window > 48)) return ZERO;

  let ofWorth = { n: 0n, d: 1n };
  for (const { n, d } of worths) {
    // The greatest common divisor of two fractions, so that the granularity scales with the worths.
    ofWorth = { n: gcd(ofWorth.n, n), d: ofWorth.d * (d / gcd(ofWorth.d, d)) };
    if (ofWorth.d > d * FINEST) return ZERO;
  }
  return { n: ofWorth.n, d: ofWorth.d * ofProminence * ofGamma ** BigInt(window) };
}
