import Fraction from 'fraction.js';
import {
  allAllocations,
  allBest,
  earnings,
  optimum,
  type Page,
  readPage,
  readSlots,
  seen,
  welfare,
  workOut,
} from '../auction.ts';
import { ONE, type ProofTrace, type Rule, total } from '../proof-trace.ts';
import { bestAbove, lastSlot, readBase, readLongMemory, readShare, rounded } from './rounding.ts';

const threshold: Rule = (trace) => {
  const page = readLongMemory(trace);
  const delta = readShare(trace, 'δ');
  const allowed = allAllocations(page).filter((slots) => {
    const last = lastSlot(slots);
    return last > 0 && seen(page, slots, last).gte(delta);
  });
  const kept = optimum(trace, 'SW(θ^δ) with Γ ≥ δ for its last ad', page, allowed);
  const promised = ONE.sub(delta).mul(optimum(trace, 'SW(θ*)', page));
  trace.asserts('SW(θ^δ) ≥ (1 − δ)·SW(θ*)', kept, '≥', promised);
};

const shiftedTail: Rule = (trace) => {
  const page = readLongMemory(trace);
  const delta = readShare(trace, 'δ');
  const slots = readSlots(trace, page, 'θ*');
  const best = workOut(trace, 'SW(θ*)', page, slots);
  trace.check(best.equals(optimum(trace, 'the optimum', page)), 'θ* is optimal');
  const last = slots.findIndex((_, index) => seen(page, slots, index + 1).lt(delta));
  trace.check(last > 0, `Γ falls below δ after slot l = ${last}`);
  const gauge = trace.note('Γ(l + 1)', seen(page, slots, last + 1));
  const tail = trace.note('the welfare below slot l', total(earnings(page, slots).slice(last)));
  trace.asserts('Γ(l + 1)·SW(θ*) ≥ the welfare below slot l', gauge.mul(best), '≥', tail);
};

const middleStep: Rule = (trace) => {
  const page = readLongMemory(trace);
  const [delta, base] = [readShare(trace, 'δ'), readBase(trace)];
  const [up, down] = [rounded(page, base), rounded(page, base, 1)];
  trace.write('SW↑ rounds each γ by ⌊·⌋, and SW↓ by ⌊·⌋ + 1. Ties go in favour of the proof.');
  const [found] = allBest(bestAbove(up, delta), (slots) => welfare(down, slots));
  const [unrounded] = allBest(bestAbove(page, delta), (slots) => welfare(down, slots).neg());
  workOut(trace, 'the best SW↑ above δ, at θ^δε', up, found);
  workOut(trace, 'the best SW above δ, at θ^δ', page, unrounded);
  const [left, right] = [
    workOut(trace, 'SW↓(θ^δε)', down, found),
    workOut(trace, 'SW↓(θ^δ)', down, unrounded),
  ];
  trace.asserts('SW↓(θ^δε) ≥ SW↓(θ^δ)', left, '≥', right);
};

/** The promise exceeds the optimum, so it does not matter what the algorithm returns. */
function promisesTooMuch(trace: ProofTrace, page: Page, kept: Fraction): void {
  const ads = page.ads.length;
  const share = new Fraction(ads.toString(2).length - 1, 2 * Math.min(ads, page.slots));
  const ratio = trace.note('the printed ratio, with ⌊log N⌋ for log N', kept.mul(share));
  trace.check(ratio.gt(ONE), 'that ratio is above 1');
  const reached = workOut(trace, 'SW(θ)', page, readSlots(trace, page, 'θ'));
  trace.asserts('SW(θ) ≥ ratio·SW(θ*)', reached, '≥', ratio.mul(optimum(trace, 'SW(θ*)', page)));
}

export const APPROXIMATION_RULES: Record<string, Rule> = {
  'prop-3/threshold': threshold,
  'prop-3/shifted-tail': shiftedTail,
  'prop-4/middle-step': middleStep,
  'color-coding-ratio/log'(trace) {
    const page = readLongMemory(trace);
    promisesTooMuch(
      trace,
      page,
      ONE.sub(readShare(trace, 'δ')).mul(ONE.sub(readShare(trace, 'ε'))),
    );
  },
  'window-color-coding/log'(trace) {
    const page = readPage(trace);
    trace.check(!page.reset, 'no reset');
    promisesTooMuch(trace, page, ONE);
  },
};
