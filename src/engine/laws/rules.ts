import type { Assertion } from '../../core/assertion.ts';
import type { Exact } from '../../core/exact.ts';
import type { Side, Step } from '../../core/reduction.ts';

/** What a rule may ask about one pair of instances. */
export interface StepFacts {
  readonly step: Step;
  /** Null when the instance has no solution. */
  best(side: Side): Exact | null;
  optimum(side: Side): Exact;
}

export interface OptimaRule {
  readonly name: string;
  readonly text: string;
  /** Nothing for an instance that the rule does not speak of. */
  check(facts: StepFacts): readonly Assertion[];
}

export interface MapRule {
  /** Reads after "The back map takes". */
  readonly text: string;
  /** Present when the map need take only some solutions. */
  covers?(given: Exact, facts: StepFacts): boolean;
  check(given: Exact, reached: Exact, facts: StepFacts): readonly Assertion[];
}

/** A guarantee of any kind, as the checks that it amounts to. */
export interface GuaranteeRules {
  readonly optima: readonly OptimaRule[];
  readonly forward: MapRule;
  readonly back: MapRule;
}

export const ONLY_FEASIBLE: MapRule = {
  text: 'every solution to a feasible one',
  check: () => [],
};

/** Where one side has a solution the other must too; then `check` may read both optima. */
export function optimaRule(text: string, check: OptimaRule['check']): OptimaRule {
  return {
    name: 'optima',
    text: `The target has a solution exactly when the source has${text && `, and ${text}`}.`,
    check(facts) {
      const [source, target] = [facts.best('source'), facts.best('target')];
      if (source !== null && target !== null) return check(facts);
      // Not counted, or a problem that accepts no solution at all would keep every promise.
      if (source === target) return [];
      const [some, none] = source === null ? ['target', 'source'] : ['source', 'target'];
      return [{ fault: `the ${some} has a solution, but the ${none} has none` }];
    },
  };
}
