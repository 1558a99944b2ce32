import type Fraction from 'fraction.js';
import { allGammas, type Page, rate, showSlots, withValue, workOut, worth } from '../auction.ts';
import { need, ONE, type ProofTrace, type Rule, show, total, ZERO } from '../proof-trace.ts';
import { bestAbove, readBase, readLongMemory, readShare, rounded } from './rounding.ts';

const THETA_1 = ['a1', 'a3', 'a2'];
const THETA_2 = ['a1', 'a2', 'a4'];

interface Example {
  readonly page: Page;
  readonly base: Fraction;
}

/** The example of section 4.3, with x at the printed threshold. */
function readExample(trace: ProofTrace): Example {
  const page = readLongMemory(trace);
  const base = readBase(trace);
  const [second, third, gamma] = [page.prominence(2), page.prominence(3), page.gamma('a1', 'a2')];
  trace.check(page.slots === 3 && page.ads.join() === 'a1,a2,a3,a4', 'K = 3 and the ads a1 to a4');
  const steps = [page.gamma('a1', 'a3'), page.gamma('a2', 'a4'), page.gamma('a3', 'a2')];
  const arcs = allGammas(page).filter((each) => each.gt(ZERO)).length;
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
    page.ads.every((ad, index) => worth(page, ad).equals(worths[index] ?? ZERO)),
    'the printed q·v, with x at the printed threshold',
  );
  return { page, base };
}

function roundedWelfare(trace: ProofTrace, { page, base }: Example, which: 1 | 2): Fraction {
  return workOut(
    trace,
    `rounded SW(θ${which})`,
    rounded(page, base),
    which === 1 ? THETA_1 : THETA_2,
  );
}

/** q1v1 + Λ2·2^(−jτ) + Λ3·2^(−kτ), with x on one of the two terms. */
function printedWelfare(which: 1 | 2, j: number, k: number): Rule {
  return (trace) => {
    const { page, base } = readExample(trace);
    const x = worth(page, 'a2');
    const terms = [
      worth(page, 'a1'),
      page
        .prominence(2)
        .mul(base.pow(j))
        .mul(which === 1 ? x : ONE),
      page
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
      roundedWelfare(trace, { page, base }, which),
      '=',
      formula,
    );
  };
}

/** The CTR of a2 at the two bids, under color coding on all slots with every coloring. */
function ratesAtBids(
  trace: ProofTrace,
  { page, base }: Example,
  around?: Fraction,
): [Fraction, Fraction] {
  const delta = readShare(trace, 'δ');
  need(around === undefined || delta.lte(base.pow(4)), 'δ ≤ 2^(−4τ), which keeps both θ1 and θ2');
  const [low, high] = [trace.number('low bid'), trace.number('high bid')];
  need(page.ads.includes('a2'), 'an ad a2');
  trace.check(low.lt(high), 'the bid of a2 rises');
  if (around !== undefined)
    trace.check(low.lt(around) && around.lt(high), 'it passes the threshold');

  function rateAt(bid: Fraction): Fraction {
    const coarse = rounded(withValue(page, 'a2', bid), base);
    const [best, ...tied] = bestAbove(coarse, delta);
    need(
      around === undefined || [best, ...tied].every(([top]) => top === 'a1'),
      'bids near the threshold, so that a1 stays in slot 1',
    );
    workOut(trace, `at ${show(bid)}, the best rounded SW above δ`, coarse, best);
    const clicks = trace.note(`CTR2${showSlots(best)}`, rate(page, best, 'a2'));
    need(
      tied.every((slots) => rate(page, slots, 'a2').equals(clicks)),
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
    const { page, base } = readExample(trace);
    const first = trace.note(
      'rounded CTR2(θ1) = Λ3·2^(−2τ)',
      rate(rounded(page, base), THETA_1, 'a2'),
    );
    const second = trace.note(
      'rounded CTR2(θ2) = Λ2·2^(−3τ)',
      rate(rounded(page, base), THETA_2, 'a2'),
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
    const [low, high] = ratesAtBids(trace, example, example.page.value('a2'));
    trace.asserts('CTR2 at the high bid < CTR2 at the low bid', high, '<', low);
  },
  'monotone/color-coding'(trace) {
    const [low, high] = ratesAtBids(trace, { page: readLongMemory(trace), base: readBase(trace) });
    trace.asserts('monotonicity needs CTR2 at the high bid ≥ CTR2 at the low bid', high, '≥', low);
  },
};
