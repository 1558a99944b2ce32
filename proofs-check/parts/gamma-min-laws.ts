import { atspToGammaMin } from '../../reductions/atsp-to-gamma-min.ts';
import { binaryToGammaMin } from '../../reductions/binary-to-gamma-min.ts';
import { type Assertion, compare, NO_FAULT } from '../../src/core/assertion.ts';
import type { Statement } from '../../src/core/claim.ts';
import { firstViolation } from '../../src/core/condition.ts';
import { forAll } from '../../src/core/define-claim.ts';
import { type Digraph, hasArc } from '../../src/core/digraph.ts';
import type { Domain } from '../../src/core/domain.ts';
import { InputError } from '../../src/core/errors.ts';
import { exact, ZERO } from '../../src/core/exact.ts';
import { at } from '../../src/core/lists.ts';
import { applyReduction } from '../../src/core/reduction.ts';
import { withChoice } from '../../src/generators/choice.ts';
import { wholeNumber } from '../../src/generators/parameters.ts';
import { type SourceCase, withStep } from '../../src/generators/step-domain.ts';
import { auctions } from '../../src/problems/auction/generators/auction-domain.ts';
import { BINARY } from '../../src/problems/auction/generators/externalities.ts';
import { type AdAdAuction, adsIn } from '../../src/problems/auction/model.ts';
import { adAd } from '../../src/problems/auction/problems.ts';
import { atsp12 } from '../../src/problems/graph/atsp12.ts';
import { mixedAuctions } from './binary-auctions.ts';
import { boundIsTight, declaresExactly, refusesEnough } from './sharpness-laws.ts';
import { withSolution, withTargetSolution } from './solution-choice.ts';
import { zeroPairs } from './zero-pairs.ts';

const rules = [{ window: 1, reset: false }] as const;
const withoutArcs = auctions({
  rules,
  grids: [{ ads: [3, 4], slots: [3, 4], gammas: [ZERO] }],
  externalities: { ...BINARY, text: 'auctions without arcs', arcs: () => [] },
  largest: { ads: 7, slots: 4 },
  unit: true,
});
const withAnyGamma = withChoice(
  auctions({ rules, grids: [{ ads: [2, 2], slots: [1, 3] }], largest: { ads: 3, slots: 4 } }),
  'quarters',
  wholeNumber('4·γmin', 'γmin from −1/4 to 5/4', () => [-1, 5]),
);

function refusedUnless(allowed: boolean, what: string, reduce: () => unknown): Assertion {
  try {
    reduce();
    return allowed ? NO_FAULT : { fault: `${what} is accepted` };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return allowed ? { fault: `${what} is refused` } : NO_FAULT;
  }
}

/** That binary-to-gamma-min declares, promises and refuses no less than it can. */
export function binaryLaws(prefix: string, domain: Domain<SourceCase<AdAdAuction>>): Statement[] {
  const allocations = withTargetSolution(withStep(withoutArcs, binaryToGammaMin), adAd);
  return [
    declaresExactly(prefix, binaryToGammaMin, domain),
    refusesEnough(prefix, binaryToGammaMin, mixedAuctions),
    boundIsTight(prefix, binaryToGammaMin, 'back', allocations, {
      name: 'all K − 1 pairs have γ = 0',
      holds: ({ instance, solution }) =>
        zeroPairs(instance, solution).length === instance.slots - 1,
    }),
    forAll({
      id: `${prefix}refusals`,
      about: [binaryToGammaMin],
      role: 'new',
      text: 'binary-to-gamma-min takes a given γmin exactly when it lies in (0, 1), and its default exactly when K ≥ 3.',
      recorded: 'survived',
      cases: withAnyGamma,
      check: ({ instance, quarters }) => [
        refusedUnless(quarters > 0 && quarters < 4, 'this γmin', () =>
          applyReduction(binaryToGammaMin, instance, { gamma: exact(quarters, 4) }),
        ),
        refusedUnless(instance.slots >= 3, 'the default γmin', () =>
          binaryToGammaMin.instance(instance, {}),
        ),
        compare(
          'K',
          instance.slots,
          firstViolation(binaryToGammaMin.sourceClass, instance) ? '<' : '≥',
          '3',
          3,
        ),
      ],
    }),
  ];
}

/** That atsp-to-gamma-min declares and promises no less than it can. */
export function directLaws(prefix: string, graphs: Domain<SourceCase<Digraph>>): Statement[] {
  const steps = withStep(graphs, atspToGammaMin);
  return [
    declaresExactly(prefix, atspToGammaMin, graphs),
    boundIsTight(prefix, atspToGammaMin, 'forward', withSolution(steps, atsp12)),
    boundIsTight(prefix, atspToGammaMin, 'back', withTargetSolution(steps, adAd), {
      name: 'no slot is empty and the leg from the last ad to the first has weight 2',
      holds({ instance, solution }) {
        const ads = adsIn(solution);
        if (ads.length < solution.length) return false;
        return !hasArc(instance, at(ads, ads.length - 1), at(ads, 0));
      },
    }),
  ];
}
