import { isPlainObject, memoize, pick, uniq } from 'es-toolkit';
import type { Budget, SearchOutcome } from '../../core/budget.ts';
import { defineProblem } from '../../core/define-problem.ts';
import type { Domain } from '../../core/domain.ts';
import { InputError } from '../../core/errors.ts';
import { type Exact, exact, formatExact } from '../../core/exact.ts';
import { integerField } from '../../core/fields.ts';
import { casesOf, type InstanceCase, withListingLookup } from '../../core/instance-domain.ts';
import { range } from '../../core/lists.ts';
import { describeInstance } from '../../core/notation.ts';
import {
  atLeastAsGood,
  isBetter,
  maximises,
  type Posed,
  type Problem,
  requireProblem,
  withSoundServices,
} from '../../core/problem.ts';
import type { Random } from '../../core/random.ts';
import type { Notation } from '../../core/services.ts';
import { instanceFigures } from '../../display/draw.ts';
import { noteFigure } from '../../display/figures.ts';
import { arbitraryOf } from '../../generators/arbitrary.ts';
import { goodSolution, solveExactly, unlessNoSolution } from '../../solvers/exact.ts';

/** An instance with the bound `k`. */
export type WithBound<I> = I & { readonly k: number };

type Bounded = WithBound<object>;

function withoutBound({ k: _, ...instance }: Bounded): object {
  return instance;
}

/** The k at which the answer turns from YES to NO: the last of each. */
function tightBounds(posed: Posed): number[] {
  const value = goodSolution(posed)?.value;
  if (value === undefined) return [];
  const [rounded, step] = maximises(posed.problem) ? [value.floor(), 1] : [value.ceil(), -1];
  const best = Number(rounded.s * rounded.n);
  return [best, best + step].filter((k) => Number.isSafeInteger(k) && (k >= 0 || best < 0));
}

/** Each instance of the problem with every k from 0 to its size, and with the two tight ones. */
function boundedCases(problem: Problem): Domain<{ instance: Bounded }> {
  const { domain } = casesOf(problem, []);
  const withK = (testCase: InstanceCase, k: number): { instance: Bounded } => ({
    ...testCase,
    instance: { ...Object(testCase.instance), k },
  });
  const plain = (testCase: { instance: Bounded }): InstanceCase => ({
    ...testCase,
    instance: withoutBound(testCase.instance),
  });
  function boundsOn(testCase: InstanceCase): { tight: number[]; all: number[] } {
    const { instance } = testCase;
    if (!isPlainObject(instance) || 'k' in instance) {
      throw new InputError(
        `withBound: the instances of ${problem.id} must be plain objects without a field k`,
      );
    }
    const tight =
      problem.invalidity(instance) === undefined ? tightBounds({ problem, instance }) : [];
    return { tight, all: uniq([...range(0, domain.sizeOf?.(testCase) ?? 0), ...tight]) };
  }
  function withDrawnK(testCase: InstanceCase, random: Random): { instance: Bounded } {
    const { tight, all } = boundsOn(testCase);
    return withK(testCase, random.pick(tight.length > 0 && random.float() < 2 / 3 ? tight : all));
  }
  function* withEveryK(cases: Iterable<InstanceCase>): Generator<{ instance: Bounded }> {
    for (const testCase of cases) for (const k of boundsOn(testCase).all) yield withK(testCase, k);
  }
  const { large } = domain;

  return withListingLookup({
    engines: domain.engines,
    sizeOf: (testCase) => domain.sizeOf?.(plain(testCase)),
    exhaustive(depth) {
      const { scope, cases } = domain.exhaustive(depth);
      return { scope: { ...scope, text: `${scope.text}, with every k` }, cases: withEveryK(cases) };
    },
    random(depth) {
      const { scope, cases, examples } = domain.random(depth);
      return {
        scope,
        cases: cases.chain((testCase) => arbitraryOf((random) => withDrawnK(testCase, random))),
        examples: examples?.flatMap((each) => boundsOn(each).tight.map((k) => withK(each, k))),
      };
    },
    large: large && {
      ...large,
      draw: (size, random) => withDrawnK(large.draw(size, random), random),
    },
    *smaller(testCase) {
      const { k } = testCase.instance;
      const lower = k > 0 ? [k - 1] : [];
      for (const each of domain.smaller(plain(testCase))) {
        for (const bound of [...lower, k]) yield withK(each, bound);
      }
      for (const bound of k > 0 ? uniq([k >> 1, k - 1]) : []) yield withK(testCase, bound);
    },
    parts: (testCase) => domain.parts(testCase),
  });
}

