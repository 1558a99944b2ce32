import type Fraction from 'fraction.js';
import {
  allAllocations,
  allBest,
  allGammas,
  optimum,
  type Page,
  rate,
  readPage,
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

function readComplete(trace: ProofTrace): Page {
  const page = readPage(trace);
  trace.check(
    !page.reset && allGammas(page).every((gamma) => gamma.gt(ZERO)),
    'γmin > 0, no reset',
  );
  trace.check(page.slots % 2 === 0 && page.ads.length >= 2, 'K even, N ≥ 2');
  return page;
}

function isPacking(slots: Slots): boolean {
  return slots.every((ad, index) => (ad === null) === (slots[index ^ 1] === null));
}

/** Each block's welfare on its own, with its ads in this order. */
function blockWeights(page: Page, slots: Slots): Fraction[] {
  return slots.flatMap((upper, index) => {
    const lower = slots[index + 1] ?? null;
    if (index % 2 === 1 || upper === null || lower === null) return [];
    const below = page
      .prominence(index + 2)
      .mul(page.gamma(upper, lower))
      .mul(worth(page, lower));
    return [
      page
        .prominence(index + 1)
        .mul(worth(page, upper))
        .add(below),
    ];
  });
}

function weigh(trace: ProofTrace, name: string, page: Page, slots: Slots): Fraction {
  const weights = blockWeights(page, slots);
  return trace.note(
    `${name} = ${showSlots(slots)}: ${weights.map(show).join(' + ') || 0}`,
    total(weights),
  );
}

function heaviest(page: Page): [Slots, ...Slots[]] {
  return allBest(allAllocations(page).filter(isPacking), (slots) =>
    total(blockWeights(page, slots)),
  );
}

function readPacking(
  trace: ProofTrace,
  page: Page,
): { weight: Fraction; reached: Fraction; factor: Fraction } {
  const slots = readSlots(trace, page, 'allocation');
  trace.check(isPacking(slots), 'each block is full or empty');
  const swapped = blockWeights(
    page,
    slots.map((_, index) => slots[index ^ 1] ?? null),
  );
  trace.check(
    blockWeights(page, slots).every((weight, block) => weight.gte(swapped[block] ?? ZERO)),
    'each pair is in its better order',
  );
  const least = greatest(allGammas(page).map((gamma) => gamma.neg())).neg();
  const factor = trace.note('γmin^c', least.pow(Math.min(page.window, page.slots - 1)));
  return {
    weight: weigh(trace, 'W(θ_S)', page, slots),
    reached: workOut(trace, 'SW(θ)', page, slots),
    factor,
  };
}

/** Theorem 6's v1, v2 ≫ v3, v4: they are greater, and by enough to fix the blocks. */
function needLeaders(page: Page, packings: readonly Slots[]): void {
  const rival = greatest([page.value('a3'), page.value('a4')]);
  need(page.value('a1').gt(rival) && page.value('a2').gt(rival), 'v1, v2 > v3, v4');
  need(
    packings.every((slots) => slots.slice(0, 2).sort().join() === 'a1,a2'),
    'every heaviest packing to have a1 and a2 in the first block',
  );
}

/** The CTR of a4 at the two bids, when the heaviest packing is taken. */
function ratesAtBids(trace: ProofTrace, page: Page, around?: Fraction): [Fraction, Fraction] {
  const [low, high, ...rest] = list(trace.take('bids'), 'bids').map((bid) =>
    fraction(bid, 'a bid'),
  );
  need(
    low !== undefined && high !== undefined && rest.length === 0 && page.ads.includes('a4'),
    'two bids of an ad a4',
  );
  trace.check(low.lt(high), `the bid of a4 rises from ${show(low)} to ${show(high)}`);
  if (around !== undefined)
    trace.check(low.lt(around) && around.lt(high), 'it passes the threshold');

  function rateAt(bid: Fraction): Fraction {
    const bidding = withValue(page, 'a4', bid);
    const [best, ...tied] = heaviest(bidding);
    if (around !== undefined) needLeaders(bidding, [best, ...tied]);
    weigh(trace, `at ${show(bid)}, W(θ_S*)`, bidding, best);
    const clicks = trace.note('CTR4', rate(page, best, 'a4'));
    need(
      tied.every((slots) => rate(page, slots, 'a4').equals(clicks)),
      'no tie to decide the CTR',
    );
    return clicks;
  }
  return [rateAt(low), rateAt(high)];
}

const printedThreshold: Rule = (trace) => {
  const page = readComplete(trace);
  const [third, fourth] = [page.prominence(3), page.prominence(4)];
  trace.check(
    page.window === 1 && page.slots === 4 && page.ads.join() === 'a1,a2,a3,a4',
    'window 1, K = 4 and the ads a1 to a4',
  );
  need(
    page.ads.every((ad) => page.quality(ad).equals(ONE)),
    'every q = 1',
  );
  trace.check(page.gamma('a1', 'a2').mul(page.gamma('a2', 'a1')).equals(ONE), 'γ12 = γ21 = 1');
  const [inThird, inFourth] = [
    third.mul(page.gamma('a2', 'a4')),
    fourth.mul(page.gamma('a3', 'a4')),
  ];
  trace.check(
    page.gamma('a1', 'a4').equals(page.gamma('a2', 'a4')) && inThird.lt(inFourth),
    'Λ3·γz4 < Λ4·γ34',
  );
  const threshold = fourth.mul(page.gamma('a4', 'a3')).div(third.sub(third.mul(inFourth)));
  const [low, high] = ratesAtBids(trace, page, trace.note('Λ4·γ43/(Λ3 − Λ3·Λ4·γ34)', threshold));
  trace.asserts('CTR4 at the low bid = Λ4·γ34', low, '=', inFourth);
  trace.asserts('CTR4 at the high bid = Λ3·γz4', high, '=', inThird);
};

export const PACKING_RULES: Record<string, Rule> = {
  'thm-5/optimum'(trace) {
    const page = readComplete(trace);
    const weight = weigh(trace, 'W(θ_S*)', page, heaviest(page)[0]);
    trace.asserts('W(θ_S*) ≥ SW(θ*)', weight, '≥', optimum(trace, 'SW(θ*)', page));
  },
  'thm-5/weight'(trace) {
    const { weight, reached, factor } = readPacking(trace, readComplete(trace));
    trace.asserts('SW(θ) ≥ γmin^c·W(θ_S)', reached, '≥', factor.mul(weight));
  },
  'thm-5/ratio'(trace) {
    const page = readComplete(trace);
    const { weight, reached, factor } = readPacking(trace, page);
    const most = weigh(trace, 'W(θ_S*)', page, heaviest(page)[0]);
    const alpha = trace.note('α', most.equals(ZERO) ? ONE : weight.div(most));
    trace.asserts(
      'SW(θ) ≥ α·γmin^c·SW(θ*)',
      reached,
      '≥',
      alpha.mul(factor).mul(optimum(trace, 'SW(θ*)', page)),
    );
  },
  'thm-6/threshold': printedThreshold,
  'monotone/set-packing'(trace) {
    const [low, high] = ratesAtBids(trace, readComplete(trace));
    trace.asserts('monotonicity needs CTR4 at the high bid ≥ CTR4 at the low bid', high, '≥', low);
  },
};
