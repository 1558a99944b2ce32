import { isDeepStrictEqual } from 'node:util';
import { cloneDeep } from 'es-toolkit';
import { type Assertion, NO_FAULT } from '../../core/assertion.ts';
import type { Shown } from '../../core/codec.ts';
import { instancePart } from '../../core/notation.ts';
import { ENDS, type SolutionMap } from '../../core/reduction.ts';
import { Experiment, relyingOn } from './experiment.ts';
import { attempt } from './maps.ts';
import type { GuaranteeRules } from './rules.ts';

/** Of each instance, for each map. Side effects seldom depend on the solution. */
export const SAMPLED_SOLUTIONS = 8;

/** Solutions that the maps must take, spread evenly over the list. */
function* samples(
  experiment: Experiment,
  rules: GuaranteeRules,
): Generator<[SolutionMap, unknown]> {
  for (const map of ['forward', 'back'] as const) {
    if (experiment.reduction[map] === undefined) continue;
    const covered = experiment
      .sample(ENDS[map].from)
      .solutions.filter(({ value }) => rules[map].covers?.(value, experiment) ?? true);
    const stride = Math.ceil(covered.length / SAMPLED_SOLUTIONS);
    for (let index = covered.length - 1; index >= 0; index -= stride) {
      yield [map, covered[index]?.solution];
    }
  }
}

/** Two closures are never equal, so what differs must also differ when it is written out. */
function looksSame(one: unknown, other: unknown, show: (value: unknown) => Shown): boolean {
  return isDeepStrictEqual(one, other) || isDeepStrictEqual(show(one).json, show(other).json);
}

export function checkDeterminism(experiment: Experiment, rules: GuaranteeRules): Assertion[] {
  const { reduction, step } = experiment;
  const again = relyingOn(Experiment.on(reduction, step.source));
  if (
    !looksSame(again.step.target, step.target, (target) => instancePart(reduction.target, target))
  ) {
    const fault = 'the instance map gives another answer the second time';
    const second = again.targetPart('secondTarget');
    return [{ fault, evidence: () => [experiment.targetPart(), second] }];
  }
  for (const [map, solution] of samples(experiment, rules)) {
    const first = experiment.mapped(map, solution);
    const second = relyingOn(again.mapped(map, solution));
    if (
      looksSame(relyingOn(first), second, (answer) => experiment.solutionPart(ENDS[map].to, answer))
    )
      continue;
    const fault = `the ${map} map gives another answer the second time`;
    const secondPart = experiment.solutionPart(ENDS[map].to, second, 'secondAnswer');
    return [{ fault, evidence: () => [...experiment.mapParts(map, solution, first), secondPart] }];
  }
  return [NO_FAULT];
}

export function checkInputsUnchanged(experiment: Experiment, rules: GuaranteeRules): Assertion[] {
  const { reduction, step, lent } = experiment;
  // Copy is compared with copy, so that what copying loses is not blamed on a map.
  const kept = cloneDeep(step);
  const source = cloneDeep(step.source);
  relyingOn(attempt('instance', () => reduction.instance(source, {})));
  if (!isDeepStrictEqual(source, kept.source)) {
    return [{ fault: 'the instance map changes the instance that it is given' }];
  }
  for (const [map, solution] of samples(experiment, rules)) {
    const given = cloneDeep(solution);
    relyingOn(attempt(map, () => reduction[map]?.(lent, given)));
    const changed = [
      ['source', lent.source, kept.source],
      ['target', lent.target, kept.target],
      ['solution', given, cloneDeep(solution)],
    ].find(([, after, before]) => !isDeepStrictEqual(after, before));
    if (changed === undefined) continue;
    const fault = `the ${map} map changes the ${changed[0]} that it is given`;
    return [{ fault, evidence: () => experiment.mapParts(map, solution) }];
  }
  return [NO_FAULT];
}
