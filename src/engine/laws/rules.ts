import { type Assertion, holds } from '../../core/assertion.ts';
import type { Exact } from '../../core/exact.ts';
import type { Valued } from '../../core/problem.ts';
import { ENDS, type Side, type SolutionMap, type Step } from '../../core/reduction.ts';

/** What a rule may ask about one pair of instances. */
export interface StepFacts {
  readonly step: Step;
  /** Null when the instance has no solution. */
  best(side: Side): Exact | null;
  optimum(side: Side): Exact;
  /** Whether the optimum is within reach. */
  isSolved(side: Side): boolean;
  /** Whether some solution is found whose value passes the test. That needs no optimum. */
  hasWitness(side: Side, test: (value: Exact) => boolean): boolean;
  /** The best solution that has been met, if any. */
  bestFound(side: Side): Valued | undefined;
}

export interface OptimaRule {
  readonly name: string;
  /** What its cases are called, where their number is worth telling. */
  readonly counts?: string;
  readonly text: string;
  /** Nothing for an instance that the rule does not speak of. */
  check(facts: StepFacts): readonly Assertion[];
}

export interface MapRule {
  /** Reads after "The back map takes". */
  readonly text: string;
  /** The guarantee says nothing of this map, so it has no law. */
  readonly isUnpromised?: boolean;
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

function onlyOneHasSolution(side: Side): Assertion {
  return {
    fault: `the ${side} has a solution, but the ${side === 'source' ? 'target' : 'source'} has none`,
  };
}

/** What one solution's value says of the optimum on the other side, if anything. */
export type WitnessRule = (
  map: SolutionMap,
  value: Exact,
  facts: StepFacts,
) => readonly Assertion[];

/** With only one side solved, a good enough solution of the other can still refute. */
function refutedByWitness(facts: StepFacts, rule?: WitnessRule): Assertion | undefined {
  const map = facts.isSolved('source') ? 'back' : 'forward';
  const { from, to } = ENDS[map];
  const found = facts.isSolved(to) && !facts.isSolved(from) ? facts.bestFound(from) : undefined;
  if (found === undefined) return undefined;
  if (facts.best(to) === null) return onlyOneHasSolution(from);
  return rule?.(map, found.value, facts).find((assertion) => !holds(assertion));
}

/** Where one side has a solution the other must too; then `check` may read both optima. */
export function optimaRule(
  text: string,
  check: OptimaRule['check'],
  byWitness?: WitnessRule,
): OptimaRule {
  return {
    name: 'optima',
    text: `The target has a solution exactly when the source has${text && `, and ${text}`}.`,
    check(facts) {
      const failed = refutedByWitness(facts, byWitness);
      if (failed !== undefined) return [failed];
      const [source, target] = [facts.best('source'), facts.best('target')];
      if (source !== null && target !== null) return check(facts);
      // Not counted, or a problem that accepts no solution at all would keep every promise.
      return source === target ? [] : [onlyOneHasSolution(source === null ? 'target' : 'source')];
    },
  };
}
