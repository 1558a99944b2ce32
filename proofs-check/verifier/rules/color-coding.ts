import type Fraction from 'fraction.js';
import { type Auction, allGammas, rate, showSlots, withValue, workOut, worth } from '../auction.ts';
import { need, ONE, type ProofTrace, type Rule, show, total, ZERO } from '../proof-trace.ts';
import { bestAbove, readBase, readLongMemory, readShare, rounded } from './rounding.ts';

const THETA_1 = ['a1', 'a3', 'a2'];
const THETA_2 = ['a1', 'a2', 'a4'];

interface Example {
  readonly auction: Auction;
  readonly base: Fraction;
}

/** The example of section 4.3, with x at the printed threshold. */
function readExample(trace: ProofTrace): Example {
  const auction = readLongMemory(trace);
  const base = readBase(trace);
  const [second, third, gamma] = [
    auction.prominence(2),
    auction.prominence(3),
    auction.gamma('a1', 'a2'),
  ];
  trace.check(
    auction.slots === 3 && auction.ads.join() === 'a1,a2,a3,a4',
    'K = 3 and the ads a1 to a4',
  );
  const steps = [auction.gamma('a1', 'a3'), auction.gamma('a2', 'a4'), auction.gamma('a3', 'a2')];
  const arcs = allGammas(auction).filter((each) => each.gt(ZERO)).length;
  trace.check(
    arcs === 4 && steps.every((step) => step.equals(base)),
    'γ13 = γ24 = γ32 = 2^−τ, and γ12 is the only other',
  );
  trace.check(gamma.gt(base.pow(4)) && gamma.lte(base.pow(3)), 'γ12 has capacity 3');
  trace.check(
    second.gt(third) && second.mul(gamma).lt(third.mul(base.pow(2))),
    '1 < Λ2/Λ3 < 2^(2τ − φτ)',
  );
  const printed = (power: number): Fraction =>
    second.sub(third.mul(base.pow(power))).div(second.sub(third).mul(base.pow(2)));
  const worths = [printed(6).add(3), printed(4), ONE, ONE];
  trace.check(
    auction.ads.every((ad, index) => worth(auction, ad).equals(worths[index] ?? ZERO)),
    'the printed q·v, with x at the printed threshold',
  );
  return { auction, base };
}

function roundedWelfare(trace: ProofTrace, { auction, base }: Example, which: 1 | 2): Fraction {
  return workOut(
    trace,
    `rounded SW(θ${which})`,
    rounded(auction, base),
    which === 1 ? THETA_1 : THETA_2,
  );
}

/** q1v1 + Λ2·2^(−jτ) + Λ3·2^(−kτ), with x on one of the two terms. */
function printedWelfare(which: 1 | 2, j: number, k: number): Rule {
  return (trace) => {
    const { auction, base } = readExample(trace);
    const x = worth(auction, 'a2');
    const terms = [
      worth(auction, 'a1'),
      auction
        .prominence(2)
        .mul(base.pow(j))
        .mul(which === 1 ? x : ONE),
      auction
        .prominence(3)
        .mul(base.pow(k))
        .mul(which === 1 ? ONE : x),
    ];
    const formula = trace.note(
      `the printed formula = ${terms.map(show).join(' + ')}`,
      total(terms),
    );
    trace.asserts(
      `rounded SW(θ${which}) = the formula`,
      roundedWelfare(trace, { auction, base }, which),
      '=',
      formula,
    );
  };
}

/** The CTR of a2 at the two bids, under color coding on all slots with every coloring. */
function ratesAtBids(
  trace: ProofTrace,
  { auction, base }: Example,
  around?: Fraction,
): [Fraction, Fraction] {
  // Certificates of release 0.2.0 do not say it.
  if (trace.has('K′'))
    trace.check(trace.number('K′').equals(auction.slots), 'K′ = K: Approximation 1 is off');
  else trace.supposed.push('that color coding runs with K′ = K, so that Approximation 1 is off');
  const delta = readShare(trace, 'δ');
  need(around === undefined || delta.lte(base.pow(4)), 'δ ≤ 2^(−4τ), which keeps both θ1 and θ2');
  const [low, high] = [trace.number('low bid'), trace.number('high bid')];
  need(auction.ads.includes('a2'), 'an ad a2');
  trace.check(low.lt(high), 'the bid of a2 rises');
  if (around !== undefined)
    trace.check(low.lt(around) && around.lt(high), 'it passes the threshold');

  function rateAt(bid: Fraction): Fraction {
    const coarse = rounded(withValue(auction, 'a2', bid), base);
    const [best, ...tied] = bestAbove(coarse, delta);
    need(
      around === undefined || [best, ...tied].every(([top]) => top === 'a1'),
      'bids near the threshold, so that a1 stays in slot 1',
    );
    workOut(trace, `at ${show(bid)}, the best rounded SW above δ`, coarse, best);
    const clicks = trace.note(`CTR2${showSlots(best)}`, rate(auction, best, 'a2'));
    need(
      tied.every((slots) => rate(auction, slots, 'a2').equals(clicks)),
      'no tie to decide the CTR',
    );
    return clicks;
  }
  return [rateAt(low), rateAt(high)];
}

export const COLOR_CODING_RULES: Record<string, Rule> = {
  'color-coding-witness/welfare-1': printedWelfare(1, 4, 6),
  'color-coding-witness/welfare-2': printedWelfare(2, 1, 4),
  'color-coding-witness/rounded-ctr'(trace) {
    const { auction, base } = readExample(trace);
    const first = trace.note(
      'rounded CTR2(θ1) = Λ3·2^(−2τ)',
      rate(rounded(auction, base), THETA_1, 'a2'),
    );
    const second = trace.note(
      'rounded CTR2(θ2) = Λ2·2^(−3τ)',
      rate(rounded(auction, base), THETA_2, 'a2'),
    );
    trace.asserts('rounded CTR2(θ2) > rounded CTR2(θ1)', second, '>', first);
  },
  'color-coding-witness/threshold'(trace) {
    const example = readExample(trace);
    const [first, second] = [roundedWelfare(trace, example, 1), roundedWelfare(trace, example, 2)];
    trace.asserts('at the threshold, rounded SW(θ1) = rounded SW(θ2)', first, '=', second);
  },
  'color-coding-witness/ctr-falls'(trace) {
    const example = readExample(trace);
    const [low, high] = ratesAtBids(trace, example, example.auction.value('a2'));
    trace.asserts('CTR2 at the high bid < CTR2 at the low bid', high, '<', low);
  },
  'monotone/color-coding'(trace) {
    const [low, high] = ratesAtBids(trace, {
      auction: readLongMemory(trace),
      base: readBase(trace),
    });
    trace.asserts('monotonicity needs CTR2 at the high bid ≥ CTR2 at the low bid', high, '≥', low);
  },
};
