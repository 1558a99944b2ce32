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

function binaryForm(goals: (page: SymbolicAuction) => Term[], cases: Form['cases']): Form {
  return {
    rules: [{ window: 1, reset: true }],
    binary: true,
    queries: (page) => [{ goal: allOf(new Set(goals(page))) }],
    cases,
  };
}

const withEachAllocation: Form['cases'] = (instance) =>
  allocationsOf(instance).map((solution) => ({ instance, solution }));

function blanking(blank: typeof blankUpperAds): Form {
  return binaryForm(
    (page) =>
      allocationsOf(page.coded).map((before) => {
        const after = blank(page.coded, before);
        const isClean = zeroPairs(page.coded, after).length === 0;
        return isClean ? equal(page.welfare(before), page.welfare(after)) : 'false';
      }),
    withEachAllocation,
  );
}

function padding(
  goals: (page: SymbolicAuction, step: Padding) => Term[],
  side: 'source' | 'target',
): Form {
  return binaryForm(
    (page) => goals(page, applyReduction(resetToNoReset, page.coded)),
    (instance) => {
      const step = applyReduction(resetToNoReset, instance);
      return allocationsOf(step[side]).map((solution) => ({ instance, step, solution }));
    },
  );
}

function padsExactly(page: SymbolicAuction, step: Padding): Term[] {
  return allocationsOf(step.source).map((solution) =>
    equal(
      page.welfare(solution),
      page.welfare(resetToNoReset.forward(step, solution), step.target),
    ),
  );
}

function unpads(
  page: SymbolicAuction,
  step: Padding,
  relation: typeof equal,
  among: Allocation[],
): Term[] {
  return among.map((solution) =>
    relation(
      page.welfare(resetToNoReset.back(step, solution)),
      page.welfare(solution, step.target),
    ),
  );
}

export const BINARY_FORMS: Record<string, Form> = {
  'lemma-1/blank-upper': blanking(blankUpperAds),
  'lemma-1/blank-lower': blanking(blankLowerAds),
  'lemma-2/same-welfare': binaryForm(
    (page) =>
      allocationsOf(page.coded)
        .filter((solution) => zeroPairs(page.coded, solution).length === 0)
        .map((solution) =>
          equal(page.welfare(solution), page.welfare(solution, { ...page.coded, window: 'K' })),
        ),
    withEachAllocation,
  ),
  // Neither map loses welfare, so the optima are equal.
  'prop-7/optimum': padding(
    (page, step) => [
      ...padsExactly(page, step),
      ...unpads(page, step, atLeast, allocationsOf(step.target)),
    ],
    'source',
  ),
  'prop-7/unpad': padding(
    (page, step) =>
      unpads(
        page,
        step,
        equal,
        allocationsOf(step.target).filter((each) => !each.includes(null)),
      ),
    'target',
  ),
  'prop-7/pad': padding(padsExactly, 'source'),
};
