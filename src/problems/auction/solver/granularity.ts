import { gcd, ZERO } from '../../../core/exact.ts';
import { at } from '../../../core/lists.ts';
import type { Ratio } from '../../../solvers/unreduced-fraction.ts';
import { type AdAdAuction, type Auction, gammaEntries, worth } from '../model.ts';
import type { PreparedAuction } from './prepared.ts';

/** A finer granularity than this would vanish in the margin of the floats. */
const FINEST = 1n << 48n;
/** A common denominator of γ up to this is good enough, and far quicker to find. */
const COARSE = 10_000n;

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

/** The greatest common divisor of some fractions, so that it scales with them. Nothing if it is too fine. */
function commonMeasure(numbers: Iterable<Ratio>): Ratio | undefined {
  let measure = { n: 0n, d: 1n };
  for (const { n, d } of numbers) {
    measure = { n: gcd(measure.n, n), d: measure.d * (d / gcd(measure.d, d)) };
    if (measure.d > d * FINEST) return undefined;
  }
  return measure;
}

/** What an ad can earn with window 1, but for Λ. These may be round where γ is not. */
function* earnings({ ads, gamma, gammaDefault }: AdAdAuction): Generator<Ratio> {
  for (const ad of ads) yield* [worth(ad), worth(ad).mul(gammaDefault)];
  for (const [, lower, link] of gammaEntries(gamma)) yield link.mul(worth(at(ads, lower)));
}

/**
 * A number of which every welfare is a multiple, or 0. A better allocation is better by that much,
 * which is what lets an inexact bound discard ties.
 */
export function granularityOf({ auction, worths, window }: PreparedAuction): Ratio {
  const ofGamma = commonDenominator(gammaRows(auction));
  const ofProminence = commonDenominator(auction.model === 'fne-sa' ? [] : [auction.prominence]);
  if (!ofProminence) return ZERO;
  if (auction.model === 'fne-aa' && window === 1 && !(ofGamma && ofGamma <= COARSE)) {
    const measure = commonMeasure(earnings(auction));
    return measure ? { n: measure.n, d: measure.d * ofProminence } : ZERO;
  }
  const ofWorth = commonMeasure(worths);
  if (!ofGamma || !ofWorth || (ofGamma > 1n && window > 48)) return ZERO;
  return { n: ofWorth.n, d: ofWorth.d * ofProminence * ofGamma ** BigInt(window) };
}
