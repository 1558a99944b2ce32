import type { Condition } from './condition.ts';
import { InputError, withContext } from './errors.ts';
import { type AnyReduction, applyReduction, optionsOf, type Step } from './reduction.ts';

/** Instance maps are deterministic, so the middle instance is rebuilt rather than stored. */
export function halvesOf<SI, MI, TI>(
  first: AnyReduction<SI, unknown, MI, unknown>,
  { source, target, options }: Step<SI, TI>,
): [Step<SI, MI>, Step<MI, TI>] {
  const middle = first.instance(source, options);
  return [
    { source, target: middle, options },
    { source: middle, target, options },
  ];
}

/** `first`, then `second`, all but the guarantee. It has the solution maps that both have. */
export function chained<SI, SS, MI, MS, TI, TS>(
  first: AnyReduction<SI, SS, MI, MS>,
  second: AnyReduction<MI, MS, TI, TS>,
): Omit<AnyReduction<SI, SS, TI, TS>, 'guarantee'> {
  if (first.target.id !== second.source.id) {
    throw new InputError(
      `${second.id} starts from ${second.source.id}, but ${first.id} ends in ${first.target.id}; see "hardcheck list" for what follows what`,
    );
  }

  const halves = (step: Step<SI, TI>): [Step<SI, MI>, Step<MI, TI>] => halvesOf(first, step);

  const firstHypotheses = first.hypotheses.map(
    (hypothesis): Condition<Step<SI, TI>> => ({
      name: hypothesis.name,
      miss: (step) => hypothesis.miss(halves(step)[0]),
    }),
  );
  const secondHypotheses = second.hypotheses.map(
    (hypothesis): Condition<Step<SI, TI>> => ({
      name: `${hypothesis.name} for ${second.id}`,
      miss(step) {
        const reason = hypothesis.miss(halves(step)[1]);
        return reason && `in the output of ${first.id}, ${reason}`;
      },
    }),
  );

  return {
    id: `${first.id},${second.id}`,
    reference: [first.reference, second.reference].filter((text) => text !== '').join(', '),
    source: first.source,
    target: second.target,
    options: Object.keys(optionsOf(first, second)),
    optionDefinitions: optionsOf(first, second),
    sourceClass: first.sourceClass,
    targetClass: second.targetClass,
    hypotheses: [...firstHypotheses, ...secondHypotheses],
    growth: second.growth.map((growth) => ({
      measure: growth.measure,
      formula: `${growth.formula} of the output of ${first.id}`,
      atMost: (source, options) => growth.atMost(first.instance(source, options), options),
    })),
    ...(first.search && { search: first.search }),
    ...(first.instances && { instances: first.instances }),

    instance(source, options = {}) {
      const middle = first.instance(source, options);
      return withContext(`after ${first.id}`, () => applyReduction(second, middle, options).target);
    },

    ...(first.forward &&
      second.forward && {
        forward(step, solution) {
          const [early, late] = halves(step);
          return second.forward?.(late, first.forward?.(early, solution) as MS) as TS;
        },
      }),

    ...(first.back &&
      second.back && {
        back(step, solution) {
          const [early, late] = halves(step);
          return first.back?.(early, second.back?.(late, solution) as MS) as SS;
        },
      }),
  };
}
