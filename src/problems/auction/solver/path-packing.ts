import { isZero } from '../../../core/exact.ts';
import { at, indices } from '../../../core/lists.ts';
import { exceeds, toFloat } from '../../../solvers/unreduced-fraction.ts';
import { fitsPathProgram, type PathPacking } from '../../graph/solver/path-program.ts';
import { gammaMin } from '../classes.ts';
import { gammaOf } from '../model.ts';
import { equallyProminentSlots } from './cascade.ts';
import type { FloatAuction } from './floats.ts';
import type { PreparedAuction } from './prepared.ts';

/**
 * An ad-ad auction with window 1 and equal Λ as a packing of paths, in the units of `floats`. Nothing
 * for any other, or for one that is too large.
 */
export function pathPackingOf(
  { auction, window }: PreparedAuction,
  floats: FloatAuction,
): PathPacking | undefined {
  if (auction.model !== 'fne-aa' || window !== 1) return undefined;
  const places = equallyProminentSlots(auction);
  if (places === undefined || !fitsPathProgram(auction.ads.length, 0)) return undefined;
  const ads = indices(auction.ads);
  const worths = floats.worths.slice(0, ads.length);
  // Any ad may follow any other at the least γ, so only the stronger pairs need arcs.
  const least = gammaMin(auction);
  const isStronger = (from: number, to: number): boolean =>
    exceeds(gammaOf(auction, from, to), least);
  const arcs: PathPacking['arcs'][number][] = [];
  for (const from of ads) {
    const links = floats.linksInto(1, from);
    for (const to of ads) {
      if (to !== from && at(worths, to) > 0 && isStronger(from, to))
        arcs.push({ from, to, gain: at(links, to) * at(worths, to) });
    }
    // A dense auction has far more arcs than fit, so it is given up before all are made.
    if (!fitsPathProgram(ads.length, arcs.length)) return undefined;
  }
  return {
    arcs,
    places,
    atTop: worths,
    afterBreak: isZero(least) ? undefined : worths.map((each) => each * toFloat(least)),
    afterGap: auction.reset ? worths : undefined,
  };
}
