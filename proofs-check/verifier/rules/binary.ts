import Fraction from 'fraction.js';
import {
  allGammas,
  earnings,
  optimum,
  type Page,
  readPage,
  readSlots,
  type Slots,
  workOut,
} from '../auction.ts';
import { ONE, type ProofTrace, type Rule, ZERO } from '../proof-trace.ts';

function readBinary(trace: ProofTrace, reset: boolean): Page {
  const page = readPage(trace);
  const isBinary = allGammas(page).every((gamma) => gamma.equals(ZERO) || gamma.equals(ONE));
  trace.check(
    isBinary && page.window === 1 && page.reset === reset,
    `γ in {0, 1}, window 1, ${reset ? 'reset' : 'no reset'}`,
  );
  return page;
}

/** The index of the upper ad of each pair with γ = 0. */
function zeroPairs(page: Page, slots: Slots): number[] {
  return slots.flatMap((upper, index) => {
    const lower = slots[index + 1] ?? null;
    return upper !== null && lower !== null && page.gamma(upper, lower).equals(ZERO) ? [index] : [];
  });
}

const blankUpper: Rule = (trace) => {
  const page = readBinary(trace, true);
  const slots = readSlots(trace, page, 'solution');
  const blanked = slots.map((ad, index) => (zeroPairs(page, slots).includes(index) ? null : ad));
  const [before, after] = [
    workOut(trace, 'SW(θ)', page, slots),
    workOut(trace, 'SW(θ′)', page, blanked),
  ];
  trace.asserts('SW(θ) = SW(θ′)', before, '=', after);
};

const firstPair: Rule = (trace) => {
  const page = readBinary(trace, true);
  const slots = readSlots(trace, page, 'solution');
  const [upper = -1] = zeroPairs(page, slots);
  trace.check(upper >= 0, `the first pair with γ = 0 starts in slot ${upper + 1}`);
  const blanked = slots.with(upper, null);
  workOut(trace, 'SW(θ)', page, slots);
  workOut(trace, 'SW(θ″)', page, blanked);
  trace.asserts('the upper ad adds 1 in θ', earnings(page, slots)[upper] ?? ZERO, '=', ONE);
  trace.asserts('the lower ad adds 1 in θ″', earnings(page, blanked)[upper + 1] ?? ZERO, '=', ONE);
};

function gammaMin(trace: ProofTrace, slots: Fraction): Fraction {
  trace.check(slots.d === 1n && slots.gte(2), 'K ≥ 2');
  return trace.note('γmin = 1/(K − 1)', ONE.div(slots.sub(ONE)));
}

/** Theorem 4's two auctions, and one allocation's welfare in each. */
function readPair(
  trace: ProofTrace,
  full: boolean,
): {
  page: Page;
  raised: Page;
  least: Fraction;
  zeros: number;
  binary: Fraction;
  complete: Fraction;
} {
  const page = readBinary(trace, false);
  const least = gammaMin(trace, new Fraction(page.slots));
  const raised: Page = {
    ...page,
    gamma: (from, ad) => (page.gamma(from, ad).equals(ZERO) ? least : ONE),
  };
  const slots = readSlots(trace, page, 'targetSolution');
  if (full) trace.check(!slots.includes(null), 'no empty slot');
  const [binary, complete] = [
    workOut(trace, 'SW_B(θ)', page, slots),
    workOut(trace, 'SW_γ(θ)', raised, slots),
  ];
  return { page, raised, least, zeros: zeroPairs(page, slots).length, binary, complete };
}

export const BINARY_RULES: Record<string, Rule> = {
  'lemma-1/blank-upper': blankUpper,
  'lemma-1/first-pair': firstPair,
  'thm-4/factor-two'(trace) {
    const { binary, complete } = readPair(trace, false);
    trace.asserts('SW_γ(θ) ≤ 2·SW_B(θ)', complete, '≤', binary.mul(2));
  },
  'thm-4/pair-count'(trace) {
    const { page, least, zeros, binary, complete } = readPair(trace, true);
    const counted = ONE.add(trace.note('P', new Fraction(page.slots - 1 - zeros)));
    trace.asserts('SW_B(θ) = 1 + P', binary, '=', counted);
    trace.asserts(
      'SW_γ(θ) = 1 + P + (K − 1 − P)·γmin',
      complete,
      '=',
      counted.add(least.mul(zeros)),
    );
  },
  'thm-4/two-cases'(trace) {
    const { page, raised, zeros, binary } = readPair(trace, true);
    trace.check(
      binary.equals(optimum(trace, 'SW(θ_B*)', page)),
      'θ is optimal in the binary auction',
    );
    const relation = zeros === 0 ? '=' : '<';
    const words = `with ${zeros} pairs of γ = 0, SW(θ_B*) ${relation} SW(θ_γ*)`;
    trace.asserts(words, binary, relation, optimum(trace, 'SW(θ_γ*)', raised));
  },
  'thm-4/gamma-range'(trace) {
    trace.asserts('γmin < 1', gammaMin(trace, trace.number('K')), '<', ONE);
  },
};
