import type { Algorithm } from './algorithm.ts';
import type { Budget, SearchOutcome } from './budget.ts';
import type { ConstraintModel, ValueOf } from './constraints.ts';
import type { Digraph } from './digraph.ts';
import type { Domain, Instances } from './domain.ts';
import type { Exact } from './exact.ts';
import type { Formula } from './formula.ts';
import type { Formulation } from './formulation.ts';
import type { JsonObject } from './json.ts';
import type { Content, Markup } from './markup.ts';
import type { OptionDefinitions, Options } from './options.ts';
import type { Posed, Problem, Solved } from './problem.ts';
import type { Random } from './random.ts';

/**
 * A drawing, as `figures` makes it.
 *
 * @example
 * const figure: Figure = figures.graph(graph, { vertices: cover });
 */
export interface Figure {
  readonly width: number;
  readonly height: number;
  /** What it shows, for those who cannot see it. */
  readonly description: string;
  /** With its corner at (0, 0). */
  readonly body: Content;
}

/** The fields in which an instance file holds the instance, beside `version` and `problem`. */
export interface FileLayout<I> {
  readonly fields: readonly string[];
  /** The lists whose order means nothing. */
  readonly unordered?: readonly string[];
  /** `notes` receives whatever the user should know about how it was read. */
  read(fields: JsonObject, notes: string[]): I;
  write(instance: I): JsonObject;
}

/** An instance as a graph file can hold it. */
export interface GraphView {
  readonly graph: Digraph;
  /** Present when the arcs have weights, with what those are called. */
  readonly weights?: { readonly name: string; of(from: number, to: number): Exact };
}

export interface Ceiling {
  readonly value: Exact;
  /** Why a solution of this value is optimal. */
  readonly argument: string;
}

/** For a problem whose optimum answers a question. The words appear in text and as JSON fields. */
export interface Decision {
  /** The least value that means YES. */
  readonly threshold: Exact;
  readonly yes: string;
  readonly no: string;
  /** What an instance is called, and a solution that shows YES. */
  readonly subject: string;
  readonly witness: string;
}

export type FileKind = 'graph' | 'tsplib' | 'cnf';

export type Facts = Readonly<Record<string, string | number | boolean | readonly string[]>>;

/** Controls by which the reader of a report changes a solution. */
export interface Editor<I, S> {
  controls(instance: I, solution: S): Markup;
  /** The feasible solution after a control was used. `choice` is the value of a drop-down list. */
  edit(posed: Posed<I, S>, solution: S, edit: string, position: number, choice: string): S;
}

/** The instances in which `worst` looks. Each comes in a case, which may hold more for shrinking. */
export interface SearchSpace<C extends { readonly instance: unknown } = { instance: unknown }> {
  /** A plural: "graphs". */
  readonly noun: string;
  readonly scope: string;
  /** The problem's solver is tested elsewhere, and need not be held to the candidates in each step. */
  readonly trustsSolver?: boolean;
  /** Tried before the random walks. */
  readonly listed?: Iterable<C>;
  /** What draws the starts of the walk with this number, from 1. Absent when nothing can be drawn. */
  starts?(walk: number, random: Random): () => C;
  neighbour(current: C, random: Random): C;
  smaller(current: C): Iterable<C>;
  contains(proposal: C): boolean;
}

/** How the instances and solutions of a problem are written. */
export interface Notation<I, S> {
  /** Needed only for instances that hold objects of a class other than Set, Map and fractions. */
  toJson?(instance: I): unknown;
  fromJson?(json: unknown): I;
  /** For solutions that files should name otherwise than code does. */
  solutionToJson?(instance: I, solution: S): unknown;
  solutionFromJson?(instance: I, json: unknown): S;
  /** One line for people. By default it is the JSON. */
  describe?(instance: I): string;
  describeSolution?(instance: I, solution: S): string;
  /** @internal By default a file holds the JSON in a field called `instance`. */
  readonly layout?: FileLayout<I>;
  /** @internal Present when a solution is a list of indices into `ids`, which may be `padded`. */
  readonly indexed?: {
    ids(instance: I): readonly string[];
    padded?(instance: I, entries: readonly (number | null)[]): S;
  };
  /** @internal Reads a solution file that is no JSON. */
  solutionFromText?(instance: I, text: string): S;
}

