import { defineReduction } from '../src/core/define-reduction.ts';
import { type Exact, exact, ONE, ZERO } from '../src/core/exact.ts';
import { indices, range } from '../src/core/lists.ts';
import { unitAd } from '../src/problems/auction/model.ts';
import type { TripleSystem } from '../src/problems/sets/triple-system.ts';
import { fullWelfare, matchingToSlotAd as plain, sideSize } from './matching-to-slot-ad.ts';
import { slotAdWindowOne } from './parts/slot-ad-class.ts';

const SIZE = '4·max(q, triples) + 1';

/** N = K. With fewer than q triples it is the slots that are padded, not the ads. */
function pageSize(system: TripleSystem): number {
  return 4 * Math.max(sideSize(system), system.triples.length) + 1;
}

/** η: so small that all such losses together cost less than one empty slot. */
function eta(system: TripleSystem): Exact {
  return exact(1, 4 * pageSize(system));
}

/** W = K + 3q + 1 − η(K − 1 − 3q), the welfare that a perfect matching gives. */
export function fullResetWelfare(system: TripleSystem): Exact {
  const slots = exact(pageSize(system));
  const full = fullWelfare(system);
  return slots.add(full).sub(eta(system).mul(slots.sub(full)));
}

/**
 * An empty slot would pass on γ = 1 for nothing. Here it shuts out an ad, which costs at least 1,
 * while all that the first reduction decides is played out in multiples of η.
 */
export const matchingToSlotAdReset: typeof plain = defineReduction({
  ...plain,
  id: 'matching-to-slot-ad-reset',
  targetClass: [slotAdWindowOne(true)],
  growth: [
    { measure: 'ads', formula: SIZE, atMost: pageSize },
    { measure: 'slots', formula: SIZE, atMost: pageSize },
    ...plain.growth.filter(({ measure }) => measure === 'gammaEntries'),
  ],
  guarantee: {
    forward: {
      formula: 'SW ≥ W − 6η(q − triples), where η = 1/(4K) and W = K + 3q + 1 − η(K − 1 − 3q)',
      bound({ source }) {
        const slope = eta(source).mul(exact(6));
        return { slope, offset: fullResetWelfare(source).sub(slope.mul(exact(sideSize(source)))) };
      },
    },
    back: {
      formula: 'triples ≥ max(0, q − (W − SW)/η)',
      bound({ source }) {
        const slope = ONE.div(eta(source));
        const offset = exact(sideSize(source)).sub(slope.mul(fullResetWelfare(source)));
        return { slope, offset, floor: ZERO };
      },
    },
  },

  instance(system, options) {
    const auction = plain.instance(system, options);
    const slots = pageSize(system);
    const pads = range(1, slots - auction.ads.length).map((number) => unitAd(`pad${number}`));
    return {
      ...auction,
      reset: true,
      slots,
      ads: [...auction.ads.map((ad) => ({ ...ad, value: ad.value.add(ONE) })), ...pads],
      gamma: range(0, slots - 1).map((slot) => auction.gamma[slot] ?? new Map()),
      gammaDefault: ONE.sub(eta(system)),
    };
  },

  forward(step, chosen) {
    const allocation = plain.forward(step, chosen);
    const shown = new Set(allocation);
    const others = indices(step.target.ads).filter((ad) => !shown.has(ad));
    return allocation.map((occupant) => occupant ?? others.pop() ?? null);
  },
});
