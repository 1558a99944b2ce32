import { auctionToPacking, type PackingReduction } from '../../reductions/auction-to-packing.ts';
import { auctionToPackingAsPrinted as asPrinted } from '../../reductions/auction-to-packing-as-printed.ts';
import { type FilledBlock, filledBlocks } from '../../reductions/parts/block-sets.ts';
import { stepOf } from '../../src/generators/step-domain.ts';
import type { Form, Goal } from '../../src/problems/auction/symbolic/form.ts';
import type { SymbolicAuction } from '../../src/problems/auction/symbolic/symbolic-auction.ts';
import { setPacking } from '../../src/problems/sets/packing.ts';
import type { Selection } from '../../src/problems/sets/selection.ts';
import {
  anyOf,
  atLeast,
  greater,
  productOf,
  sumOf,
  type Term,
} from '../../src/solvers/smt/terms.ts';
import { upToRenaming } from './allocations.ts';
import { belowEveryGamma, GAMMA_MIN, gammaMinToC } from './ratio-forms.ts';

type Inequality = (symbolic: SymbolicAuction, reduction: PackingReduction) => Goal[];

/** The block's welfare as a page of its own, in the given order and in the other. */
function bothOrders(symbolic: SymbolicAuction, { slot, ads }: FilledBlock): [Term, Term] {
  const alone = { ...symbolic.coded, slots: 2, prominence: symbolic.coded.prominence.slice(slot) };
  return [symbolic.welfare(ads, alone), symbolic.welfare(ads.toReversed(), alone)];
}

/** W(θ_S*) ≥ SW(θ*). */
const boundsOptimum: Inequality = (symbolic, reduction) => {
  const step = stepOf(reduction, { instance: symbolic.coded });
  return upToRenaming(symbolic.coded).map((best) => {
    const outweighs = (packing: Selection): Term => {
      const weights = filledBlocks(step, packing).map((block) =>
        greater(...bothOrders(symbolic, block)),
      );
      return atLeast(sumOf(weights), symbolic.welfare(best));
    };
    return {
      given: belowEveryGamma(symbolic),
      goal: anyOf(Array.from(setPacking.solutions(step.target), outweighs)),
      stronger: outweighs(reduction.forward(step, best)),
    };
  });
};

/** SW(θ) ≥ γmin^c·W(θ_S). Each pair is taken in one order: the other follows by renaming. */
const keepsWeight: Inequality = (symbolic, reduction) => {
  const step = stepOf(reduction, { instance: symbolic.coded });
  return Array.from(setPacking.solutions(step.target), (packing) => {
    const orders = filledBlocks(step, packing).map((block) => bothOrders(symbolic, block));
    const promised = productOf([gammaMinToC(symbolic), sumOf(orders.map(([taken]) => taken))]);
    const goal = atLeast(symbolic.welfare(reduction.back(step, packing)), promised);
    return {
      given: [...belowEveryGamma(symbolic), ...orders.map((pair) => atLeast(...pair))],
      goal,
    };
  });
};

function packingForm(reduction: PackingReduction, ...inequalities: Inequality[]): Form {
  return {
    rules: [1, 2].map((window) => ({ window, reset: false })),
    maxSlots: 4,
    parameters: [GAMMA_MIN],
    queries(symbolic) {
      const { ads, slots } = symbolic.shape;
      const isOutsideProof = reduction === asPrinted && (ads < 2 || slots % 2 === 1);
      return isOutsideProof
        ? []
        : inequalities.flatMap((inequality) => inequality(symbolic, reduction));
    },
    cases(instance) {
      const step = stepOf(reduction, { instance });
      return Array.from(setPacking.solutions(step.target), (solution) => ({
        instance,
        step,
        solution,
      }));
    },
  };
}

export const PACKING_FORMS: Record<string, Form> = {
  'thm-5/optimum': packingForm(asPrinted, boundsOptimum),
  'thm-5/one-ad-sets': packingForm(auctionToPacking, boundsOptimum),
  'thm-5/weight': packingForm(asPrinted, keepsWeight),
  // The ratio is the product of the two inequalities.
  'thm-5/moved-up': packingForm(auctionToPacking, boundsOptimum, keepsWeight),
};
