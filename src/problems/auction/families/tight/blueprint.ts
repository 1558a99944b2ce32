import { type Exact, ONE, ZERO } from '../../../../core/exact.ts';
import { defineFamily, type Family, type Known } from '../../../../core/family.ts';
import { at, consecutivePairs, indices, repeat } from '../../../../core/lists.ts';
import type { Random } from '../../../../core/random.ts';
import type { AdAdAuction, Allocation } from '../../model.ts';
import { adAd } from '../../problems.ts';

export type WeightedArc = readonly [upper: number, lower: number, gamma: Exact];

/** An auction with q = Λ = 1, whose ads are numbered for the construction's convenience. */
export interface Blueprint extends Pick<AdAdAuction, 'slots' | 'window' | 'reset'> {
  readonly values: readonly Exact[];
  readonly arcs: readonly WeightedArc[];
  /** 0 unless given. */
  readonly gammaDefault?: Exact;
  /** The ads 0 to K − 1, in this order, reach it. */
  readonly optimum: Exact;
  readonly argument: string;
}

/** Arcs that lead through these ads in order. */
export function pathThrough(ads: readonly number[], gamma: Exact = ONE): WeightedArc[] {
  return consecutivePairs(ads).map(([upper, lower]) => [upper, lower, gamma]);
}

/** Lists the ads in a random order, so that no result rests on how an algorithm breaks ties. */
function build(
  blueprint: Blueprint,
  random: Random,
): { instance: AdAdAuction; known: Known<Allocation> } {
  const { slots, window, reset, values, arcs, gammaDefault = ZERO, optimum, argument } = blueprint;
  const listing = random.shuffled(indices(values));
  const places = repeat(0, values.length);
  for (const [place, ad] of listing.entries()) places[ad] = place;

  const gamma = values.map(() => new Map<number, Exact>());
  for (const [upper, lower, value] of arcs) {
    at(gamma, at(places, upper)).set(at(places, lower), value);
  }
  const instance: AdAdAuction = {
    model: 'fne-aa',
    slots,
    window,
    reset,
    ads: listing.map((ad, place) => ({ id: `a${place + 1}`, quality: ONE, value: at(values, ad) })),
    prominence: repeat(ONE, slots),
    gamma,
    gammaDefault,
  };
  return {
    instance,
    known: { optimum, solution: places.slice(0, slots), argument },
  };
}

export function tightFamily(
  facts: Pick<Family, 'id' | 'title' | 'minSize'>,
  blueprint: (ads: number) => Blueprint,
): Family {
  return defineFamily({
    problem: adAd,
    unit: 'ads',
    leak: 'it is a fixed construction, in which the values show the part of each ad',
    maxSize: 100_000,
    ...facts,
    generate: (size, random) => build(blueprint(size), random),
  });
}
