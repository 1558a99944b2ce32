import { lineAt } from '../../core/amount.ts';
import { type Assertion, compare } from '../../core/assertion.ts';
import { boundAt, formatBound } from '../../core/bound.ts';
import type { Exact } from '../../core/exact.ts';
import {
  type AnyBounds,
  type AnyLine,
  affineBounds,
  formatLine,
  keepsOrder,
} from '../../core/guarantee-bounds.ts';
import { atLeastAsGood } from '../../core/problem.ts';
import {
  type AnyReduction,
  type Bounds,
  ENDS,
  type SolutionMap,
  type Step,
} from '../../core/reduction.ts';
import {
  type GuaranteeRules,
  type MapRule,
  optimaRule,
  type StepFacts,
  type WitnessRule,
} from './rules.ts';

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

/** That the optimum at the end of the map is at least as good as the bound makes of `given`. */
function optimumKeeps(
  reduction: AnyReduction,
  bounds: AnyBounds,
  map: SolutionMap,
  [label, given]: readonly [string, Exact],
  facts: StepFacts,
): Assertion {
  const { to } = ENDS[map];
  const bound = bounds[map].bound(facts.step);
  return compare(
    `OPT(${to})`,
    facts.optimum(to),
    atLeastAsGood(reduction[to]),
    formatBound(bound, label),
    boundAt(bound, given),
  );
}

function witnessRule(reduction: AnyReduction, bounds: AnyBounds): WitnessRule {
  return (map, value, facts) => {
    const { from } = ENDS[map];
    return [
      optimumKeeps(
        reduction,
        bounds,
        map,
        [`${reduction[from].valueName} of a ${from} solution`, value],
        facts,
      ),
    ];
  };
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
    const { from } = ENDS[map];
    return optimumKeeps(reduction, bounds, map, [`OPT(${from})`, facts.optimum(from)], facts);
  }

  const optima = optimaRule(
    'the optima keep both bounds',
    (facts) => [atOptima('forward', facts), atOptima('back', facts)],
    witnessRule(reduction, bounds),
  );
  return { optima: [optima], forward: mapRule('forward'), back: mapRule('back') };
}

export function affineRules(reduction: AnyReduction, line: AnyLine): GuaranteeRules {
  return {
    ...boundRules(reduction, affineBounds(reduction, line)),
    optima: optimumRules(reduction, line).optima,
  };
}

export function optimumRules(reduction: AnyReduction, line: AnyLine): GuaranteeRules {
  function onLine(facts: StepFacts): Assertion[] {
    const bound = lineAt(line, facts.step);
    const promised = boundAt(bound, facts.optimum('source'));
    return [
      compare(
        'OPT(target)',
        facts.optimum('target'),
        '=',
        formatBound(bound, 'OPT(source)'),
        promised,
      ),
    ];
  }

  const bounding = witnessRule(reduction, affineBounds(reduction, line));
  const optima = optimaRule(
    `OPT(target) = ${formatLine(line, 'OPT(source)')}`,
    onLine,
    (map, value, facts) =>
      keepsOrder(reduction, lineAt(line, facts.step).slope) ? bounding(map, value, facts) : [],
  );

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
