import { compare, NO_FAULT } from '../../core/assertion.ts';
import { Undecided } from '../../core/errors.ts';
import { type Exact, formatExact, max, min, ONE, toExact, ZERO } from '../../core/exact.ts';
import type { LGuarantee } from '../../core/guarantee.ts';
import { type GuaranteeRules, ONLY_FEASIBLE, optimaRule } from './rules.ts';

/** From 0 to 1 for either goal, and 1 for an optimal solution, also of value 0. */
function ratio(value: Exact, optimum: Exact): Exact {
  const least = min(value, optimum);
  if (least.lt(ZERO)) {
    throw new Undecided(`a ratio needs values of 0 or more, but one is ${formatExact(least)}`);
  }
  return value.equals(optimum) ? ONE : least.div(max(value, optimum));
}

export const STRICT_RULES: GuaranteeRules = {
  optima: [optimaRule('', () => [NO_FAULT])],
  forward: ONLY_FEASIBLE,
  back: {
    text: 'every solution to a feasible one whose ratio to the optimum is no worse',
    check: (given, reached, facts) => [
      compare(
        'ratio after the back map',
        ratio(reached, facts.optimum('source')),
        '≥',
        'ratio before',
        ratio(given, facts.optimum('target')),
      ),
    ],
  },
};

export function lRules(guarantee: LGuarantee): GuaranteeRules {
  const [alpha, beta] = [toExact(guarantee.alpha), toExact(guarantee.beta)];
  const mostOptimum = `${formatExact(alpha)}·OPT(source)`;
  const mostError = `${formatExact(beta)}·error before`;
  return {
    optima: [
      optimaRule(`OPT(target) ≤ ${mostOptimum}`, (facts) => [
        compare(
          'OPT(target)',
          facts.optimum('target'),
          '≤',
          mostOptimum,
          alpha.mul(facts.optimum('source')),
        ),
      ]),
    ],
    forward: ONLY_FEASIBLE,
    back: {
      text: `every solution to a feasible one with error after ≤ ${mostError}`,
      check: (given, reached, facts) => [
        compare(
          'error after the back map',
          reached.sub(facts.optimum('source')).abs(),
          '≤',
          mostError,
          beta.mul(given.sub(facts.optimum('target')).abs()),
        ),
      ],
    },
  };
}
