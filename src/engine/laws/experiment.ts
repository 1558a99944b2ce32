import { memoize, uniq } from 'es-toolkit';
import { type Assertion, holds } from '../../core/assertion.ts';
import type { Effort } from '../../core/claim.ts';
import { firstViolation } from '../../core/condition.ts';
import { LinkedCopy } from '../../core/copy.ts';
import type { CasePart } from '../../core/domain.ts';
import { TooLarge, Undecided } from '../../core/errors.ts';
import type { Exact } from '../../core/exact.ts';
import { spread } from '../../core/lists.ts';
import { instancePart, solutionPart } from '../../core/notation.ts';
import type { Options } from '../../core/options.ts';
import { bestOf, type Posed, type Valued } from '../../core/problem.ts';
import {
  type AnyReduction,
  ENDS,
  outgrows,
  type Side,
  type SolutionMap,
  type Step,
} from '../../core/reduction.ts';
import { solutionsToTry } from '../optimum.ts';
import type { SampleLimits, SampleMemo, SolutionSample } from '../sample.ts';
import { refuseUnlisted } from '../unlisted.ts';
import { type Attempt, attempt, imageFault, outputFault } from './maps.ts';
import type { StepFacts } from './rules.ts';
import { rulesOf } from './rules-of.ts';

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

/** Of each side, so many solutions are mapped to learn about the other. */
const IMAGES = 6;
const BRIEF_CANDIDATES = 100;

function mapInto(side: Side): SolutionMap {
  return side === 'target' ? 'forward' : 'back';
}

/** One use of a reduction, with what the laws ask about it. */
export class Experiment implements StepFacts {
  private readonly samples: Partial<Record<Side, SolutionSample>> = {};
  private readonly optima = new Map<Side, Exact | null>();
  /** Images that have been looked for among the candidates. */
  private readonly listed = new Set<Valued>();
  private linked: LinkedCopy<Step> | undefined;
  private readonly images: Partial<Record<Side, { from: number; images: Valued[] }>> = {};

  /** With `copies`, the maps get copies, so that they cannot spoil the evidence. */
  constructor(
    readonly reduction: AnyReduction,
    readonly step: Step,
    readonly limits: SampleLimits = {},
    private readonly copies = false,
    private readonly memos: Record<Side, SampleMemo> = { source: {}, target: {} },
  ) {}

  /** Runs the instance map, and tests that its output is valid and in the target class. */
  static on(
    reduction: AnyReduction,
    source: unknown,
    limits: SampleLimits = {},
    options: Options = {},
  ): Attempt<Experiment> {
    if (limits.effort === 'none' && outgrows(reduction, source, options)) throw new TooLarge();
    const linked = new LinkedCopy(source);
    const made = attempt('instance', () => reduction.instance(linked.copy, options));
    if ('fault' in made) return made;
    const target = linked.toOriginal(made.answer);
    const experiment = new Experiment(reduction, { source, target, options }, limits, true);
    const fault = outputFault(reduction, target);
    return fault ? { ...fault, evidence: () => [experiment.targetPart()] } : { answer: experiment };
  }

  /** The same step for another law. It repeats no costly search, and is otherwise as new. */
  again(effort: Effort | undefined): Experiment {
    const { reduction, step, limits, copies, memos } = this;
    return new Experiment(reduction, step, { ...limits, effort }, copies, memos);
  }

  /** The step that the solution maps are given. */
  get lent(): LinkedCopy<Step> {
    this.linked ??= new LinkedCopy(this.step);
    return this.linked;
  }

  /** Whether a hypothesis is missed, so that nothing is promised but feasibility. */
  get isVoid(): boolean {
    this.missesHypothesis ??= firstViolation(this.reduction.hypotheses, this.step) !== undefined;
    return this.missesHypothesis;
  }
  private missesHypothesis: boolean | undefined;

  sample(side: Side): SolutionSample {
    const known = this.samples[side];
    if (known !== undefined) return known;
    // A brief look can only refute, by a solution of the target. The source must still be decided.
    const isBrief = this.limits.effort === 'brief' && side === 'target';
    const hasImages = side === 'target' && this.reduction.forward !== undefined;
    const limits = {
      ...this.limits,
      memo: this.memos[side],
      hasImages,
      ...(isBrief && { maxCandidates: BRIEF_CANDIDATES }),
    };
    this.samples[side] = solutionsToTry(this.posed(side), [`${side}Solution`], limits);
    return this.samples[side];
  }

  /** Whether the map must take a solution of this value. */
  covers(map: SolutionMap, value: Exact): boolean {
    return rulesOf(this.reduction)[map].covers?.(value, this) ?? true;
  }

