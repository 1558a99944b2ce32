import { isEqual } from 'es-toolkit';
import type fc from 'fast-check';
import type { Domain } from '../../src/core/domain.ts';
import { at, indices } from '../../src/core/lists.ts';
import { solutionPart } from '../../src/core/notation.ts';
import type { Problem } from '../../src/core/problem.ts';
import { type Choice, withChoice } from '../../src/generators/choice.ts';
import { arbitrarySolution } from '../../src/generators/solutions.ts';
import type { IndexList } from '../../src/problems/parts/index-lists.ts';

/** Each entry emptied, and each gap closed. Both bring the sum of filled positions down. */
function* simplerLists(solution: IndexList): Generator<IndexList> {
  const lastFilled = solution.findLastIndex((entry) => entry !== null);
  for (const position of indices(solution).slice(0, lastFilled + 1)) {
    yield solution.toSpliced(position, 1);
    if (solution[position] !== null) yield solution.with(position, null);
  }
}

/** A feasible solution of the instance that `instanceOf` finds in the case. */
function solutionOf<C, I, S extends IndexList>(
  problem: Problem<I, S>,
  instanceOf: (given: C) => I,
  name: string,
): Choice<C, S> {
  const idsIn = (given: C): readonly string[] => problem.indexed?.ids(instanceOf(given)) ?? [];

  function feasibleAmong(lists: Iterable<IndexList>, instance: I): S[] {
    // Where solutions have a fixed length, a list is cut or filled to it.
    const { padded } = problem.indexed ?? {};
    return Array.from(
      lists,
      (list) => padded?.(instance, list.slice(0, padded(instance, []).length)) ?? (list as S),
    ).filter((solution) => problem.infeasibility(instance, solution) === undefined);
  }

  return {
    scope: { exhaustive: 'all solutions', random: 'solutions from poor to good' },
    all: (given) => problem.solutions(instanceOf(given)),
    random: (given) =>
      arbitrarySolution({ problem, instance: instanceOf(given) }) as fc.Arbitrary<S>,
    smaller: (solution, given) => feasibleAmong(simplerLists(solution), instanceOf(given)),

    // By id, because removing an ad or a vertex shifts the indices.
    carried(solution, to, from) {
      const [before, after] = [idsIn(from), idsIn(to)];
      const isRenamed = before.length === after.length && !isEqual(before, after);
      const moved = isRenamed
        ? solution
        : solution.map((entry) => (entry === null ? null : after.indexOf(at(before, entry))));
      const closed = moved.filter((entry) => entry !== -1);
      const blanked = moved.map((entry) => (entry === -1 ? null : entry));
      return feasibleAmong([closed, blanked, closed.slice(1)], instanceOf(to));
    },

    parts: (solution, given) => [solutionPart(problem, instanceOf(given), solution, name)],
  };
}

/** Each case with each feasible `solution` of its instance. */
export function withSolution<I, S extends IndexList, C extends { instance: I }>(
  domain: Domain<C>,
  problem: Problem<I, S>,
): Domain<C & { solution: S }> {
  return withChoice(
    domain,
    'solution',
    solutionOf(problem, (given: C) => given.instance, 'solution'),
  );
}

/** Each case with each feasible `solution` of the instance that its step produced. */
export function withTargetSolution<I, S extends IndexList, C extends { step: { target: I } }>(
  domain: Domain<C>,
  problem: Problem<I, S>,
): Domain<C & { solution: S }> {
  const choice = solutionOf(problem, (given: C) => given.step.target, 'targetSolution');
  return withChoice(domain, 'solution', choice);
}