/** What a problem may bring beyond its definition. Each has a default, or can be done without. */
export interface Services<I, S> extends Notation<I, S> {
  /** What reductions from it and algorithms for it are checked on. */
  readonly instances?: Instances<I> | Domain<{ instance: I }>;
  /** A small instance, on which the report shows the reductions from it. */
  readonly example?: I;
  /** The instance that a graph file or a sweep poses. Instances from `graphs()` bring this. */
  fromGraph?(graph: Digraph, notes: string[]): I;
  /** The instance that a CNF file poses. Instances from `formulas()` bring this. */
  fromFormula?(formula: Formula): I;
  /** By default, what looks like a graph, a formula or a set system is drawn as one. */
  draw?(instance: I, solution?: S): Figure | readonly Figure[];
  /**
   * An exact solver; null says that there is no solution. It should call `budget.spend(1)` at each
   * step, and once that is true, return its best solution with a `bound` that no solution beats.
   */
  solve?(instance: I, budget: Budget): SearchOutcome<S> | null;
  /**
   * States the instance as constraints, and returns how to read a solution off their variables.
   * They give the problem varied solutions and, unless it has its own, an exact solver.
   */
  constraints?(instance: I, model: ConstraintModel): (read: ValueOf) => S;
  /** Where the candidates hold only one of several equivalent solutions: the one that stands for this. */
  canonical?(instance: I, solution: S): S;
  /** A feasible solution, for an instance with too many to list. `skill` runs from 0 to 1. */
  randomSolution?(instance: I, random: Random, skill: number): S;
  /** Present when values are whole numbers: the best that any instance of this size could reach. */
  idealWholeValue?(instance: I): number;

  /** @internal The kinds of file that pose this problem unless `--as` says otherwise. */
  readonly defaultFor?: readonly FileKind[];
  /** @internal `notes` receives what the graph loses. */
  toGraph?(instance: I, notes: string[]): GraphView;
  /** @internal */
  toFormula?(instance: I): Formula;
  /** @internal */
  milp?(instance: I): Formulation<S>;
  /** @internal Further solutions as good as the solver's, where random ones seldom are. */
  moreSolutions?(instance: I, best: S, solve: (instance: I) => Solved<S>): S[];
  /** @internal The problem whose solutions of the same instance include all of this one's, and whose solver it uses. */
  readonly restricts?: Problem<I, S>;
  /** @internal Roughly how many solutions there are. */
  solutionCount?(posed: Posed<I, S>): number;
  /** @internal In the place of `idealWholeValue`, where values are fractions. */
  ceiling?(instance: I): Ceiling;
  /** @internal */
  readonly decision?: Decision;
  /** @internal Limits on counts of `size`, which refuse a reduction's output before it is built. */
  readonly maxSize?: Readonly<Record<string, number>>;
  /** @internal What `info` says beside the size. */
  facts?(instance: I): Facts;
  /** @internal What `eval` says beside the value. */
  explain?(instance: I, solution: S): { readonly json: JsonObject; readonly text: string };
  /** @internal Limits on counts of `size`, past which a summary is drawn. */
  readonly maxDrawn?: Readonly<Record<string, number>>;
  /** @internal What that summary adds to the counts. */
  summary?(instance: I): { readonly note?: string; readonly figure?: Figure };
  /** @internal A drawing of the solution by itself. */
  drawSolution?(instance: I, solution: S, withValues: boolean): Figure;
  /** @internal */
  readonly editor?: Editor<I, S>;
  /** @internal The short name of the instances that meet these conditions. */
  className?(conditions: readonly string[]): string;
  /** @internal By default, `worst` looks among `instances`. */
  readonly searchSpace?: {
    readonly options: OptionDefinitions;
    of(algorithm: Algorithm<I, S>, options: Options): SearchSpace<{ instance: I }>;
  };
}
