import { showValue, valueFromJson } from '../../core/codec.ts';
import { lookUp } from '../../core/lookup.ts';
import type { Options } from '../../core/options.ts';
import type { Posed } from '../../core/problem.ts';
import {
  type AnyReduction,
  applyReduction,
  type SolutionMap,
  type Step,
} from '../../core/reduction.ts';
import type { Registry } from '../../core/registry.ts';

/** An instance, or what a reduction makes of one, with a solution. */
export interface Stage {
  readonly target: Posed;
  readonly via?: { readonly reduction: AnyReduction; readonly step: Step };
  /** The solution of the target that is shown first; nothing when none was found. */
  readonly start: unknown;
  /** For a stage without controls: the source's solution, and the map that relates the two. */
  readonly sourceSolution?: unknown;
  readonly mapped?: SolutionMap | undefined;
}

/** A stage as the page carries it. The browser runs the instance map again. */
interface Packed {
  readonly problem: string;
  readonly instance: unknown;
  readonly reduction: string | undefined;
  readonly options: Options;
  readonly start: unknown;
}

export function packStage({ target, via, start }: Stage): string {
  const packed: Packed = {
    problem: target.problem.id,
    instance: via?.step.source ?? target.instance,
    reduction: via?.reduction.id,
    options: via?.step.options ?? {},
    start,
  };
  return JSON.stringify(showValue(packed).json);
}

export function unpackStage(
  text: string,
  { problems, reductions }: Pick<Registry, 'problems' | 'reductions'>,
): Stage {
  const {
    problem,
    instance,
    reduction: id,
    options,
    start,
  } = valueFromJson(JSON.parse(text)) as Packed;
  if (id === undefined)
    return { target: { problem: lookUp('problem', problems, problem), instance }, start };
  const reduction = lookUp('reduction', reductions, id);
  const step = applyReduction(reduction, instance, options);
  return {
    target: { problem: reduction.target, instance: step.target },
    via: { reduction, step },
    start,
  };
}

/** The solution after a control was used: one of the stage's two, or one of the target's editor. */
export function edited(
  stage: Stage,
  solution: unknown,
  edit: string,
  position: number,
  choice: string,
): unknown {
  const { target, via, start } = stage;
  if (edit === 'restart') return start;
  if (edit === 'forward')
    return via?.reduction.forward?.(via.step, via.reduction.back?.(via.step, solution));
  return target.problem.editor?.edit(target, solution, edit, position, choice);
}
