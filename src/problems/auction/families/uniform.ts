import { type Exact, exact, ONE, ZERO } from '../../../core/exact.ts';
import { defineFamily, type Family } from '../../../core/family.ts';
import { LIMITS } from '../../../core/limits.ts';
import { range, repeat } from '../../../core/lists.ts';
import type { Problem } from '../../../core/problem.ts';
import type { Random } from '../../../core/random.ts';
import { requireRoom } from '../../../core/room.ts';
import { HUNDREDTHS } from '../../parts/family-parts.ts';
import type { Allocation, Auction } from '../model.ts';
import { type AuctionOptions, RESET, SLOTS, slotsFor, WINDOW } from '../options.ts';
import { adAd, cascade, slotAd } from '../problems.ts';

interface UniformShape extends AuctionOptions {
  readonly model?: Auction['model'];
  readonly ads: number;
  readonly slots: number;
}

/** Values uniform in 1…100, every γ uniform in 0, 1/100, …, 1, and q = Λ = 1. */
export function uniformAuction(shape: UniformShape, random: Random): Auction {
  const { model = 'fne-aa', slots, window = 1, reset = false } = shape;
  const everyAd = range(0, shape.ads - 1);
  const ads = everyAd.map((ad) => ({
    id: `a${ad + 1}`,
    quality: ONE,
    value: exact(random.integer(1, 100)),
  }));
  const row = (keys: number[]): Map<number, Exact> =>
    new Map(keys.map((ad) => [ad, random.pick(HUNDREDTHS)]));
  const prominence = repeat(ONE, slots);

  if (model === 'cascade') {
    const continued = ads.map((ad) => ({ ...ad, continuation: random.pick(HUNDREDTHS) }));
    return { model, slots, prominence, ads: continued };
  }
  requireRoom([shape.ads * (model === 'fne-sa' ? slots : shape.ads)]);
  const shared = { slots, window, reset, ads, gammaDefault: ZERO };
  if (model === 'fne-sa') return { model, ...shared, gamma: prominence.map(() => row(everyAd)) };
  const gamma = everyAd.map((upper) => row(everyAd.filter((lower) => lower !== upper)));
  return { model, ...shared, prominence, gamma };
}

function uniformIn<A extends Auction>(
  problem: Problem<A, Allocation>,
  facts: Pick<Family, 'id' | 'title' | 'maxSize' | 'options'>,
): Family {
  const model = problem.id as A['model'];
  return defineFamily({
    ...facts,
    problem,
    unit: 'ads',
    generate(ads, random, options) {
      const shape = { ...options, model, ads, slots: slotsFor(ads, options) };
      return { instance: uniformAuction(shape, random) as A };
    },
  });
}

export const uniformFamilies: readonly Family[] = [
  uniformIn(adAd, {
    id: 'uniform',
    title: 'An ad-ad auction with uniform random values and γ',
    maxSize: 2500,
    options: { slots: SLOTS, window: WINDOW, reset: RESET },
  }),
  uniformIn(slotAd, {
    id: 'uniform-slot-ad',
    title: 'A slot-ad auction with uniform random values and γ',
    maxSize: 500_000,
    options: { slots: SLOTS, window: WINDOW, reset: RESET },
  }),
  uniformIn(cascade, {
    id: 'uniform-cascade',
    title: 'A cascade auction with uniform random values and γ',
    maxSize: LIMITS.items,
    options: { slots: SLOTS },
  }),
];
