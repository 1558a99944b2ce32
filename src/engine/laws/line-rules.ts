import { lineAt } from '../../core/amount.ts';
import { type Assertion, compare } from '../../core/assertion.ts';
import { boundAt, formatBound } from '../../core/bound.ts';
import type { Exact } from '../../core/exact.ts';
import { type AnyLine, affineBounds, formatLine } from '../../core/guarantee-bounds.ts';
import { atLeastAsGood } from '../../core/problem.ts';
import {
  type AnyReduction,
  type Bounds,
  ENDS,
  type SolutionMap,
  type Step,
} from '../../core/reduction.ts';
import { type GuaranteeRules, type MapRule, optimaRule, type StepFacts } from './rules.ts';

/** That `reached` is at least as good as the map's bound makes of `given`. */
function keepsBound(
  reduction: AnyReduction,
  bounds: Bounds<unknown, unknown>,
  map: SolutionMap,
  step: Step,
  [given, reached]: readonly [Exact, Exact],
): Assertion {
  const [from, to] = [reduction[ENDS[map].from], reduction[ENDS[map].to]];
  const bound = bounds[map].bound(step);
  return compare(
    `${to.valueName} after the ${map} map`,
    reached,
    atLeastAsGood(to),
    formatBound(bound, `${from.valueName} before`),
    boundAt(bound, given),
  );
}

export function boundRules(
  reduction: AnyReduction,
  bounds: Bounds<unknown, unknown>,
): GuaranteeRules {
  const mapRule = (map: SolutionMap): MapRule => ({
    text: `every solution to a feasible one with ${bounds[map].formula}`,
    check: (given, reached, { step }) => [
      keepsBound(reduction, bounds, map, step, [given, reached]),
    ],
  });

  function atOptima(map: SolutionMap, facts: StepFacts): Assertion {
    const { from, to } = ENDS[map];
    const bound = bounds[map].bound(facts.step);
    return compare(
      `OPT(${to})`,
      facts.optimum(to),
      atLeastAsGood(reduction[to]),
      formatBound(bound, `OPT(${from})`),
      boundAt(bound, facts.optimum(from)),
    );
  }

  const optima = optimaRule('the optima keep both bounds', (facts) => [
    atOptima('forward', facts),
    atOptima('back', facts),
  ]);
  return { optima: [optima], forward: mapRule('forward'), back: mapRule('back') };
}

export function affineRules(reduction: AnyReduction, line: AnyLine): GuaranteeRules {
  return {
    ...boundRules(reduction, affineBounds(reduction, line)),
    optima: optimumRules(reduction, line).optima,
  };
}

export function optimumRules(reduction: AnyReduction, line: AnyLine): GuaranteeRules {
  const optima = optimaRule(`OPT(target) = ${formatLine(line, 'OPT(source)')}`, (facts) => {
    const bound = lineAt(line, facts.step);
    const promised = boundAt(bound, facts.optimum('source'));
    const label = formatBound(bound, 'OPT(source)');
    return [compare('OPT(target)', facts.optimum('target'), '=', label, promised)];
  });

  function mapRule(map: SolutionMap): MapRule {
    const { from, to } = ENDS[map];
    const label = `${reduction[to].valueName} after the ${map} map`;
    return {
      text: 'every solution to a feasible one, and every optimal one to an optimal one',
      check: (given, reached, facts) =>
        given.equals(facts.optimum(from))
          ? [compare(label, reached, '=', `OPT(${to})`, facts.optimum(to))]
          : [],
    };
  }
  return { optima: [optima], forward: mapRule('forward'), back: mapRule('back') };
}
