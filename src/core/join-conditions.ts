import { amountAt } from './amount.ts';
import { type Bound, boundAt } from './bound.ts';
import { halvesOf } from './chain.ts';
import type { Condition } from './condition.ts';
import { type Exact, formatExact } from './exact.ts';
import type { AnyGuarantee } from './guarantee.ts';
import { type AnyBounds, guaranteeAsMeant } from './guarantee-bounds.ts';
import { isBetter, maximises, type Problem, withSoundServices } from './problem.ts';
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

/** Why a threshold is not kept by the bound that takes it away, and the one that brings it back. */
function lossAt(middle: Problem, threshold: Exact, there: Bound, back: Bound): string | undefined {
  const returned = boundAt(back, boundAt(there, threshold));
  const whole = maximises(middle) ? returned.ceil() : returned.floor();
  const { idealWholeValue } = withSoundServices(middle);
  if (!isBetter(middle, threshold, idealWholeValue ? whole : returned)) return undefined;
  return `they take ${formatExact(threshold)} there and back to ${formatExact(returned)}`;
}

/** That the bounds of one link lose nothing at the threshold of the other. Otherwise NO and YES may mix. */
export function boundsDecide(first: AnyReduction, second: AnyReduction): Condition<Step>[] {
  const [early, late] = [guaranteeAsMeant(first), guaranteeAsMeant(second)];
  const hasBounds = (guarantee: AnyGuarantee): guarantee is AnyBounds =>
    guarantee.kind === undefined || guarantee.kind === 'bounds';

  if (early.kind === 'decision' && early.target !== undefined && hasBounds(late)) {
    const { target: threshold } = early;
    const miss = (step: Step): string | undefined => {
      const [before, after] = halvesOf(first, step);
      return lossAt(
        first.target,
        amountAt(threshold, before),
        late.forward.bound(after),
        late.back.bound(after),
      );
    };
    return [{ name: `bounds of ${second.id} that keep the threshold of ${first.id}`, miss }];
  }
  if (hasBounds(early) && late.kind === 'decision' && late.source !== undefined) {
    const { source: threshold } = late;
    const miss = (step: Step): string | undefined => {
      const [before, after] = halvesOf(first, step);
      return lossAt(
        first.target,
        amountAt(threshold, after),
        early.back.bound(before),
        early.forward.bound(before),
      );
    };
    return [{ name: `bounds of ${first.id} that keep the threshold of ${second.id}`, miss }];
  }
  return [];
}