/** A file holds k beside the other fields of the instance. */
function notationWithBound({ layout, toJson, fromJson }: Problem): Notation<Bounded, unknown> {
  const kIn = (json: unknown): number => integerField(Object(json).k, 'k', 'a whole number');
  if (layout !== undefined) {
    return {
      layout: {
        fields: [...layout.fields, 'k'],
        read: (fields, notes) => ({ ...Object(layout.read(fields, notes)), k: kIn(fields) }),
        write: (instance) => ({ ...layout.write(withoutBound(instance)), k: instance.k }),
      },
    };
  }
  if (toJson === undefined || fromJson === undefined) return {};
  return {
    toJson: (instance) => ({ instance: toJson(withoutBound(instance)), k: instance.k }),
    fromJson: (json) => ({ ...Object(fromJson(Object(json).instance)), k: kIn(json) }),
  };
}

function decisionVersion(given: Problem): Problem<Bounded> {
  const problem = withSoundServices(given);
  const { id, valueName, existenceOnly } = problem;
  if (existenceOnly)
    throw new InputError(`withBound: ${id} has no values to bound; give a problem with a goal`);

  const meets = ({ k }: Bounded, value: Exact): boolean => !isBetter(problem, exact(k), value);

  function solve(instance: Bounded, budget: Budget): SearchOutcome<unknown> | null {
    const best = unlessNoSolution(() => solveExactly(problem, instance, () => budget.poll()));
    if (best && meets(instance, best.value)) return { solution: best.solution };
    // A bound that misses k settles it, even where the optimum was not reached.
    budget.stopped = best !== null && (best?.bound === undefined || meets(instance, best.bound));
    return null;
  }

  return defineProblem<Bounded, unknown>({
    ...pick(problem, [
      'size',
      'canonical',
      'solutionToJson',
      'solutionFromJson',
      'solutionFromText',
      'describeSolution',
      'maxDrawn',
      'maxSize',
    ]),
    id: `${id}-with-bound`,
    title: `${problem.title} with ${valueName} ${atLeastAsGood(problem)} k`,
    valid: (instance) =>
      Number.isSafeInteger(instance.k)
        ? (problem.invalidity(instance) ?? true)
        : 'k: give a whole number',
    candidates: (instance) => problem.candidates?.(instance) ?? problem.solutions(instance),
    feasible(instance, solution) {
      const fault = problem.infeasibility(instance, solution);
      if (fault !== undefined) return fault;
      const value = problem.value(instance, solution);
      return (
        meets(instance, value) ||
        `its ${valueName} is ${formatExact(value)}, and k is ${instance.k}`
      );
    },
    instances: problem.instances && boundedCases(problem),
    ...((problem.solve ?? problem.constraints) && {
      solve,
      restricts: problem as Problem<Bounded>,
    }),
    solutionCount: problem.solutionCount as Problem<Bounded>['solutionCount'],
    ...notationWithBound(problem),
    describe: (instance) =>
      `${describeInstance(problem, withoutBound(instance))} with k = ${instance.k}`,
    draw: (instance, solution) => [
      ...instanceFigures({ problem, instance: withoutBound(instance) }, solution),
      noteFigure(`k = ${instance.k}`),
    ],
  });
}

const made = memoize(decisionVersion);

/**
 * The decision version of a problem: is there a solution whose value is at least as good as k? It
 * keeps the problem's solver, and is checked on the problem's instances with every k.
 *
 * @param problem - A problem with a goal, whose instances are plain objects.
 * @returns The problem `ID-with-bound`, whose instances have the further field `k`, a whole number.
 * @example
 * defineReduction({ ...definition, source: withBound(problems.vertexCover) });
 */
export function withBound<I extends object, S>(problem: Problem<I, S>): Problem<WithBound<I>, S> {
  requireProblem(problem, 'withBound: the argument');
  return made(problem as Problem) as Problem<WithBound<I>, S>;
}
