import { type Assertion, compare } from '../../src/core/assertion.ts';
import type { Requirement } from '../../src/core/condition.ts';
import type { CasePart, Domain } from '../../src/core/domain.ts';
import { type Exact, formatExact, isZero } from '../../src/core/exact.ts';
import { at } from '../../src/core/lists.ts';
import { allocationToJson, describeAllocation } from '../../src/problems/auction/files/describe.ts';
import {
  type SlotAdSpace,
  slotAdAuctions,
} from '../../src/problems/auction/generators/slot-ad-domain.ts';
import type { SlotAdAuction } from '../../src/problems/auction/model.ts';
import { slotAd } from '../../src/problems/auction/problems.ts';
import { bruteForce } from '../../src/solvers/brute-force.ts';
import { relaxedOptimum } from '../../src/solvers/milp/relaxation.ts';
import { paperIlp, type Run } from './paper-ilp.ts';

export type SlotAdCase = { instance: SlotAdAuction };

/** A proven optimum of the relaxation of the paper's ILP. */
export interface RelaxedPoint {
  /** The variables that are not 0. */
  readonly support: readonly (Run & { readonly share: Exact })[];
  readonly value: Exact;
}

// A counterexample's point is asked for again when it is shown.
const solved = new WeakMap<SlotAdAuction, RelaxedPoint | undefined>();

function solve(auction: SlotAdAuction): RelaxedPoint | undefined {
  const { model, runs } = paperIlp(auction);
  const optimum = relaxedOptimum(model);
  if (optimum === undefined) return undefined;
  const shares = runs.map((run, variable) => ({ ...run, share: at(optimum.point, variable) }));
  return { support: shares.filter(({ share }) => !isZero(share)), value: optimum.value };
}

function relaxedPoint(auction: SlotAdAuction): RelaxedPoint | undefined {
  if (!solved.has(auction)) solved.set(auction, solve(auction));
  return solved.get(auction);
}

/** Where HiGHS's answer is not confirmed exactly nothing is asserted, so the case is not counted. */
export function aboutRelaxedPoint(
  assert: (auction: SlotAdAuction, point: RelaxedPoint) => Assertion[],
): (testCase: SlotAdCase) => Assertion[] {
  return ({ instance }) => {
    const point = relaxedPoint(instance);
    return point === undefined ? [] : assert(instance, point);
  };
}

export const hasNoGap = aboutRelaxedPoint((auction, { value }) => [
  compare('value of x', value, '≤', 'SW(θ*)', bruteForce(slotAd, auction).value),
]);

export const enoughAds: Requirement<SlotAdCase> = {
  name: 'N ≥ K, or reset',
  holds: ({ instance }) => instance.reset || instance.ads.length >= instance.slots,
};

/** In JSON, `ads` stand in the slots that end with `slot`. A variable that is not listed is 0. */
function pointPart(auction: SlotAdAuction, { support }: RelaxedPoint): CasePart {
  const listed = support.map(({ slot, occupants, share }) => {
    const top = slot + 2 - occupants.length;
    const where = top > slot ? `slot ${top}` : `slots ${top}–${slot + 1}`;
    return `${formatExact(share)} on ${describeAllocation(auction, occupants)} in ${where}`;
  });
  const json = support.map(({ slot, occupants, share }) => ({
    slot: slot + 1,
    ads: allocationToJson(auction, occupants),
    value: formatExact(share),
  }));
  return { name: 'point', text: `x = ${listed.join('; ')}; else 0`, json };
}

/** Auctions whose counterexamples also show the relaxation's optimal point x. */
function relaxed(all: SlotAdSpace, drawn: SlotAdSpace = all): Domain<SlotAdCase> {
  const domain = slotAdAuctions(all, drawn);
  return {
    ...domain,
    parts(testCase) {
      const point = relaxedPoint(testCase.instance);
      return [...domain.parts(testCase), ...(point ? [pointPart(testCase.instance, point)] : [])];
    },
  };
}

// Gaps are rare among auctions at large. They come where slots compete for an ad with γ > 0, and
// each variant needs a few ads and slots before it has one.
const printed = { rules: [{ window: 1, reset: false }], senders: 1 } as const;

export const RELAXED = {
  printed: relaxed(
    { ...printed, ads: [1, 4], slots: [1, 3] },
    { ...printed, ads: [4, 5], slots: [3, 4] },
  ),
  reset: relaxed({ rules: [{ window: 1, reset: true }], ads: [4, 4], slots: [4, 4], senders: 2 }),
  windowTwo: relaxed({
    rules: [{ window: 2, reset: false }],
    ads: [5, 5],
    slots: [4, 4],
    senders: 2,
  }),
};
