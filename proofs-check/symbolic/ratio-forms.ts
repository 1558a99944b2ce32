import { exact } from '../../src/core/exact.ts';
import { at, consecutivePairs, indices, range, repeat } from '../../src/core/lists.ts';
import { greedy } from '../../src/problems/auction/algorithms/greedy.ts';
import { sorted } from '../../src/problems/auction/algorithms/sorted.ts';
import { type Allocation, adsIn, fromTop, reach } from '../../src/problems/auction/model.ts';
import type { Form } from '../../src/problems/auction/symbolic/form.ts';
import type { SymbolicAuction } from '../../src/problems/auction/symbolic/symbolic-auction.ts';
import { attention } from '../../src/problems/auction/welfare.ts';
import {
  above,
  allOf,
  anyOf,
  atLeast,
  constant,
  implies,
  minus,
  productOf,
  sumOf,
  type Term,
} from '../../src/solvers/smt/terms.ts';
import { gaplessAllocations, lastFilled } from '../parts/gapless.ts';
import { WHOLE_WINDOW } from '../parts/no-reset-auctions.ts';
import { allocationsOf, upToRenaming } from './allocations.ts';

// "At least a share of the optimum" is "at least that share of each allocation": one query for each.

export const GAMMA_MIN = 'gammaMin';

/** Any positive lower bound on γ. A promise of its power is strongest at γmin itself. */
export function belowEveryGamma(symbolic: SymbolicAuction): Term[] {
  return [above(GAMMA_MIN, '0.0'), ...symbolic.gammas.map((gamma) => atLeast(gamma, GAMMA_MIN))];
}

export function gammaMinToC(symbolic: SymbolicAuction): Term {
  return productOf(repeat(GAMMA_MIN, reach(symbolic.coded)));
}

/** No loss: the ads may be renamed. */
function fallingWorths(symbolic: SymbolicAuction): Term[] {
  return consecutivePairs(symbolic.worths).map(([first, second]) => atLeast(first, second));
}

/** The allocation from each slot down, moved to the top. */
function tailsOf({ coded }: SymbolicAuction, allocation: Allocation): Allocation[] {
  return indices(allocation).map((slot) => fromTop(coded, allocation.slice(slot)));
}

const topSlots: Form = {
  rules: WHOLE_WINDOW,
  queries(symbolic) {
    const usable = Math.min(symbolic.shape.ads, symbolic.shape.slots);
    return range(1, usable).flatMap((top) =>
      upToRenaming(symbolic.coded).map((best) => {
        const promised = productOf([constant(exact(top, 2 * usable)), symbolic.welfare(best)]);
        const someReaches = (among: Allocation[]): Term =>
          anyOf(
            among.map((each) =>
              atLeast(symbolic.welfare(fromTop(symbolic.coded, each.slice(0, top))), promised),
            ),
          );
        return {
          goal: someReaches(allocationsOf(symbolic.coded)),
          stronger: someReaches(tailsOf(symbolic, best)),
        };
      }),
    );
  },
  cases: (instance) =>
    range(1, Math.min(instance.ads.length, instance.slots)).map((top) => ({
      instance,
      topSlots: top,
    })),
};

function threshold(withProminence: boolean): Form {
  return {
    rules: WHOLE_WINDOW,
    parameters: ['delta'],
    queries: (symbolic) =>
      upToRenaming(symbolic.coded).map((best) => {
        const { coded } = symbolic;
        const promised = productOf([minus('1.0', 'delta'), symbolic.welfare(best)]);
        const serves = (allocation: Allocation): Term => {
          const last = lastFilled(allocation);
          const gauge = at(attention(coded, allocation), last).mul(
            withProminence ? at(coded.prominence, last) : 1,
          );
          return allOf([
            atLeast(symbolic.term(gauge), 'delta'),
            atLeast(symbolic.welfare(allocation), promised),
          ]);
        };
        const candidates = gaplessAllocations(coded);
        const starts = candidates.filter((each) => adsIn(each).every((ad, slot) => ad === slot));
        const beats = (rivals: Allocation[]): Term =>
          allOf(rivals.map((rival) => atLeast(symbolic.welfare(best), symbolic.welfare(rival))));
        // Only an optimal allocation matters, and the proof needs only that it beats its own tails.
        return {
          goal: implies(beats(candidates), anyOf(candidates.map(serves))),
          stronger: implies(beats(tailsOf(symbolic, best)), anyOf(starts.map(serves))),
        };
      }),
    cases: (instance, numberFor) => [{ instance, delta: numberFor('delta') }],
  };
}

const greedyRatio: Form = {
  rules: ([1, 'K'] as const).map((window) => ({ window, reset: true })),
  queries(symbolic) {
    const doubled = productOf([
      '2.0',
      symbolic.welfare(greedy.allocate(symbolic.coded, {}).solution),
    ]);
    return allocationsOf(symbolic.coded).map((best) => ({
      given: fallingWorths(symbolic),
      goal: atLeast(doubled, symbolic.welfare(best)),
    }));
  },
  cases: (instance) => [{ instance }],
};

const sortedRatio: Form = {
  rules: [1, 2].map((window) => ({ window, reset: false })),
  parameters: [GAMMA_MIN],
  queries(symbolic) {
    const shown = ['1.0', ...symbolic.prominences].slice(0, symbolic.shape.ads);
    const ideal = sumOf(
      shown.map((prominence, slot) => productOf([prominence, at(symbolic.worths, slot)])),
    );
    const { solution } = sorted.allocate(symbolic.coded, {});
    const reached = symbolic.welfare(solution);
    const pairs = Math.min(reach(symbolic.coded), symbolic.shape.ads - 1);
    const products = attention(symbolic.coded, solution).slice(0, symbolic.shape.ads);
    const given = [...fallingWorths(symbolic), ...belowEveryGamma(symbolic)];
    return [
      allOf(
        products.map((each) => atLeast(symbolic.term(each), productOf(repeat(GAMMA_MIN, pairs)))),
      ),
      atLeast(reached, productOf([gammaMinToC(symbolic), ideal])),
      ...allocationsOf(symbolic.coded).map((best) => atLeast(ideal, symbolic.welfare(best))),
    ].map((goal) => ({ given, goal }));
  },
  cases: (instance) => [{ instance }],
};

export const RATIO_FORMS: Record<string, Form> = {
  'prop-2/ratio': topSlots,
  'prop-3/threshold': threshold(true),
  'prop-3/gamma-threshold': threshold(false),
  'prop-5/ratio': greedyRatio,
  'cor-1/sorted': sortedRatio,
};
