import { amountAt, lineAt } from './amount.ts';
import { boundAt, composeBounds } from './bound.ts';
import { halvesOf } from './chain.ts';
import { type Exact, toExact } from './exact.ts';
import type { Amount, AnyGuarantee, DecisionGuarantee, Line, Thresholds } from './guarantee.ts';
import { type AnyBounds, boundsOf, guaranteeAsMeant } from './guarantee-bounds.ts';
import type { AnyReduction, Step } from './reduction.ts';

type Bars = Partial<Thresholds<unknown, unknown>>;

type AnyDecision = DecisionGuarantee<unknown, unknown>;

function chainedLine(
  first: AnyReduction,
  ...lines: [Line<unknown, unknown>, Line<unknown, unknown>]
): Line<unknown, unknown> {
  function whole(step: Step): { slope: Exact; offset: Exact } {
    const [early, late] = halvesOf(first, step);
    const [inner, outer] = [lineAt(lines[0], early), lineAt(lines[1], late)];
    return {
      slope: outer.slope.mul(inner.slope),
      offset: outer.slope.mul(inner.offset).add(outer.offset),
    };
  }
  return { slope: (step) => whole(step).slope, offset: (step) => whole(step).offset };
}

/** The outer thresholds. */
function chainedBars<B extends Bars>(first: AnyReduction, early: B, late: B): B {
  const inHalf = (half: 0 | 1, amount?: Amount<unknown, unknown>): typeof amount =>
    amount === undefined ? undefined : (step) => amountAt(amount, halvesOf(first, step)[half]);
  return { source: inHalf(0, early.source), target: inHalf(1, late.target) } as B;
}

/** An `optimum` link maps only optimal solutions well, and a witness need not be one. */
function chainedWitnesses(early: AnyDecision, late: AnyGuarantee): AnyDecision['witnesses'] {
  if (early.witnesses === undefined) {
    if (late.kind === 'decision') return late.witnesses;
    return late.kind === 'optimum' ? 'optimal' : undefined;
  }
  return late.kind === 'optimum' || late.kind === 'affine' ? early.witnesses : 'none';
}

/** A decision, carried on by a reduction that says where each value goes. */
function carriedDecision(
  first: AnyReduction,
  early: AnyDecision,
  late: AnyGuarantee,
): AnyGuarantee | undefined {
  const { source, target } = early;
  const isLine = late.kind === 'affine' || late.kind === 'optimum';
  const isBounds = late.kind === undefined || late.kind === 'bounds';
  if (target === undefined || !(isLine || isBounds)) return undefined;
  return {
    kind: 'decision',
    ...chainedBars<Bars>(first, { source }, {}),
    witnesses: chainedWitnesses(early, late),
    target(step) {
      const [before, after] = halvesOf(first, step);
      return boundAt(
        isLine ? lineAt(late, after) : late.forward.bound(after),
        amountAt(target, before),
      );
    },
  };
}

/** A decision about the middle instance, as one about the source. */
function decisionPulledBack(first: AnyReduction, late: AnyDecision): AnyGuarantee | undefined {
  const [bounds, { source, target, witnesses }] = [boundsOf(first), late];
  if (bounds === undefined || source === undefined) return undefined;
  return {
    kind: 'decision',
    ...chainedBars<Bars>(first, {}, { target }),
    witnesses,
    source(step) {
      const [before, after] = halvesOf(first, step);
      return boundAt(bounds.back.bound(before), amountAt(source, after));
    },
  };
}

function chainedBounds(first: AnyReduction, early: AnyBounds, late: AnyBounds): AnyBounds {
  return {
    forward: {
      formula: `${early.forward.formula}; then ${late.forward.formula}`,
      bound(step) {
        const [before, after] = halvesOf(first, step);
        return composeBounds(early.forward.bound(before), late.forward.bound(after));
      },
    },
    back: {
      formula: `${late.back.formula}; then ${early.back.formula}`,
      bound(step) {
        const [before, after] = halvesOf(first, step);
        return composeBounds(late.back.bound(after), early.back.bound(before));
      },
    },
  };
}

/** What `first` and then `second` promise. Nothing where no rule joins their kinds. */
export function joinGuarantees(
  first: AnyReduction,
  second: AnyReduction,
): AnyGuarantee | undefined {
  const [early, late] = [guaranteeAsMeant(first), guaranteeAsMeant(second)];
  const carried = early.kind === 'decision' && carriedDecision(first, early, late);
  if (carried) return carried;
  const pulledBack = late.kind === 'decision' && decisionPulledBack(first, late);
  if (pulledBack) return pulledBack;
  if (early.kind === 'strict' && late.kind === 'strict') return early;
  if (early.kind === 'l-reduction' && late.kind === 'l-reduction') {
    const product = (name: 'alpha' | 'beta'): Exact =>
      toExact(early[name]).mul(toExact(late[name]));
    return { kind: 'l-reduction', alpha: product('alpha'), beta: product('beta') };
  }
  if (early.kind === 'decision' && late.kind === 'decision') {
    return {
      kind: 'decision',
      ...chainedBars<Bars>(first, early, late),
      witnesses: chainedWitnesses(early, late),
    };
  }
  if (early.kind === 'gap' && late.kind === 'gap') {
    return {
      kind: 'gap',
      yes: chainedBars(first, early.yes, late.yes),
      no: chainedBars(first, early.no, late.no),
    };
  }
  if (
    (early.kind === 'affine' || early.kind === 'optimum') &&
    (late.kind === 'affine' || late.kind === 'optimum')
  ) {
    return {
      kind: early.kind === late.kind ? early.kind : 'optimum',
      ...chainedLine(first, early, late),
    };
  }
  const [before, after] = [boundsOf(first), boundsOf(second)];
  return before && after && chainedBounds(first, before, after);
}
