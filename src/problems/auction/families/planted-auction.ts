import { type Exact, exact, ONE, ZERO } from '../../../core/exact.ts';
import { defineFamily } from '../../../core/family.ts';
import { at, repeat } from '../../../core/lists.ts';
import type { Random } from '../../../core/random.ts';
import { plantedRoute } from '../../graph/families/planted-routes.ts';
import type { Route } from '../../graph/routes.ts';
import { numberedIds, someOthers, sortedRow } from '../../parts/family-parts.ts';
import type { AdAdAuction, Allocation } from '../model.ts';
import { RESET } from '../options.ts';
import { adAd } from '../problems.ts';

/** Under ad i, ad j earns at most lift(i) + base(j). Its value is base(j) + MAX_LIFT. */
const MAX_LIFT = 20;
/** A base is at least MAX_LIFT, so that with reset no empty slot pays for the ad it shuts out. */
const BASES = [MAX_LIFT, 70] as const;
const MAX_SHORTFALL = 10;
const DECOYS_FOR_EACH_AD = 4;

/** The bases of the two most valuable ads: under the first, no ad earns as much as the second. */
const BAIT_BASES = [80, 75] as const;

/** Two ads that the route does not show in this order. */
function baitOf(route: Route, random: Random): [first: number, second: number] {
  const first = random.integer(0, route.length - 1);
  const second = (first + random.integer(2, route.length - 1)) % route.length;
  return [at(route, first), at(route, second)];
}

/**
 * The bound is met on the arcs of a graph with a planted path, and missed on every other pair. The
 * lifts and bases disguise which is which: a pair that misses it may well earn the most.
 */
export const plantedAuction = defineFamily<AdAdAuction, Allocation>({
  id: 'planted-auction',
  problem: adAd,
  title: 'A weighted auction with a planted optimum that defeats greedy choice',
  unit: 'ads',
  minSize: 3,
  maxSize: 500_000,
  leak: 'one pass over γ gives the lift of each ad, and with those the optimum and the pairs that attain it',
  options: { reset: RESET },
  generate(size, random, { reset = true } = {}) {
    const { graph, route } = plantedRoute(size, size - 1, random);
    const bases = route.map(() => random.integer(...BASES));
    const lifts = route.map(() => random.integer(0, MAX_LIFT));
    lifts[at(route, size - 1)] = 0;
    const [first, second] = baitOf(route, random);
    [bases[first], bases[second]] = BAIT_BASES;

    const gamma = graph.successors.map((tight, upper) => {
      const entry = (lower: number, shortfall: number): [number, Exact] => [
        lower,
        exact(at(lifts, upper) + at(bases, lower) - shortfall, at(bases, lower) + MAX_LIFT),
      ];
      const decoys = someOthers(upper, size, DECOYS_FOR_EACH_AD, random);
      return sortedRow([
        ...decoys.map((lower) => entry(lower, random.integer(1, MAX_SHORTFALL))),
        ...Array.from(tight, (lower) => entry(lower, 0)),
        ...(upper === first ? [entry(second, 1)] : []),
      ]);
    });
    const ads = numberedIds('a', size).map((id, ad) => ({
      id,
      quality: ONE,
      value: exact(at(bases, ad) + MAX_LIFT),
    }));
    const layout = { slots: size, prominence: repeat(ONE, size), window: 1, reset };
    return {
      instance: { model: 'fne-aa', ...layout, ads, gamma, gammaDefault: ZERO },
      known: {
        optimum: exact([...bases, ...lifts].reduce((total, part) => total + part, MAX_LIFT)),
        solution: route,
        argument: `Let b be an ad's value less ${MAX_LIFT}, and u the most by which another ad earns more than its b just below it, or 0. No allocation beats ${MAX_LIFT} + Σ(b + u): the top ad earns b + ${MAX_LIFT}, and an empty slot wins at most ${MAX_LIFT} but shuts out an ad with b ≥ ${MAX_LIFT}.`,
      },
    };
  },
});
