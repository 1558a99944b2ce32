import { orUnreadable } from './condition.ts';
import { solutionCopier } from './copy.ts';
import { InputError } from './errors.ts';
import { type Exact, exact, ZERO } from './exact.ts';
import type { Formulation } from './formulation.ts';
import type { Ceiling, Services } from './services.ts';

/**
 * An optimisation problem with instances `I` and solutions `S`, as `defineProblem` makes it.
 *
 * @example
 * const fault = problems.atsp12.infeasibility(graph, tour);
 */
export interface Problem<I = unknown, S = unknown> extends Services<I, S> {
  readonly id: string;
  readonly title: string;
  readonly goal: 'maximise' | 'minimise';
  /** What a solution's value is called: "welfare", "length", "cost". */
  readonly valueName: string;
  /** Why this is no instance of the problem, naming the field; nothing when it is one. */
  invalidity(instance: I): string | undefined;
  /** Why this is no solution of the instance, naming the position; nothing when it is one. */
  infeasibility(instance: I, solution: S): string | undefined;
  /** The value of a solution known to be feasible. Otherwise use `evaluate`. */
  value(instance: I, solution: S): Exact;
  /** Every feasible solution, once. */
  solutions(instance: I): Iterable<S>;
  /** Counts by name, in which reductions declare their growth. */
  size(instance: I): Readonly<Record<string, number>>;
  /** @internal Present when the solutions are picked out of a longer list. */
  candidates?(instance: I): Iterable<S>;
  /** @internal It only asks whether there is a solution, and values each at 0. */
  readonly existenceOnly?: boolean;
  /** @internal False when it was defined without `valid`, and so takes anything for an instance. */
  readonly hasValidityTest?: boolean;
  /** @internal What `defineProblem` was given, from which a variant can be defined. */
  readonly definition?: object;
  /** @internal The problem as it was defined, by which a changed copy is told from it. */
  readonly asDefined?: Problem<I, S>;
}

/** An instance with its problem, which the data alone do not tell. */
export interface Posed<I = unknown, S = unknown> {
  readonly problem: Problem<I, S>;
  readonly instance: I;
}

export interface Valued<S = unknown> {
  readonly solution: S;
  readonly value: Exact;
}

/**
 * What `solve` found.
 *
 * @example
 * const { solution, value, optimal } = await solve(problems.sat, formula);
 */
export interface Solved<S> extends Valued<S> {
  /** True only when proven. */
  readonly optimal: boolean;
}

/** Pairs an instance with its problem, or says why it is no instance of it. */
export function pose<I, S>(problem: Problem<I, S>, instance: I): Posed<I, S> {
  const invalidity = orUnreadable(() => problem.invalidity(instance));
  if (invalidity !== undefined) throw new InputError(invalidity);
  return { problem, instance };
}

export function evaluate<I, S>(problem: Problem<I, S>, instance: I, solution: S): Exact {
  const infeasibility = orUnreadable(() => problem.infeasibility(instance, solution));
  if (infeasibility !== undefined) throw new InputError(infeasibility);
  return problem.value(instance, solution);
}

/** A copy such as `{ ...problem, goal: 'maximize' }` keeps the spelling that it was given. */
export function maximises({ goal }: Pick<Problem, 'goal'>): boolean {
  return goal.startsWith('max');
}

export function isBetter(problem: Pick<Problem, 'goal'>, value: Exact, other: Exact): boolean {
  if (value === other) return false;
  const [high, low] = maximises(problem) ? [value, other] : [other, value];
  // Most values are whole, and fraction.js would multiply them out.
  const areNatural = high.d === 1n && low.d === 1n && high.s === 1n && low.s === 1n;
  return areNatural ? high.n > low.n : high.gt(low);
}

const MEANING = ['goal', 'infeasibility', 'value', 'solutions'] as const;

