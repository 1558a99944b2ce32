import type Fraction from 'fraction.js';
import {
  type Auction,
  allAllocations,
  allBest,
  factors,
  readAuction,
  type Slots,
  welfare,
} from '../auction.ts';
import { need, ONE, type ProofTrace, product, ZERO } from '../proof-trace.ts';

/** Of a denominator, as for a number in the file. */
const MAX_DIGITS = 200;

export function readLongMemory(trace: ProofTrace): Auction {
  const auction = readAuction(trace);
  trace.check(!auction.reset && auction.window >= auction.slots - 1, 'window K, no reset');
  return auction;
}

export function readShare(trace: ProofTrace, name: string): Fraction {
  const share = trace.number(name);
  need(share.lte(ONE), `${name} ≤ 1`);
  return share;
}

export function readBase(trace: ProofTrace): Fraction {
  const base = trace.number('2^−τ');
  need(base.gt(ZERO) && base.lt(ONE), '0 < 2^−τ < 1');
  return base;
}

/** The least power of the base that is γ or more. */
function roundedUp(gamma: Fraction, base: Fraction): Fraction {
  if (gamma.equals(ZERO)) return ZERO;
  let power = ONE;
  while (power.mul(base).gte(gamma)) {
    power = power.mul(base);
    need(
      String(power.d).length <= MAX_DIGITS,
      `each rounded γ to have at most ${MAX_DIGITS} digits`,
    );
  }
  return power;
}

/** Each γ becomes 2^(−τ·(k + extra)), where k = ⌊(1/τ)·log(1/γ)⌋. */
export function rounded(auction: Auction, base: Fraction, extra = 0): Auction {
  const known = new Map<string, Fraction>();
  return {
    ...auction,
    gamma(from, ad) {
      const pair = `${from}, ${ad}`;
      const gamma =
        known.get(pair) ?? roundedUp(auction.gamma(from, ad), base).mul(base.pow(extra));
      known.set(pair, gamma);
      return gamma;
    },
  };
}

/** The slot of the last ad, when the ads fill the top without a gap; else 0. */
export function lastSlot(slots: Slots): number {
  const shown = slots.filter((ad) => ad !== null).length;
  return slots.slice(0, shown).includes(null) ? 0 : shown;
}

/** The best allocations whose product of γ reaches δ: on a rounded page, what color coding finds. */
export function bestAbove(auction: Auction, delta: Fraction): [Slots, ...Slots[]] {
  const kept = allAllocations(auction).filter(
    (slots) => lastSlot(slots) > 0 && product(factors(auction, slots, lastSlot(slots))).gte(delta),
  );
  return allBest(kept, (slots) => welfare(auction, slots));
}
