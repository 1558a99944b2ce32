import { cloneDeep } from 'es-toolkit';
import { type Assertion, holds } from '../../core/assertion.ts';
import { firstViolation } from '../../core/condition.ts';
import type { CasePart } from '../../core/domain.ts';
import { TooLarge, Undecided } from '../../core/errors.ts';
import type { Exact } from '../../core/exact.ts';
import { instancePart, solutionPart } from '../../core/notation.ts';
import type { Options } from '../../core/options.ts';
import {
  type AnyReduction,
  ENDS,
  type Side,
  type SolutionMap,
  type Step,
} from '../../core/reduction.ts';
import { solutionsToTry } from '../optimum.ts';
import type { SolutionSample } from '../sample.ts';
import { type Attempt, attempt, outputFault } from './maps.ts';
import type { StepFacts } from './rules.ts';

/** A rule asked for the optimum of an instance without solutions, so it does not apply. */
class NoOptimum extends Error {}

export function unlessNoOptimum<T>(rule: () => T): T | undefined {
  try {
    return rule();
  } catch (error) {
    if (error instanceof NoOptimum) return undefined;
    throw error;
  }
}

/** For a law that rests on a map which another law has on trial. */
export function relyingOn<T>(result: Attempt<T>): T {
  if ('fault' in result) throw new Undecided(`it cannot be checked while ${result.fault}`);
  return result.answer;
}

/** One use of a reduction, with what the laws ask about it. */
export class Experiment implements StepFacts {
  private readonly samples: Partial<Record<Side, SolutionSample>> = {};
  private lentStep: Step | undefined;

  /** With `copy`, the maps get copies, so that they cannot spoil the evidence. */
  constructor(
    readonly reduction: AnyReduction,
    readonly step: Step,
    readonly limits: { readonly maxCandidates?: number | undefined } = {},
    private readonly copy: <T>(value: T) => T = (value) => value,
  ) {}

  /** Runs the instance map, and tests that its output is valid and in the target class. */
  static on(
    reduction: AnyReduction,
    source: unknown,
    limits?: Experiment['limits'],
    options: Options = {},
  ): Attempt<Experiment> {
    const made = attempt('instance', () => reduction.instance(cloneDeep(source), options));
    if ('fault' in made) return made;
    const experiment = new Experiment(
      reduction,
      { source, target: made.answer, options },
      limits,
      cloneDeep,
    );
    const fault = outputFault(reduction, made.answer);
    return fault ? { ...fault, evidence: () => [experiment.targetPart()] } : { answer: experiment };
  }

  /** The step that the solution maps are given. */
  get lent(): Step {
    this.lentStep ??= this.copy(this.step);
    return this.lentStep;
  }

  /** Whether a hypothesis is missed, so that nothing is promised but feasibility. */
  get isVoid(): boolean {
    return firstViolation(this.reduction.hypotheses, this.step) !== undefined;
  }

  sample(side: Side): SolutionSample {
    const posed = { problem: this.reduction[side], instance: this.step[side] };
    this.samples[side] ??= solutionsToTry(posed, `${side}Solution`, this.limits.maxCandidates);
    return this.samples[side];
  }

  /** The assertions, unless one fails and a solver that they rest on turns out to be wrong. */
  confirmed(assertions: Assertion[]): Assertion[] {
    if (!assertions.every(holds))
      for (const sample of Object.values(this.samples)) sample.recheckSolver?.();
    return assertions;
  }

  best(side: Side): Exact | null {
    const optimum = this.sample(side).optimum();
    if (optimum === undefined) throw new TooLarge();
    return optimum;
  }

  optimum(side: Side): Exact {
    const optimum = this.best(side);
    if (optimum === null) throw new NoOptimum();
    return optimum;
  }

  mapped(map: SolutionMap, solution: unknown): Attempt<unknown> {
    return attempt(map, () => this.reduction[map]?.(this.lent, this.copy(solution)));
  }

  targetPart(name = 'target'): CasePart {
    return instancePart(this.reduction.target, this.step.target, name);
  }

  solutionPart(side: Side, solution: unknown, name = `${side}Solution`): CasePart {
    return solutionPart(this.reduction[side], this.step[side], solution, name);
  }

  /** The target, a solution and, where the map gave one, its image. */
  mapParts(map: SolutionMap, solution: unknown, image?: Attempt<unknown>): CasePart[] {
    const { from, to } = ENDS[map];
    const name = map === 'back' ? 'mappedBack' : 'mappedForward';
    const answered = image !== undefined && 'answer' in image;
    return [
      this.targetPart(),
      this.solutionPart(from, solution),
      ...(answered ? [this.solutionPart(to, image.answer, name)] : []),
    ];
  }
}
