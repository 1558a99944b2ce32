import { uniqBy } from 'es-toolkit';
import { orUnreadable } from '../core/condition.ts';
import { isEqualValue } from '../core/copy.ts';
import { Undecided } from '../core/errors.ts';
import { keyOf } from '../core/key.ts';
import { rotated } from '../core/lists.ts';
import { describeInstance, describeSolution } from '../core/notation.ts';
import { isBetter, type Posed, type Valued, withSoundServices } from '../core/problem.ts';

/** Which entries are equal: what is left of a coloring when the colors have no names. */
function patternOf(solution: unknown): string | undefined {
  return Array.isArray(solution)
    ? solution.map((entry) => solution.indexOf(entry)).join()
    : undefined;
}

/**
 * Whether a solution is among those listed. One that `isSet` may differ in order and by repeats.
 * Where a symmetry may be broken and all listed ones start alike, any may be reordered or renamed.
 */
function isAmong(
  solutions: readonly unknown[],
  solution: unknown,
  isSet: boolean,
  mayBreakSymmetry: boolean,
): boolean {
  const startAlike =
    mayBreakSymmetry && new Set(solutions.map((each) => Object(each)[0])).size === 1;
  const key = (each: unknown): string | undefined => keyOf(each, { sorted: isSet || startAlike });
  const distinct =
    Array.isArray(solution) && isSet
      ? uniqBy(solution, (entry) => keyOf(entry) ?? entry)
      : solution;
  const spellings = [key(solution), key(distinct)];
  if (spellings.includes(undefined) || solutions.some((each) => spellings.includes(key(each))))
    return true;
  const pattern = patternOf(solution);
  return (
    startAlike && pattern !== undefined && solutions.some((each) => patternOf(each) === pattern)
  );
}

/** Whether the order of its entries seems not to matter. */
function isSetLike({ problem, instance }: Posed, { solution, value }: Valued): boolean {
  if (!Array.isArray(solution)) return true;
  return [solution.toReversed(), rotated(solution, 1)].every(
    (other) =>
      !orUnreadable(() => problem.infeasibility(instance, other)) &&
      problem.value(instance, other).equals(value),
  );
}

/** Tells whether a solution is one of these, or only another way to write one. */
export function amongTest(
  posed: Posed,
  listed: readonly Valued[],
  { mayBreakSymmetry }: { readonly mayBreakSymmetry: boolean },
): (found: Valued) => boolean {
  const { problem, instance } = posed;
  const usual = (solution: unknown): unknown => problem.canonical?.(instance, solution) ?? solution;
  return (found) => {
    const solution = usual(found.solution);
    if (listed.some((each) => each.value === found.value && isEqualValue(each.solution, solution)))
      return true;
    const asGood = listed.filter(({ value }) => !isBetter(problem, found.value, value));
    const others = asGood.map((each) => usual(each.solution));
    return (
      asGood.length > 0 &&
      isAmong(others, solution, isSetLike(posed, { ...found, solution }), mayBreakSymmetry)
    );
  };
}

export function unlistedSolution(
  { problem, instance }: Posed,
  { solution }: Valued,
  lack: string,
): Undecided {
  return new Undecided(
    `${problem.id} accepts the solution ${describeSolution(problem, instance, solution)} of ${describeInstance(problem, instance)}, which ${lack}; list more candidates, or accept fewer solutions`,
  );
}

/**
 * A feasible solution that the candidates lack shows the problem's definition to be at odds with
 * itself. No optimum of that problem can then be trusted, and the code on trial is not to blame.
 * `listed` are all solutions among the candidates, if they could be listed.
 */
export function refuseUnlisted(
  posed: Posed,
  listed: readonly Valued[] | undefined,
  found: () => readonly Valued[],
): void {
  const { problem } = posed;
  if (listed === undefined || withSoundServices(problem).candidates === undefined) return;
  const isListed = amongTest(posed, listed, { mayBreakSymmetry: true });
  const stranger = found().find((each) => !isListed(each));
  if (stranger === undefined) return;
  const lack = listed.every(({ value }) => isBetter(problem, stranger.value, value))
    ? 'beats all of its candidates'
    : 'is not among its candidates';
  throw unlistedSolution(posed, stranger, lack);
}
