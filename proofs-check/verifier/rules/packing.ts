import type Fraction from 'fraction.js';
import {
  type Auction,
  allAllocations,
  allBest,
  allGammas,
  optimum,
  rate,
  readAuction,
  readSlots,
  type Slots,
  showSlots,
  withValue,
  workOut,
  worth,
} from '../auction.ts';
import {
  fraction,
  greatest,
  list,
  need,
  ONE,
  type ProofTrace,
  type Rule,
  show,
  total,
  ZERO,
} from '../proof-trace.ts';

// A packing is written as the allocation that it gives: each block of two slots is full or empty.

function readComplete(trace: ProofTrace): Auction {
  const auction = readAuction(trace);
  trace.check(
    !auction.reset && allGammas(auction).every((gamma) => gamma.gt(ZERO)),
    'γmin > 0, no reset',
  );
  trace.check(auction.slots % 2 === 0 && auction.ads.length >= 2, 'K even, N ≥ 2');
  return auction;
}

function isPacking(slots: Slots): boolean {
  return slots.every((ad, index) => (ad === null) === (slots[index ^ 1] === null));
}

/** Each block's welfare on its own, with its ads in this order. */
function blockWeights(auction: Auction, slots: Slots): Fraction[] {
  return slots.flatMap((upper, index) => {
    const lower = slots[index + 1] ?? null;
    if (index % 2 === 1 || upper === null || lower === null) return [];
    const below = auction
      .prominence(index + 2)
      .mul(auction.gamma(upper, lower))
      .mul(worth(auction, lower));
    return [
      auction
        .prominence(index + 1)
        .mul(worth(auction, upper))
        .add(below),
    ];
  });
}

function weigh(trace: ProofTrace, name: string, auction: Auction, slots: Slots): Fraction {
  const weights = blockWeights(auction, slots);
  return trace.note(
    `${name} = ${showSlots(slots)}: ${weights.map(show).join(' + ') || 0}`,
    total(weights),
  );
}

function heaviest(auction: Auction): [Slots, ...Slots[]] {
  return allBest(allAllocations(auction).filter(isPacking), (slots) =>
    total(blockWeights(auction, slots)),
  );
}

function readPacking(
  trace: ProofTrace,
  auction: Auction,
): { weight: Fraction; reached: Fraction; factor: Fraction } {
  const slots = readSlots(trace, auction, 'allocation');
  trace.check(isPacking(slots), 'each block is full or empty');
  const swapped = blockWeights(
    auction,
    slots.map((_, index) => slots[index ^ 1] ?? null),
  );
  trace.check(
    blockWeights(auction, slots).every((weight, block) => weight.gte(swapped[block] ?? ZERO)),
    'each pair is in its better order',
  );
  const least = greatest(allGammas(auction).map((gamma) => gamma.neg())).neg();
  const factor = trace.note('γmin^c', least.pow(auction.window));
  return {
    weight: weigh(trace, 'W(θ_S)', auction, slots),
    reached: workOut(trace, 'SW(θ)', auction, slots),
    factor,
  };
}

/** Theorem 6's v1, v2 ≫ v3, v4: they are greater, and by enough to fix the blocks. */
function needLeaders(auction: Auction, packings: readonly Slots[]): void {
  const rival = greatest([auction.value('a3'), auction.value('a4')]);
  need(auction.value('a1').gt(rival) && auction.value('a2').gt(rival), 'v1, v2 > v3, v4');
  need(
    packings.every((slots) => slots.slice(0, 2).sort().join() === 'a1,a2'),
    'every heaviest packing to have a1 and a2 in the first block',
  );
}

