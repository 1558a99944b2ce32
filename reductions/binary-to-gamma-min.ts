import { SAME_VALUE } from '../src/core/bound.ts';
import { type Condition, onPart } from '../src/core/condition.ts';
import { defineReduction } from '../src/core/define-reduction.ts';
import { InputError } from '../src/core/errors.ts';
import { type Exact, exact, ONE, ZERO } from '../src/core/exact.ts';
import type { Reduction } from '../src/core/reduction.ts';
import {
  binary,
  complete,
  unitWorth,
  windowOne,
  withoutReset,
} from '../src/problems/auction/classes.ts';
import {
  type AdAdAuction,
  type Allocation,
  adsIn,
  fromTop,
} from '../src/problems/auction/model.ts';
import { GAMMA_MIN_OPTION } from '../src/problems/auction/options.ts';
import { adAd } from '../src/problems/auction/problems.ts';
import { raiseZerosTo } from './parts/gamma-min.ts';
import { sameSize } from './parts/same-size.ts';

export function printedGammaMin(slots: number): Exact {
  return exact(1, slots - 1);
}

const threeSlots: Condition<AdAdAuction> = {
  name: 'K ≥ 3 for its default γmin = 1/(K − 1) to be below 1',
  miss: ({ slots }, { gamma } = {}) =>
    slots >= 3 || gamma !== undefined ? undefined : `K = ${slots}; choose γmin with --gamma`,
};

function gammaMinFor(auction: AdAdAuction, { gamma }: { gamma?: Exact }): Exact {
  if (gamma !== undefined) return gamma;
  const reason = threeSlots.miss(auction);
  if (reason === undefined) return printedGammaMin(auction.slots);
  throw new InputError(`binary-to-gamma-min needs ${threeSlots.name}, but ${reason}`);
}

/** The K − 1 pairs gain γmin each at most, and the ad in slot 1 alone is worth 1. */
export const binaryToGammaMin: Reduction<AdAdAuction, Allocation, AdAdAuction, Allocation> =
  defineReduction({
    id: 'binary-to-gamma-min',
    reference: 'Theorem 4',
    source: adAd,
    target: adAd,
    options: { gamma: GAMMA_MIN_OPTION },
    sourceClass: [binary, windowOne, withoutReset, threeSlots],
    targetClass: [complete, windowOne, withoutReset],
    hypotheses: [onPart((step) => step.source, unitWorth)],
    growth: sameSize,
    guarantee: {
      forward: { formula: 'SW_γ ≥ SW_B', bound: () => SAME_VALUE },
      back: {
        formula: 'SW_B ≥ SW_γ / (1 + (K − 1)·γmin), which is SW_γ / 2 by default',
        bound({ source, options }) {
          const gain = gammaMinFor(source, options).mul(exact(source.slots - 1));
          return { slope: ONE.div(ONE.add(gain)), offset: ZERO };
        },
      },
    },

    instance: (auction, options) => raiseZerosTo(gammaMinFor(auction, options), auction),
    forward: (_step, allocation) => allocation,

    // The paper keeps the allocation as it is. Closing its gaps loses nothing and fills slot 1.
    back: ({ source }, allocation) => fromTop(source, adsIn(allocation)),
  });
