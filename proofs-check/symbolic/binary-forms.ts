import { resetToNoReset } from '../../reductions/reset-to-no-reset.ts';
import { blankLowerAds } from '../../reductions/window-k-to-1.ts';
import { applyReduction, type Step } from '../../src/core/reduction.ts';
import type { AdAdAuction, Allocation } from '../../src/problems/auction/model.ts';
import type { Form } from '../../src/problems/auction/symbolic/form.ts';
import type { SymbolicAuction } from '../../src/problems/auction/symbolic/symbolic-auction.ts';
import { allOf, atLeast, equal, type Term } from '../../src/solvers/smt/terms.ts';
import { blankUpperAds, zeroPairs } from '../parts/zero-pairs.ts';
import { allocationsOf } from './allocations.ts';

// γ is listed table by table, so the real maps run on it. w and Λ are real variables.

type Padding = Step<AdAdAuction, AdAdAuction>;

function binaryForm(goals: (symbolic: SymbolicAuction) => Term[], cases: Form['cases']): Form {
  return {
    rules: [{ window: 1, reset: true }],
    binary: true,
    queries: (symbolic) => [{ goal: allOf(new Set(goals(symbolic))) }],
    cases,
  };
}

const withEachAllocation: Form['cases'] = (instance) =>
  allocationsOf(instance).map((solution) => ({ instance, solution }));

function blanking(blank: typeof blankUpperAds): Form {
  return binaryForm(
    (symbolic) =>
      allocationsOf(symbolic.coded).map((before) => {
        const after = blank(symbolic.coded, before);
        const isClean = zeroPairs(symbolic.coded, after).length === 0;
        return isClean ? equal(symbolic.welfare(before), symbolic.welfare(after)) : 'false';
      }),
    withEachAllocation,
  );
}

function padding(
  goals: (symbolic: SymbolicAuction, step: Padding) => Term[],
  side: 'source' | 'target',
): Form {
  return binaryForm(
    (symbolic) => goals(symbolic, applyReduction(resetToNoReset, symbolic.coded)),
    (instance) => {
      const step = applyReduction(resetToNoReset, instance);
      return allocationsOf(step[side]).map((solution) => ({ instance, step, solution }));
    },
  );
}

function padsExactly(symbolic: SymbolicAuction, step: Padding): Term[] {
  return allocationsOf(step.source).map((solution) =>
    equal(
      symbolic.welfare(solution),
      symbolic.welfare(resetToNoReset.forward(step, solution), step.target),
    ),
  );
}

function unpads(
  symbolic: SymbolicAuction,
  step: Padding,
  relation: typeof equal,
  among: Allocation[],
): Term[] {
  return among.map((solution) =>
    relation(
      symbolic.welfare(resetToNoReset.back(step, solution)),
      symbolic.welfare(solution, step.target),
    ),
  );
}

export const BINARY_FORMS: Record<string, Form> = {
  'lemma-1/blank-upper': blanking(blankUpperAds),
  'lemma-1/blank-lower': blanking(blankLowerAds),
  'lemma-2/same-welfare': binaryForm(
    (symbolic) =>
      allocationsOf(symbolic.coded)
        .filter((solution) => zeroPairs(symbolic.coded, solution).length === 0)
        .map((solution) =>
          equal(
            symbolic.welfare(solution),
            symbolic.welfare(solution, { ...symbolic.coded, window: 'K' }),
          ),
        ),
    withEachAllocation,
  ),
  // Neither map loses welfare, so the optima are equal.
  'prop-7/optimum': padding(
    (symbolic, step) => [
      ...padsExactly(symbolic, step),
      ...unpads(symbolic, step, atLeast, allocationsOf(step.target)),
    ],
    'source',
  ),
  'prop-7/unpad': padding(
    (symbolic, step) =>
      unpads(
        symbolic,
        step,
        equal,
        allocationsOf(step.target).filter((each) => !each.includes(null)),
      ),
    'target',
  ),
  'prop-7/pad': padding(padsExactly, 'source'),
};