/** The CTR of a4 at the two bids, when the heaviest packing is taken. */
function ratesAtBids(trace: ProofTrace, auction: Auction, around?: Fraction): [Fraction, Fraction] {
  const [low, high, ...rest] = list(trace.take('bids'), 'bids').map((bid) =>
    fraction(bid, 'a bid'),
  );
  need(
    low !== undefined && high !== undefined && rest.length === 0 && auction.ads.includes('a4'),
    'two bids of an ad a4',
  );
  trace.check(low.lt(high), `the bid of a4 rises from ${show(low)} to ${show(high)}`);
  if (around !== undefined)
    trace.check(low.lt(around) && around.lt(high), 'it passes the threshold');

  function rateAt(bid: Fraction): Fraction {
    const bidding = withValue(auction, 'a4', bid);
    const [best, ...tied] = heaviest(bidding);
    if (around !== undefined) needLeaders(bidding, [best, ...tied]);
    weigh(trace, `at ${show(bid)}, W(θ_S*)`, bidding, best);
    const clicks = trace.note('CTR4', rate(auction, best, 'a4'));
    need(
      tied.every((slots) => rate(auction, slots, 'a4').equals(clicks)),
      'no tie to decide the CTR',
    );
    return clicks;
  }
  return [rateAt(low), rateAt(high)];
}

const printedThreshold: Rule = (trace) => {
  const auction = readComplete(trace);
  const [third, fourth] = [auction.prominence(3), auction.prominence(4)];
  trace.check(
    auction.window === 1 && auction.slots === 4 && auction.ads.join() === 'a1,a2,a3,a4',
    'window 1, K = 4 and the ads a1 to a4',
  );
  need(
    auction.ads.every((ad) => auction.quality(ad).equals(ONE)),
    'every q = 1',
  );
  trace.check(
    auction.gamma('a1', 'a2').mul(auction.gamma('a2', 'a1')).equals(ONE),
    'γ12 = γ21 = 1',
  );
  const [inThird, inFourth] = [
    third.mul(auction.gamma('a2', 'a4')),
    fourth.mul(auction.gamma('a3', 'a4')),
  ];
  trace.check(
    auction.gamma('a1', 'a4').equals(auction.gamma('a2', 'a4')) && inThird.lt(inFourth),
    'Λ3·γz4 < Λ4·γ34',
  );
  const threshold = fourth.mul(auction.gamma('a4', 'a3')).div(third.sub(third.mul(inFourth)));
  const [low, high] = ratesAtBids(trace, auction, trace.note('Λ4·γ43/(Λ3 − Λ3·Λ4·γ34)', threshold));
  trace.asserts('CTR4 at the low bid = Λ4·γ34', low, '=', inFourth);
  trace.asserts('CTR4 at the high bid = Λ3·γz4', high, '=', inThird);
};

export const PACKING_RULES: Record<string, Rule> = {
  'thm-5/optimum'(trace) {
    const auction = readComplete(trace);
    const weight = weigh(trace, 'W(θ_S*)', auction, heaviest(auction)[0]);
    trace.asserts('W(θ_S*) ≥ SW(θ*)', weight, '≥', optimum(trace, 'SW(θ*)', auction));
  },
  'thm-5/weight'(trace) {
    const { weight, reached, factor } = readPacking(trace, readComplete(trace));
    trace.asserts('SW(θ) ≥ γmin^c·W(θ_S)', reached, '≥', factor.mul(weight));
  },
  'thm-5/ratio'(trace) {
    const auction = readComplete(trace);
    const { weight, reached, factor } = readPacking(trace, auction);
    const most = weigh(trace, 'W(θ_S*)', auction, heaviest(auction)[0]);
    const alpha = trace.note('α', most.equals(ZERO) ? ONE : weight.div(most));
    trace.asserts(
      'SW(θ) ≥ α·γmin^c·SW(θ*)',
      reached,
      '≥',
      alpha.mul(factor).mul(optimum(trace, 'SW(θ*)', auction)),
    );
  },
  'thm-6/threshold': printedThreshold,
  'monotone/set-packing'(trace) {
    const [low, high] = ratesAtBids(trace, readComplete(trace));
    trace.asserts('monotonicity needs CTR4 at the high bid ≥ CTR4 at the low bid', high, '≥', low);
  },
};