/** The services that are right only for the meaning that they were written for. */
const DERIVED = [
  'solve',
  'constraints',
  'restricts',
  'randomSolution',
  'moreSolutions',
  'milp',
  'idealWholeValue',
  'ceiling',
  'decision',
  'explain',
] as const;

function haveOneMeaning(one: Problem, other: Problem): boolean {
  return MEANING.every((field) => one[field] === other[field]);
}

/** A module may define another problem under a built-in id, so an id alone does not tell. */
export function isSameProblem(one: Problem, other: Problem): boolean {
  return one.id === other.id && haveOneMeaning(one, other);
}

/** Whether the two come from one definition, and so have instances of one form. */
export function isCopyOf(one: Problem, other: Problem): boolean {
  return one.id === other.id && one.asDefined === other.asDefined;
}

/** How a message tells a problem from the one that was expected. */
export function nameBeside({ id }: Problem, expected: Problem): string {
  return id === expected.id ? `another problem called ${id}` : id;
}

/**
 * The problem with only the services that are sound for it. A copy such as `{ ...sat, value }`
 * inherits a solver that answers another question, and is solved by listing instead.
 */
export function withSoundServices<I, S>(problem: Problem<I, S>): Problem<I, S> {
  const { asDefined } = problem;
  if (asDefined !== undefined && haveOneMeaning(problem, asDefined)) return problem;
  const inherited = DERIVED.filter((service) => problem[service] === asDefined?.[service]);
  const listed = problem.solutions === asDefined?.solutions ? problem.candidates : undefined;
  return {
    ...problem,
    ...Object.fromEntries(inherited.map((service) => [service, undefined])),
    existenceOnly: problem.existenceOnly && problem.value === asDefined?.value,
    candidates: listed ?? ((instance) => problem.solutions(instance)),
  };
}

/** Each candidate in turn: with its value, or as nothing when it is infeasible. */
export function* triedCandidates<I, S>(
  problem: Problem<I, S>,
  instance: I,
): Generator<Valued<S> | undefined> {
  const { candidates } = withSoundServices(problem);
  // A generator may go on to change the list that it has just yielded.
  const copy = solutionCopier(instance);
  for (const solution of candidates?.(instance) ?? problem.solutions(instance)) {
    if (candidates === undefined) yield { solution, value: problem.value(instance, solution) };
    else if (problem.infeasibility(instance, solution) !== undefined) yield undefined;
    else yield { solution: copy(solution), value: problem.value(instance, solution) };
  }
}

/** A bound on the optimum that needs no search. */
export function ceilingOf({ problem, instance }: Posed): Ceiling | undefined {
  const { ceiling, idealWholeValue, existenceOnly } = withSoundServices(problem);
  if (existenceOnly) return { value: ZERO, argument: 'Any solution will do.' };
  if (idealWholeValue === undefined) return ceiling?.(instance);
  const argument = 'No instance of this size has a better solution.';
  return { value: exact(idealWholeValue(instance)), argument };
}

/** How "at least as good as" is written for this problem. */
export function atLeastAsGood(problem: Pick<Problem, 'goal'>): '≥' | '≤' {
  return maximises(problem) ? '≥' : '≤';
}

export function requireProblem(problem: unknown, field: string): void {
  if (typeof Object(problem).infeasibility === 'function') return;
  throw new InputError(`${field} is no problem; give one from defineProblem, or a built-in one`);
}

export function formulate({ problem, instance }: Posed): Formulation {
  const { milp } = withSoundServices(problem);
  if (milp !== undefined) return milp(instance);
  throw new InputError(
    `${problem.id} has no MILP; solve it with --algorithm exact, or reduce it to a problem that has one`,
  );
}

export function bestOf(problem: Problem, solutions: readonly Valued[]): Valued | undefined {
  return solutions.reduce<Valued | undefined>(
    (best, each) => (best === undefined || isBetter(problem, each.value, best.value) ? each : best),
    undefined,
  );
}
