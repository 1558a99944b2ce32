import { violationIn } from './condition.ts';
import { type Domain, type InstancesOfAnySize, kindOf } from './domain.ts';
import { InputError, quote, withContext } from './errors.ts';
import { type Numeric, toExact, ZERO } from './exact.ts';
import { refuseUnknownFields, requireFields } from './fields.ts';
import { onCopy } from './on-copy.ts';
import { type Problem, triedCandidates } from './problem.ts';
import type { Services } from './services.ts';

/**
 * What `defineProblem` takes. Only `id`, `feasible` and one of `candidates` and `solutions` are
 * required.
 */
export interface ProblemDefinition<I, S, Goal = Problem['goal']>
  extends Omit<Services<I, S>, 'instances'> {
  readonly id: string;
  readonly title?: string;
  /** With `value`; 'maximize' and 'minimize' work too. A problem that only asks whether a solution exists leaves both out. */
  readonly goal?: Goal;
  readonly valueName?: string;
  /** True, or else false or the reason why this is no instance. */
  valid?(instance: I): boolean | string;
  /** Every solution, and any number of non-solutions. */
  candidates(instance: I): Iterable<S>;
  /** True, or else false or the reason. It also judges what the maps answer, so it must trust nothing. */
  feasible(instance: I, solution: S): boolean | string;
  value?(instance: I, solution: S): Numeric;
  /** Counts by name, in which reductions declare their growth. */
  size?(instance: I): Readonly<Record<string, number>>;
  /** What reductions from it and algorithms for it are checked on. */
  readonly instances?: InstancesOfAnySize<I>;
}

type AnySpelling = Problem['goal'] | 'maximize' | 'minimize';

/** The same, for a problem that lists exactly its solutions, each as a value of its own. */
interface ListingDefinition<I, S>
  extends Omit<ProblemDefinition<I, S, AnySpelling>, 'candidates' | 'instances'>,
    Pick<Services<I, S>, 'instances'> {
  solutions(instance: I): Iterable<S>;
}

type AnyDefinition<I, S> = Omit<ListingDefinition<I, S>, 'solutions'> &
  Partial<Pick<ListingDefinition<I, S>, 'solutions'> & Pick<ProblemDefinition<I, S>, 'candidates'>>;

// A record, so that the compiler misses a field that is added to the types alone.
const FIELDS: Record<keyof AnyDefinition<unknown, unknown>, true> = {
  id: true,
  title: true,
  goal: true,
  valueName: true,
  valid: true,
  candidates: true,
  solutions: true,
  feasible: true,
  value: true,
  size: true,
  instances: true,
  example: true,
  toJson: true,
  fromJson: true,
  solutionToJson: true,
  solutionFromJson: true,
  solutionFromText: true,
  describe: true,
  describeSolution: true,
  layout: true,
  indexed: true,
  fromGraph: true,
  toGraph: true,
  fromFormula: true,
  toFormula: true,
  defaultFor: true,
  draw: true,
  drawSolution: true,
  maxDrawn: true,
  summary: true,
  editor: true,
  className: true,
  solve: true,
  constraints: true,
  canonical: true,
  restricts: true,
  milp: true,
  randomSolution: true,
  moreSolutions: true,
  solutionCount: true,
  idealWholeValue: true,
  ceiling: true,
  decision: true,
  maxSize: true,
  facts: true,
  explain: true,
  searchSpace: true,
};

const PAIRED = [
  ['goal', 'value'],
  ['toJson', 'fromJson'],
  ['solutionToJson', 'solutionFromJson'],
] as const;

function refuseBadDefinition(definition: AnyDefinition<unknown, unknown>): void {
  const { goal, solutions, candidates } = definition;
  refuseUnknownFields(definition, Object.keys(FIELDS));
  requireFields(definition, ['id', solutions ? 'solutions' : 'candidates', 'feasible']);
  if (solutions && candidates) throw new InputError('give candidates or solutions, not both');
  for (const pair of PAIRED) {
    if (pair.some((field) => definition[field] !== undefined)) requireFields(definition, pair);
  }
  if (goal !== undefined && !/^(max|min)imi[sz]e$/.test(goal)) {
    throw new InputError(`the goal is ${quote(String(goal))}; write "maximise" or "minimise"`);
  }
}

/** Defines a problem that lists exactly its `solutions`, in the place of `candidates`. */
export function defineProblem<I, S>(definition: ListingDefinition<I, S>): Problem<I, S>;
/** @internal The same, with the kind of instances that the built-in problems have. */
export function defineProblem<I, S>(
  definition: Omit<ProblemDefinition<I, S>, 'instances'> & { instances?: Domain<{ instance: I }> },
): Problem<I, S>;
/**
 * Defines a problem by its solutions and their values.
 *
 * @param definition - Its id, its candidates, the test of feasibility, and any services.
 * @returns A problem for `defineReduction`, `defineAlgorithm`, `solve` and the command line.
 * @example
 * const vertexCover = defineProblem<Graph, number[]>({
 *   id: 'vertex-cover',
 *   goal: 'minimise',
 *   instances: graphs(),
 *   candidates: (graph) => subsets(graph.vertices),
 *   feasible: (graph, chosen) => graph.edges.every((edge) => edge.some((v) => chosen.includes(v))),
 *   value: (_graph, chosen) => chosen.length,
 * });
 */
export function defineProblem<I, S>(
  definition: ProblemDefinition<I, S, AnySpelling>,
): Problem<I, S>;
export function defineProblem<I, S>(definition: AnyDefinition<I, S>): Problem<I, S> {
  withContext(`problem ${definition.id ?? 'without an id'}`, () => refuseBadDefinition(definition));
  const {
    id,
    title = id,
    goal,
    valueName = 'value',
    valid,
    feasible,
    solve,
    ...services
  } = definition;
  const [ofValid, noInstance] = [`valid of ${id}`, `it is no instance of ${id}`];
  const [ofFeasible, noSolution] = [`feasible of ${id}`, `it is no solution of ${id}`];
  const problem: Problem<I, S> = {
    ...kindOf(definition.instances)?.files,
    ...services,
    id,
    title,
    goal: goal?.startsWith('min') ? 'minimise' : 'maximise',
    valueName,
    definition,
    existenceOnly: goal === undefined,
    invalidity: (instance) =>
      valid && violationIn(ofValid, valid.call(definition, instance), noInstance),
    infeasibility: (instance, solution) =>
      violationIn(ofFeasible, feasible.call(definition, instance, solution), noSolution),
    value: (instance, solution) =>
      definition.value ? toExact(definition.value(instance, solution)) : ZERO,
    candidates: definition.candidates?.bind(definition),
    solutions: definition.solutions?.bind(definition) ?? feasibleCandidates,
    size: (instance) => definition.size?.(instance) ?? {},
    solve:
      solve && definition.candidates
        ? (instance, budget) =>
            onCopy(`solve of ${id}`, instance, (copy) => solve.call(definition, copy, budget))
        : solve,
    hasValidityTest: valid !== undefined,
  };
  function* feasibleCandidates(instance: I): Generator<S> {
    for (const tried of triedCandidates(defined, instance)) if (tried) yield tried.solution;
  }
  const defined = { ...problem, asDefined: problem };
  return defined;
}
