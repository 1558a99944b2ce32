import { type Assertion, compare, holds, NO_FAULT } from '../../core/assertion.ts';
import type { CasePart } from '../../core/domain.ts';
import { TooLarge, Undecided } from '../../core/errors.ts';
import { describeInstance, describeSolution } from '../../core/notation.ts';
import { isBetter, type Posed, type Valued } from '../../core/problem.ts';
import { ENDS, type Side, type SolutionMap } from '../../core/reduction.ts';
import { solverFor } from '../../solvers/exact.ts';
import type { SolutionSample } from '../sample.ts';
import { type Experiment, unlessNoOptimum } from './experiment.ts';
import { imageFault } from './maps.ts';
import type { MapRule, OptimaRule } from './rules.ts';

function bestSolutionParts(experiment: Experiment, side: Side): CasePart[] {
  const sample = experiment.sample(side);
  const optimum = sample.optimum();
  const best = optimum && sample.solutions.find(({ value }) => value.equals(optimum));
  return best ? [experiment.solutionPart(side, best.solution)] : [];
}

export function checkOptima(experiment: Experiment, rule: OptimaRule): Assertion[] {
  if (experiment.isVoid) return [];
  const evidence = (): CasePart[] => [
    experiment.targetPart(),
    ...bestSolutionParts(experiment, 'source'),
    ...bestSolutionParts(experiment, 'target'),
  ];
  const assertions = unlessNoOptimum(() => rule.check(experiment)) ?? [];
  return assertions.map((assertion) => ({ ...assertion, evidence }));
}

export function checkGrowth(experiment: Experiment): Assertion[] {
  const { reduction, step } = experiment;
  const size = reduction.target.size(step.target);
  return reduction.growth.map(({ measure, formula, atMost }) => {
    const count = size[measure];
    if (count === undefined) {
      const known = Object.keys(size).join(', ') || 'none';
      throw new Undecided(`${reduction.target.id} has no size called ${measure}; it has ${known}`);
    }
    // Counts are whole, so rounding the limit down changes nothing.
    const most = Math.floor(atMost(step.source, step.options));
    return {
      ...compare(measure, count, '≤', formula, most),
      evidence: () => [experiment.targetPart()],
    };
  });
}

/** Such a solution shows the problem's definition to be at odds with itself, not the code on trial. */
export function refuseUnlisted(
  { problem, instance }: Posed,
  sample: SolutionSample,
  { solution, value }: Valued,
): void {
  const optimum = sample.optimum();
  if (optimum === undefined || (optimum !== null && !isBetter(problem, value, optimum))) return;
  throw new Undecided(
    `${problem.id} accepts the solution ${describeSolution(problem, instance, solution)} of ${describeInstance(problem, instance)}, which beats all of its candidates; list more candidates, or accept fewer solutions`,
  );
}

/**
 * The image of one solution must be feasible always, and as good as promised where the hypotheses
 * are met. Nothing when the guarantee does not apply. `onImage` sees a feasible image first.
 */
export function checkImage(
  experiment: Experiment,
  map: SolutionMap,
  rule: MapRule,
  { solution, value }: Valued,
  onImage?: (image: Valued) => void,
): readonly Assertion[] | undefined {
  const { reduction, step } = experiment;
  const { to } = ENDS[map];
  const image = experiment.mapped(map, solution);
  const evidence = (): CasePart[] => experiment.mapParts(map, solution, image);
  if ('fault' in image) return [{ ...image, evidence }];
  const infeasible = imageFault(reduction, map, step, image.answer);
  if (infeasible !== undefined) return [{ ...infeasible, evidence }];
  if (experiment.isVoid) return undefined;
  const reached = reduction[to].value(step[to], image.answer);
  onImage?.({ solution: image.answer, value: reached });
  return unlessNoOptimum(() => rule.check(value, reached, experiment))?.map((assertion) => ({
    ...assertion,
    evidence,
  }));
}

/** Maps every solution that the rule covers: ties and poor ones too. */
export function checkMap(experiment: Experiment, map: SolutionMap, rule: MapRule): Assertion[] {
  const { from, to } = ENDS[map];
  const { solutions, fillsScope } = experiment.sample(from);
  const covered = solutions.filter(({ value }) => rule.covers?.(value, experiment) ?? true);
  const end = { problem: experiment.reduction[to], instance: experiment.step[to] };
  function onImage(image: Valued): void {
    // A solver's optimum is compared with the candidates where it is found.
    if (!solverFor(end.problem, end.instance)) refuseUnlisted(end, experiment.sample(to), image);
  }
  let counts = covered.length > 0;
  let isWhole = fillsScope;
  for (const valued of covered) {
    try {
      const assertions = checkImage(experiment, map, rule, valued, onImage);
      const failed = assertions?.find((assertion) => !holds(assertion));
      if (failed !== undefined) return [failed];
      counts &&= assertions !== undefined;
    } catch (error) {
      // Without the optimum, the other images can still be found infeasible.
      if (!(error instanceof TooLarge)) throw error;
      isWhole = false;
    }
  }
  if (!isWhole) throw new TooLarge();
  return counts ? [NO_FAULT] : [];
}
