import type { Domain } from '../../src/core/domain.ts';
import { type Exact, exact, ONE, ZERO } from '../../src/core/exact.ts';
import { at, repeat } from '../../src/core/lists.ts';
import { noInstance, withChoice } from '../../src/generators/choice.ts';
import { properFraction } from '../../src/generators/parameters.ts';
import { colorCoding } from '../../src/problems/auction/algorithms/color-coding/color-coding.ts';
import { allocationPart } from '../../src/problems/auction/files/describe.ts';
import { auctionPart } from '../../src/problems/auction/files/notation.ts';
import { gammaTable } from '../../src/problems/auction/generators/auction-grid.ts';
import type { AdAdAuction, Allocation } from '../../src/problems/auction/model.ts';
import { clickThroughRates } from '../../src/problems/auction/welfare.ts';
import { numberPart, showing } from './evidence.ts';
import { among, between } from './number-choices.ts';

export interface Numbers {
  /** 2^−τ. */
  readonly base: Exact;
  /** 2^((−4 + φ)τ), for some 0 < φ < 1. */
  readonly gamma12: Exact;
  readonly lambda2: Exact;
  readonly lambda3: Exact;
  /** How far the two bids lie from the threshold. */
  readonly step: Exact;
}

/** One version of section 4.3's witness against monotonicity. */
export interface WitnessFamily {
  /** The bid x at which θ₂ is to overtake θ₁. */
  threshold(parameters: Numbers): Exact;
  /** q₁v₁. */
  topWorth(parameters: Numbers): Exact;
  /** Λ₃/Λ₂ stays below this, which `range` says in words. */
  mostDrop(base: Exact): Exact;
  readonly range: string;
  /** With 4 ads, Approximation 1 is off. With 8, of which 4 are worthless, it is on. */
  readonly ads: 4 | 8;
}

export const THETA_1: Allocation = [0, 2, 1];
export const THETA_2: Allocation = [0, 1, 3];

export function auctionAt(witness: WitnessFamily, parameters: Numbers, bid: Exact): AdAdAuction {
  const { base, gamma12, lambda2, lambda3 } = parameters;
  const values = [witness.topWorth(parameters), bid, ONE, ONE, ...repeat(ZERO, witness.ads - 4)];
  const pairs = [
    [0, 1],
    [0, 2],
    [1, 3],
    [2, 1],
  ] as const;
  return {
    model: 'fne-aa',
    slots: 3,
    window: 'K',
    reset: false,
    ads: values.map((value, ad) => ({ id: `a${ad + 1}`, quality: ONE, value })),
    prominence: [ONE, lambda2, lambda3],
    gamma: gammaTable(witness.ads, pairs, [gamma12, base, base, base]),
    gammaDefault: ZERO,
  };
}

export function bidsAround(witness: WitnessFamily, parameters: Numbers): [low: Exact, high: Exact] {
  const threshold = witness.threshold(parameters);
  return [threshold.sub(parameters.step), threshold.add(parameters.step)];
}

/** The paper leaves δ open. This one admits θ₁ and θ₂ under either rounding. */
function deltaOf({ base }: Numbers): Exact {
  return base.pow(6);
}

/** What the real algorithm allocates when a₂ bids `bid`. */
export function runAt(witness: WitnessFamily, parameters: Numbers, bid: Exact): Allocation {
  return colorCoding.allocate(auctionAt(witness, parameters, bid), {
    ...(witness.ads === 4 && { topSlots: 'all' }),
    colorings: 'perfect',
    delta: deltaOf(parameters),
    roundingBase: parameters.base,
  }).solution;
}

export function rateOfSecondAd(auction: AdAdAuction, allocation: Allocation): Exact {
  return at(clickThroughRates(auction, allocation), 1);
}

function parametersOf({ mostDrop, range }: WitnessFamily): Domain<Numbers> {
  const [third, half] = [exact(1, 3), exact(1, 2)];
  const bases = withChoice(noInstance, 'base', properFraction('2^−τ', [half, exact(9, 10)]));
  const gammas = withChoice(
    bases,
    'gamma12',
    between('γ₁₂', '2^(−4τ) < γ₁₂ < 2^(−3τ)', ({ base }) => [base.pow(4), base.pow(3)], [
      exact(1, 15),
      half,
    ]),
  );
  const seconds = withChoice(
    gammas,
    'lambda2',
    among('Λ₂', [ONE, half], [exact(1, 10), exact(9, 10)]),
  );
  const thirds = withChoice(
    seconds,
    'lambda3',
    between(
      'Λ₃',
      range,
      ({ base, gamma12, lambda2 }) => [
        lambda2.mul(gamma12).div(base.pow(2)),
        lambda2.mul(mostDrop(base)),
      ],
      [exact(1, 11), third, half, exact(9, 10)],
    ),
  );
  return withChoice(thirds, 'step', properFraction('step', [half, exact(1, 100)]));
}

/** The witness for all its parameters. The instance shown has a₂ bidding the threshold. */
export function familyOf(witness: WitnessFamily): Domain<Numbers> {
  return showing(parametersOf(witness), (parameters) => {
    const instance = auctionAt(witness, parameters, witness.threshold(parameters));
    const [low, high] = bidsAround(witness, parameters);
    return [
      auctionPart(instance),
      numberPart('K′', exact(instance.slots)),
      numberPart('δ', deltaOf(parameters)),
      allocationPart('θ₁', instance, THETA_1),
      allocationPart('θ₂', instance, THETA_2),
      numberPart('low bid', low),
      numberPart('high bid', high),
      allocationPart('θ at the low bid', instance, runAt(witness, parameters, low)),
      allocationPart('θ at the high bid', instance, runAt(witness, parameters, high)),
    ];
  });
}
