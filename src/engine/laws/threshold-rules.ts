import { amountAt } from '../../core/amount.ts';
import { type Assertion, compare, NO_FAULT } from '../../core/assertion.ts';
import { Undecided } from '../../core/errors.ts';
import type { Exact } from '../../core/exact.ts';
import type { Thresholds } from '../../core/guarantee.ts';
import { atLeastAsGood, isBetter } from '../../core/problem.ts';
import { type AnyReduction, ENDS, type Side, type SolutionMap } from '../../core/reduction.ts';
import type { GuaranteeRules, MapRule, StepFacts } from './rules.ts';

type Bars = Partial<Thresholds<unknown, unknown>>;

/** A gap reduction. A decision reduction is one whose thresholds for YES and NO coincide. */
export function thresholdRules(reduction: AnyReduction, yes: Bars, no: Bars): GuaranteeRules {
  function meets(side: Side, bars: Bars, value: Exact | null, { step }: StepFacts): boolean {
    const bar = bars[side];
    if (value === null || bar === undefined) return value !== null;
    return !isBetter(reduction[side], amountAt(bar, step), value);
  }

  function reaches(
    side: Side,
    bars: Bars,
    label: string,
    value: Exact,
    facts: StepFacts,
  ): Assertion {
    const bar = bars[side];
    if (bar === undefined) return NO_FAULT;
    const relation = atLeastAsGood(reduction[side]);
    return compare(label, value, relation, 'the threshold', amountAt(bar, facts.step));
  }

  /** An instance that could be both YES and NO would make the reduction say nothing. */
  function refuseOverlap(facts: StepFacts): void {
    for (const side of ['source', 'target'] as const) {
      const bar = yes[side];
      if (bar === undefined || meets(side, no, amountAt(bar, facts.step), facts)) continue;
      throw new Undecided(
        `there is no gap: yes.${side} must be ${atLeastAsGood(reduction[side])} no.${side}`,
      );
    }
  }

  function yesToYes(facts: StepFacts): Assertion[] {
    refuseOverlap(facts);
    if (!meets('source', yes, facts.best('source'), facts)) return [];
    const best = facts.best('target');
    if (best === null) return [{ fault: 'the source is YES, but the target has no solution' }];
    return [reaches('target', yes, 'OPT(target)', best, facts)];
  }

  function noToNo(facts: StepFacts): Assertion[] {
    refuseOverlap(facts);
    if (meets('source', no, facts.best('source'), facts)) return [];
    const best = facts.best('target');
    if (best === null) return [NO_FAULT];
    if (no.target === undefined)
      return [{ fault: 'the source is NO, but the target has a solution' }];
    const worse = reduction.target.goal === 'maximise' ? '<' : '>';
    return [compare('OPT(target)', best, worse, 'the threshold', amountAt(no.target, facts.step))];
  }

  function mapRule(map: SolutionMap, bars: Bars, text: string): MapRule {
    const { from, to } = ENDS[map];
    const label = `${reduction[to].valueName} after the ${map} map`;
    return {
      text,
      covers: (given, facts) => meets(from, bars, given, facts),
      check: (_given, reached, facts) => [reaches(to, bars, label, reached, facts)],
    };
  }

  const witnesses = 'every witness of YES to a witness of YES';
  const notNo = 'every solution that rules out NO to one that does';
  return {
    optima: [
      {
        name: 'yes-instances',
        text: 'Every YES instance becomes a YES instance.',
        check: yesToYes,
      },
      { name: 'no-instances', text: 'Every NO instance becomes a NO instance.', check: noToNo },
    ],
    forward: mapRule('forward', yes, witnesses),
    back: mapRule('back', no, yes === no ? witnesses : notNo),
  };
}
