import { isDeepStrictEqual } from 'node:util';
import { isPlainObject } from 'es-toolkit';
import { type Assertion, NO_FAULT } from '../../core/assertion.ts';
import type { Shown } from '../../core/codec.ts';
import { copyOf } from '../../core/copy.ts';
import { repeat, spread } from '../../core/lists.ts';
import { instancePart } from '../../core/notation.ts';
import { ENDS, type SolutionMap } from '../../core/reduction.ts';
import { Experiment, relyingOn } from './experiment.ts';
import { attempt } from './maps.ts';
import { promisedMaps } from './rules-of.ts';

/** Of each instance, for each map. Side effects seldom depend on the solution. */
export const SAMPLED_SOLUTIONS = 8;

/** Solutions that the maps must take, spread evenly over the list. Each will be mapped so many `times`. */
function* samples(experiment: Experiment, times: number): Generator<[SolutionMap, unknown]> {
  for (const map of promisedMaps(experiment.reduction)) {
    const found = experiment
      .sample(ENDS[map].from)
      .passing((value) => experiment.covers(map, value));
    const chosen = spread(found, SAMPLED_SOLUTIONS);
    experiment.announce(
      map,
      chosen.flatMap((each) => repeat(each, times)),
    );
    for (const { solution } of chosen) yield [map, solution];
  }
}

/** Node's own test is slow on the short lists of numbers that most instances consist of. */
function isSame(one: unknown, other: unknown): boolean {
  if (isPlainObject(one) && isPlainObject(other))
    return isSame(Object.entries(one), Object.entries(other)) || isDeepStrictEqual(one, other);
  if (!Array.isArray(one) || !Array.isArray(other))
    return Object.is(one, other) || isDeepStrictEqual(one, other);
  return (
    one.length === other.length && one.every((member, position) => isSame(member, other[position]))
  );
}

/** Two closures are never equal, so what differs must also differ when it is written out. */
function looksSame(one: unknown, other: unknown, show: (value: unknown) => Shown): boolean {
  return isSame(one, other) || isDeepStrictEqual(show(one).json, show(other).json);
}

export function checkDeterminism(experiment: Experiment): Assertion[] {
  const { reduction, step } = experiment;
  const again = relyingOn(Experiment.on(reduction, step.source, {}, step.options));
  if (
    !looksSame(again.step.target, step.target, (target) => instancePart(reduction.target, target))
  ) {
    const fault = 'the instance map gives another answer the second time';
    const second = again.targetPart('secondTarget');
    return [{ fault, evidence: () => [experiment.targetPart(), second] }];
  }
  const afresh = new Experiment(reduction, step, {}, true);
  for (const [map, solution] of samples(experiment, 2)) {
    const first = experiment.mapped(map, solution);
    const second = relyingOn(afresh.mapped(map, solution));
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

export function checkInputsUnchanged(experiment: Experiment): Assertion[] {
  const { reduction, step, lent } = experiment;
  // Copy is compared with copy, so that what copying loses is not blamed on a map.
  const kept = copyOf(step);
  const source = copyOf(step.source);
  relyingOn(attempt('instance', () => reduction.instance(source, step.options)));
  if (!isSame(source, kept.source)) {
    return [{ fault: 'the instance map changes the instance that it is given' }];
  }
  for (const [map, solution] of samples(experiment, 1)) {
    const given = lent.toCopy(solution);
    relyingOn(attempt(map, () => reduction[map]?.(lent.copy, given)));
    const changed = [
      ['source', lent.copy.source, kept.source],
      ['target', lent.copy.target, kept.target],
      ['solution', given, copyOf(solution)],
    ].find(([, after, before]) => !isSame(after, before));
    if (changed === undefined) continue;
    const fault = `the ${map} map changes the ${changed[0]} that it is given`;
    return [{ fault, evidence: () => experiment.mapParts(map, solution) }];
  }
  return [NO_FAULT];
}