  /** Those of these solutions that the map must take. */
  covered(map: SolutionMap, solutions: readonly Valued[]): readonly Valued[] {
    if (rulesOf(this.reduction)[map].covers === undefined) return solutions;
    const isCovered = memoize((value: Exact) => this.covers(map, value));
    return solutions.filter(({ value }) => isCovered(value));
  }

  /** The feasible images of a few solutions at hand of the other side, a best one first. */
  imagesIn(side: Side): Valued[] {
    const map = mapInto(side);
    if (this.reduction[map] === undefined) return [];
    const atHand = this.sample(ENDS[map].from).atHand();
    // The solutions at hand only ever grow in number.
    if (this.images[side]?.from !== atHand.length) {
      this.images[side] = { from: atHand.length, images: this.imagesOf(map, atHand) };
    }
    return this.images[side].images;
  }

  private imagesOf(map: SolutionMap, solutions: readonly Valued[]): Valued[] {
    const { from, to: side } = ENDS[map];
    const covered = this.covered(map, solutions);
    const best = bestOf(this.reduction[from], covered);
    const chosen = uniq([...(best ? [best] : []), ...spread(covered, IMAGES - 1)]);
    this.announce(map, chosen);
    const images: Valued[] = [];
    for (const { solution } of chosen) {
      const image = this.mapped(map, solution);
      // Its own law reports that. A program would have to be started again for each further crash.
      if ('fault' in image) break;
      if (imageFault(this.reduction, map, this.step, image.answer)) continue;
      images.push({
        solution: image.answer,
        value: this.reduction[side].value(this.step[side], image.answer),
      });
    }
    return images;
  }

  /** Throws `Undecided` when one of the solutions `found` shows that the candidates are incomplete. */
  refuseUnlisted(side: Side, found = (): readonly Valued[] => this.imagesIn(side)): void {
    if (this.reduction[mapInto(side)] === undefined) return;
    refuseUnlisted(this.posed(side), this.sample(side).few(), () =>
      found().filter((each) => this.listed.size < this.listed.add(each).size),
    );
  }

  /** Whether a rule has read this side's optimum. */
  restsOnOptimum(side: Side): boolean {
    return this.optima.has(side);
  }

  /** The assertions, unless one fails and a solver that they rest on turns out to be wrong. */
  confirmed(assertions: Assertion[]): Assertion[] {
    if (!assertions.every(holds))
      for (const side of this.optima.keys())
        this.sample(side).recheckSolver(() => this.imagesIn(side));
    return assertions;
  }

  best(side: Side): Exact | null {
    const known = this.optima.get(side);
    if (known !== undefined) return known;
    const optimum = this.sample(side).optimum();
    if (optimum === undefined) throw new TooLarge();
    this.refuseUnlisted(side);
    this.optima.set(side, optimum);
    return optimum;
  }

  optimum(side: Side): Exact {
    const optimum = this.best(side);
    if (optimum === null) throw new NoOptimum();
    return optimum;
  }

  isSolved(side: Side): boolean {
    return this.sample(side).quickOptimum() !== undefined;
  }

  hasWitness(side: Side, test: (value: Exact) => boolean): boolean {
    const isImage = (): boolean => this.imagesIn(side).some(({ value }) => test(value));
    // The source's solutions are at hand, and their images may spare a long search of the target.
    if (side === 'target' && isImage()) return true;
    return (
      this.sample(side).witness(test) !== undefined ||
      (side === 'source' && !this.isSolved(side) && isImage())
    );
  }

  bestFound(side: Side): Valued | undefined {
    const sample = this.sample(side);
    return bestOf(
      this.reduction[side],
      sample.few() ?? [...sample.atHand(), ...this.imagesIn(side)],
    );
  }

  /** Tells a map that is slow to reach which solutions it will get next. */
  announce(map: SolutionMap, solutions: readonly Valued[]): void {
    this.reduction.prefetch?.(
      map,
      this.step,
      solutions.map(({ solution }) => solution),
    );
  }

  mapped(map: SolutionMap, solution: unknown): Attempt<unknown> {
    if (!this.copies) return attempt(map, () => this.reduction[map]?.(this.step, solution));
    const { lent } = this;
    const image = attempt(map, () => this.reduction[map]?.(lent.copy, lent.toCopy(solution)));
    return 'fault' in image ? image : { answer: lent.toOriginal(image.answer) };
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

  private posed(side: Side): Posed {
    return { problem: this.reduction[side], instance: this.step[side] };
  }
}
