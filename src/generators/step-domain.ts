import { pick } from 'es-toolkit';
import fc from 'fast-check';
import { firstViolation } from '../core/condition.ts';
import type { Domain, LargeCases } from '../core/domain.ts';
import type { Options } from '../core/options.ts';
import type { Random } from '../core/random.ts';
import { type AnyReduction, outgrows, type Reduction, type Step } from '../core/reduction.ts';
import { type Choice, withChoice } from './choice.ts';

/** A source instance, and the options of the reduction where the domain chooses them. */
export type SourceCase<SI> = { readonly instance: SI };

/** The reduction's options, out of a case that may hold more. */
export function optionsIn({ options }: Pick<AnyReduction, 'options'>, given: Options): Options {
  return pick(
    given,
    options.filter((name) => name in given),
  );
}

export function stepOf<SI, TI>(
  reduction: Reduction<SI, unknown, TI, unknown>,
  given: SourceCase<SI>,
): Step<SI, TI> {
  const options = optionsIn(reduction, given);
  return { source: given.instance, target: reduction.instance(given.instance, options), options };
}

/** Adds to each case the `step` that reduces it. Instances outside the source class are left out. */
export function withStep<SI, TI, C extends SourceCase<SI>>(
  domain: Domain<C>,
  reduction: Reduction<SI, unknown, TI, unknown>,
): Domain<C & { step: Step<SI, TI> }> {
  const accepted = (given: C): boolean =>
    firstViolation(reduction.sourceClass, given.instance, optionsIn(reduction, given)) ===
    undefined;

  const onlyStep = (given: C): Step<SI, TI>[] =>
    accepted(given) ? [stepOf(reduction, given)] : [];
  const choice: Choice<C, Step<SI, TI>> = {
    scope: { exhaustive: '', random: '' },
    all: onlyStep,
    random: (given) => fc.constant(stepOf(reduction, given)),
    smaller: () => [],
    carried: (_step, to) => onlyStep(to),
    parts: () => [],
  };

  function random(depth: number): ReturnType<Domain<C>['random']> {
    const { scope, cases } = domain.random(depth);
    return { scope, cases: cases.filter(accepted) };
  }
  const fits = (given: C): boolean =>
    accepted(given) && !outgrows(reduction, given.instance, optionsIn(reduction, given));
  const { large } = domain;
  const draw = (size: number, random: Random): C => {
    const given = (large as LargeCases<C>).draw(size, random);
    return fits(given) ? given : draw(Math.max(size - 1, 2), random);
  };

  // The step follows from the rest, so it tells no cases apart.
  const extended = withChoice(
    { ...domain, random, large: large && { ...large, draw } },
    'step',
    choice,
  );
  return {
    ...extended,
    lists: domain.lists,
    identity: domain.identity ?? ((testCase) => ({ ...testCase, step: undefined })),
  };
}
