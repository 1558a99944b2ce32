import fc from 'fast-check';
import { firstViolation } from '../../core/condition.ts';
import { messageOf } from '../../core/errors.ts';
import { casesOf, type InstanceCase } from '../../core/instance-domain.ts';
import { describeInstance } from '../../core/notation.ts';
import type { Options } from '../../core/options.ts';
import type { AnyReduction } from '../../core/reduction.ts';
import { applyChain, endOf, imageAlong } from '../../engine/chains/chains.ts';
import { DEFAULT_SECONDS, within } from '../../engine/watchdog.ts';
import { goodSolution } from '../../solvers/exact.ts';
import type { Stage } from '../workbench/stage.ts';

const DRAWS = 200;
/** The length of an instance's text at which a drawing shows something, and is still small. */
const TELLING_LENGTH = 90;
const TRIES = 10;

/** The reduction on one instance, with a good solution on each side that the maps relate where they can. */
export function stageOf(reduction: AnyReduction, source: unknown, options: Options = {}): Stage {
  const chain = applyChain([reduction], source, options);
  const target = endOf(chain, 'target');
  const good = goodSolution(endOf(chain, 'source'));
  const forward = good && imageAlong(chain.links, 'forward', good);
  const start = forward ?? goodSolution(target);
  const back = forward === undefined && start ? imageAlong(chain.links, 'back', start) : undefined;
  return {
    target,
    via: { reduction, step: chain.step },
    start: start?.solution,
    sourceSolution: (back ?? good)?.solution,
    mapped: forward ? 'forward' : back && 'back',
  };
}

/** A user's code may fail or hang on a sample, which must not cost the page. */
export function stageOrReason<S extends Stage | undefined>(make: () => S): S | string {
  try {
    return within(DEFAULT_SECONDS, make);
  } catch (error) {
    return messageOf(error);
  }
}

/** The earlier reduction whose target class is this one's source class, or lacks only some further condition. */
export function feederOf(
  reduction: AnyReduction,
  among: readonly AnyReduction[],
): AnyReduction | undefined {
  const { source, sourceClass } = reduction;
  if (sourceClass.length === 0) return undefined;
  return among
    .slice(0, among.indexOf(reduction))
    .find(
      ({ target, targetClass }) =>
        target === source &&
        targetClass.length > 0 &&
        targetClass.every((condition) => sourceClass.includes(condition)),
    );
}

/** Some of the instances that the reduction is checked on, those of a telling size first. */
function someInstances({ source, sourceClass, instances }: AnyReduction): unknown[] {
  const { domain, hypotheses } = casesOf(source, sourceClass, instances);
  const cases: InstanceCase[] = [];
  if (domain.engines?.includes('random') ?? true) {
    cases.push(...fc.sample(domain.random(0).cases, { seed: 1, numRuns: DRAWS, unbiased: true }));
  } else {
    for (const testCase of domain.exhaustive(0).cases) if (cases.push(testCase) >= DRAWS) break;
  }
  const misfit = (instance: unknown): number =>
    Math.abs(describeInstance(source, instance).length - TELLING_LENGTH);
  return cases
    .filter((testCase) => !firstViolation(hypotheses, testCase))
    .map(({ instance }) => instance)
    .sort((a, b) => misfit(a) - misfit(b));
}

/** A reduction runs on what its feeder made, on its source's example, or else on a drawn instance. */
export function sampleStage(
  reduction: AnyReduction,
  among: readonly AnyReduction[],
  options?: ReadonlyMap<string, Options>,
): Stage | undefined {
  const feeder = feederOf(reduction, among);
  const given = [
    feeder && sampleStage(feeder, among, options)?.target.instance,
    reduction.instances ? undefined : reduction.source.example,
  ].find((instance) => instance !== undefined && !firstViolation(reduction.sourceClass, instance));
  if (given !== undefined) return stageOf(reduction, given, options?.get(reduction.id));
  let first: Stage | undefined;
  for (const instance of someInstances(reduction).slice(0, TRIES)) {
    const stage = stageOf(reduction, instance);
    if (stage.start !== undefined && stage.sourceSolution !== undefined) return stage;
    first ??= stage;
  }
  return first;
}
