import { isEqual, uniqWith } from 'es-toolkit';
import { firstViolation } from '../../../core/condition.ts';
import { type Exact, ZERO } from '../../../core/exact.ts';
import type { Random } from '../../../core/random.ts';
import { anyDigraph, thinned } from '../../graph/generators/graph-families.ts';
import type { AdAdAuction } from '../model.ts';
import { gammaTable, type Rules } from './auction-grid.ts';
import type { Externalities } from './externalities.ts';
import { respelled, withNeutralAd } from './spellings.ts';
import {
  ANY_WEIGHTS,
  fractionStyle,
  randomAds,
  randomProminence,
  UNIT,
  UNIT_WORTH,
} from './weights.ts';

export interface AuctionShape {
  readonly rules: readonly Rules[];
  readonly externalities: Externalities;
  /** Only q·v = Λ = 1. */
  readonly unit: boolean;
}

/** Up to this N or K, long fractions are cheap. */
const SHORT = 12;

/** Windows 1 and 2 among the rules stand for every constant window. */
export function withEveryWindow(rules: readonly Rules[]): Rules[] {
  const longer = rules
    .filter(({ window }) => window === 2)
    .flatMap((rule) => [3, 4].map((window) => ({ ...rule, window })));
  return uniqWith([...rules, ...longer], isEqual);
}

/** N and K for a large auction: alike, or far apart either way. */
export function largeSizes(
  size: number,
  minSlots: number,
  random: Random,
): [ads: number, slots: number] {
  const [few, half] = [random.integer(2, 5), Math.ceil(size / 2)];
  const [ads, slots] = random.pick<[number, number]>([
    [size, size],
    [size, size - 1],
    [size, half],
    [half, size],
    [size, few],
    [few, size],
  ]);
  return [ads, Math.max(minSlots, slots)];
}

/** An auction whose contextual graph comes from the graph families, in any spelling. */
export function randomAuction(
  { rules, externalities, unit }: AuctionShape,
  [ads, slots]: readonly [number, number],
  random: Random,
): AdAdAuction {
  const weights = random.pick(unit ? [UNIT, UNIT_WORTH] : ANY_WEIGHTS);
  const style = fractionStyle(Math.max(ads, slots) <= SHORT, random);
  const gamma = (): Exact => style(externalities.gamma(random));
  const wanted = externalities.arcs(anyDigraph(ads, random), random);
  const arcs = thinned(wanted, ads, random);
  const auction: AdAdAuction = {
    model: 'fne-aa',
    ...random.pick(rules),
    slots,
    ads: randomAds(ads, weights, random),
    prominence: randomProminence(slots, weights, random),
    gamma: gammaTable(ads, arcs, arcs.map(gamma)),
    gammaDefault: ZERO,
  };

  const orElse = (changed: AdAdAuction, unchanged: AdAdAuction): AdAdAuction =>
    firstViolation(externalities.conditions, changed) ? unchanged : changed;
  // The default stands for the arcs that were too many to list.
  const filled = arcs === wanted ? auction : orElse({ ...auction, gammaDefault: gamma() }, auction);
  const hasNeutral = wanted.length > 0 && random.float() < 1 / 6;
  const drawn = hasNeutral
    ? orElse(withNeutralAd(filled, random.integer(0, ads - 1)), filled)
    : filled;
  return random.float() < 1 / 3 ? drawn : respelled(drawn, random);
}
