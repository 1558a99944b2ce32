import { assertionsOf } from '../../core/assertion.ts';
import type { InequalityGuarantee, Optima } from '../../core/guarantee.ts';
import { guaranteeAsMeant } from '../../core/guarantee-bounds.ts';
import type { AnyReduction, SolutionMap } from '../../core/reduction.ts';
import { affineRules, boundRules, optimumRules } from './line-rules.ts';
import { lRules, STRICT_RULES } from './ratio-rules.ts';
import {
  type GuaranteeRules,
  type MapRule,
  ONLY_FEASIBLE,
  optimaRule,
  type StepFacts,
} from './rules.ts';
import { decisionRules, thresholdRules } from './threshold-rules.ts';

/** Getters, so that an optimum is looked for only when an inequality reads it. */
function optimaIn(facts: StepFacts): Optima<unknown, unknown> {
  return {
    step: facts.step,
    get sourceOptimum() {
      return facts.optimum('source');
    },
    get targetOptimum() {
      return facts.optimum('target');
    },
  };
}

function inequalityRules(guarantee: InequalityGuarantee<unknown, unknown>): GuaranteeRules {
  function mapRule(map: SolutionMap): MapRule {
    const inequality = guarantee[map];
    if (inequality === undefined) return ONLY_FEASIBLE;
    return {
      text: `${ONLY_FEASIBLE.text} with ${inequality.formula}`,
      check(given, reached, facts) {
        const [sourceValue, targetValue] = map === 'forward' ? [given, reached] : [reached, given];
        const values = Object.assign(optimaIn(facts), { sourceValue, targetValue });
        return assertionsOf(inequality.check(values), inequality.formula);
      },
    };
  }

  const optima = (guarantee.optima === undefined ? [] : [guarantee.optima]).map((inequality) =>
    optimaRule(inequality.formula, (facts) =>
      assertionsOf(inequality.check(optimaIn(facts)), inequality.formula),
    ),
  );
  return { optima, forward: mapRule('forward'), back: mapRule('back') };
}

function rulesFor(reduction: AnyReduction): GuaranteeRules {
  const guarantee = guaranteeAsMeant(reduction);
  switch (guarantee.kind) {
    case 'decision':
      return decisionRules(reduction, guarantee);
    case 'gap':
      return thresholdRules(reduction, guarantee.yes, guarantee.no);
    case 'optimum':
      return optimumRules(reduction, guarantee);
    case 'affine':
      return affineRules(reduction, guarantee);
    case 'strict':
      return STRICT_RULES;
    case 'l-reduction':
      return lRules(guarantee);
    case 'inequalities':
      return inequalityRules(guarantee);
    default:
      return boundRules(reduction, guarantee);
  }
}

const known = new WeakMap<AnyReduction, GuaranteeRules>();

export function rulesOf(reduction: AnyReduction): GuaranteeRules {
  const rules = known.get(reduction) ?? rulesFor(reduction);
  known.set(reduction, rules);
  return rules;
}

/** The solution maps that the reduction has, and makes a promise about. */
export function promisedMaps(reduction: AnyReduction): SolutionMap[] {
  return (['forward', 'back'] as const).filter(
    (map) => reduction[map] !== undefined && !rulesOf(reduction)[map].isUnpromised,
  );
}
