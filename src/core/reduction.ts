import type { Bound } from './bound.ts';
import { type Condition, firstViolation } from './condition.ts';
import type { InstancesOfAnySize } from './domain.ts';
import { InputError } from './errors.ts';
import type { AnyGuarantee } from './guarantee.ts';
import type { OptionDefinition, OptionDefinitions, Options } from './options.ts';
import type { Problem } from './problem.ts';

/**
 * One use of a reduction: the instance that went in and the one that came out.
 *
 * @example
 * const step = reduce(reductions.satToAtsp, formula);
 * const assignment = reductions.satToAtsp.back(step, tour);
 */
export interface Step<SI = unknown, TI = unknown> {
  readonly source: SI;
  readonly target: TI;
  readonly options: Options;
}

/** A mapped solution is at least as good as `bound` of the given solution's value. */
export interface MapGuarantee<SI, TI> {
  readonly formula: string;
  bound(step: Step<SI, TI>): Bound;
}

/** The guarantee of the paper's reductions: it covers every solution, and it always composes. */
export interface Bounds<SI, TI> {
  readonly kind?: 'bounds';
  readonly forward: MapGuarantee<SI, TI>;
  readonly back: MapGuarantee<SI, TI>;
}

/**
 * An upper bound on one count of the target's `size`.
 *
 * @example
 * growth: [{ measure: 'vertices', formula: '2n', atMost: (graph) => 2 * graph.vertices.length }]
 */
export interface Growth<SI> {
  readonly measure: string;
  readonly formula: string;
  atMost(source: SI, options: Options): number;
}

/**
 * A reduction from instances `SI` with solutions `SS` to instances `TI` with solutions `TS`, as
 * `defineReduction` makes it.
 *
 * @example
 * const graph = reductions.satToAtsp.instance(formula);
 */
export interface AnyReduction<SI = unknown, SS = unknown, TI = unknown, TS = unknown> {
  readonly id: string;
  /** Where it comes from: "Theorem 2". */
  readonly reference: string;
  readonly source: Problem<SI, SS>;
  readonly target: Problem<TI, TS>;
  /** The names of the choices that the construction leaves open. */
  readonly options: readonly string[];
  /** @internal */
  readonly optionDefinitions?: OptionDefinitions;
  /** An instance outside this class is refused. */
  readonly sourceClass: readonly Condition<SI>[];
  /** Every output lies in this class. */
  readonly targetClass: readonly Condition<TI>[];
  /** Where one is missed the maps still run, but the guarantee is void. */
  readonly hypotheses: readonly Condition<Step<SI, TI>>[];
  readonly growth: readonly Growth<SI>[];
  readonly guarantee: AnyGuarantee<SI, TI>;
  /** What it is checked on, in the place of the source problem's own instances. */
  readonly instances?: InstancesOfAnySize<SI>;
  /** When the right options cannot be computed: those to try, keeping the best answer. */
  search?(source: SI): readonly Options[];
  /** The options may be left out. A rest parameter says so, and still gives a map a plain object. */
  instance(source: SI, ...options: Options[]): TI;
  forward?(step: Step<SI, TI>, solution: SS): TS;
  back?(step: Step<SI, TI>, solution: TS): SS;
  /** @internal A hint that the map will be given these solutions, in this order. */
  prefetch?(map: SolutionMap, step: Step<SI, TI>, solutions: readonly unknown[]): void;
}

/** A reduction with both solution maps. */
export interface CompleteReduction<SI, SS, TI, TS> extends AnyReduction<SI, SS, TI, TS> {
  forward(step: Step<SI, TI>, solution: SS): TS;
  back(step: Step<SI, TI>, solution: TS): SS;
}

/** The same, with a bound for each map. They take every feasible solution, however poor. */
export interface Reduction<SI = unknown, SS = unknown, TI = unknown, TS = unknown>
  extends CompleteReduction<SI, SS, TI, TS> {
  readonly guarantee: Bounds<SI, TI>;
}

/** Runs the instance map, or refuses an instance outside the source class. */
export function applyReduction<SI, TI>(
  reduction: AnyReduction<SI, unknown, TI, unknown>,
  source: SI,
  options: Options = {},
): Step<SI, TI> {
  const miss = firstViolation(reduction.sourceClass, source, options);
  if (miss !== undefined) {
    throw new InputError(`${reduction.id} needs ${miss.condition}, but ${miss.reason}`);
  }
  return { source, target: reduction.instance(source, options), options };
}

export type Side = 'source' | 'target';
export type SolutionMap = 'forward' | 'back';

export const ENDS = {
  forward: { from: 'source', to: 'target' },
  back: { from: 'target', to: 'source' },
} as const;

/** The types that two names had before a reduction could declare any. */
const RELEASED_OPTIONS: OptionDefinitions = {
  slots: { type: 'integer' },
  gamma: { type: 'fraction' },
};

/** The options of one reduction, or of all in a chain. */
export function optionsOf(...reductions: readonly AnyReduction[]): OptionDefinitions {
  const definitions: Record<string, OptionDefinition> = {};
  for (const { options, optionDefinitions } of reductions) {
    for (const name of options) {
      definitions[name] ??= optionDefinitions?.[name] ?? RELEASED_OPTIONS[name] ?? {};
    }
  }
  return definitions;
}

const MAX_CHECKED_OUTPUT = 2000;

/** Whether the output is declared to be too large for a check to build it again and again. */
export function outgrows<SI>(
  { growth }: Pick<AnyReduction<SI>, 'growth'>,
  source: SI,
  options: Options,
): boolean {
  return growth.some(({ atMost }) => atMost(source, options) > MAX_CHECKED_OUTPUT);
}
