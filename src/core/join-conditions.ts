import { amountAt } from './amount.ts';
import { boundAt } from './bound.ts';
import { halvesOf } from './chain.ts';
import type { Condition } from './condition.ts';
import { formatExact } from './exact.ts';
import { guaranteeAsMeant } from './guarantee-bounds.ts';
import { isBetter, maximises, withSoundServices } from './problem.ts';
import type { AnyReduction, Step } from './reduction.ts';

// What the instance in the middle must meet, for two guarantees with thresholds to join.

/** That the threshold with which `first` ends is the one from which `second` starts. */
export function thresholdsFit(first: AnyReduction, second: AnyReduction): Condition<Step>[] {
  const [early, late] = [guaranteeAsMeant(first), guaranteeAsMeant(second)];
  const name = `thresholds of ${first.id} and ${second.id} that fit`;

  function miss(step: Step): string | undefined {
    const [before, after] = halvesOf(first, step);
    if (early.kind === 'decision' && late.kind === 'decision') {
      const [given, taken] = [
        early.target === undefined ? 'none' : formatExact(amountAt(early.target, before)),
        late.source === undefined ? 'none' : formatExact(amountAt(late.source, after)),
      ];
      return given === taken ? undefined : `they are ${given} and ${taken}`;
    }
    if (early.kind !== 'gap' || late.kind !== 'gap') return undefined;
    const middle = first.target;
    const isNarrower =
      isBetter(middle, amountAt(late.yes.source, after), amountAt(early.yes.target, before)) ||
      isBetter(middle, amountAt(early.no.target, before), amountAt(late.no.source, after));
    return isNarrower ? `the gap that ${second.id} needs is wider` : undefined;
  }

  const bothHave = early.kind === late.kind && (early.kind === 'decision' || early.kind === 'gap');
  return bothHave ? [{ name, miss }] : [];
}

/** That the bounds of `second` lose nothing at the threshold of `first`. Otherwise NO may become YES. */
export function boundsDecide(first: AnyReduction, second: AnyReduction): Condition<Step>[] {
  const [early, late] = [guaranteeAsMeant(first), second.guarantee];
  if (early.kind !== 'decision' || (late.kind !== undefined && late.kind !== 'bounds')) return [];
  const { target: amount } = early;
  const middle = withSoundServices(first.target);

  const miss = (step: Step): string | undefined => {
    const [before, after] = halvesOf(first, step);
    const threshold = amountAt(amount ?? 0, before);
    const reached = boundAt(late.forward.bound(after), threshold);
    const returned = boundAt(late.back.bound(after), reached);
    const whole = maximises(middle) ? returned.ceil() : returned.floor();
    if (!isBetter(middle, threshold, middle.idealWholeValue ? whole : returned)) return undefined;
    return `they take ${formatExact(threshold)} there and back to ${formatExact(returned)}`;
  };

  const name = `bounds of ${second.id} that keep the threshold of ${first.id}`;
  return amount === undefined ? [] : [{ name, miss }];
}
