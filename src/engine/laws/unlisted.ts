import { uniqBy } from 'es-toolkit';
import { orUnreadable } from '../../core/condition.ts';
import { Undecided } from '../../core/errors.ts';
import { keyOf } from '../../core/key.ts';
import { rotated } from '../../core/lists.ts';
import { describeInstance, describeSolution } from '../../core/notation.ts';
import { isBetter, type Posed, type Valued, withSoundServices } from '../../core/problem.ts';
import type { SolutionSample } from '../sample.ts';

/** Which entries are equal: what is left of a coloring when the colors have no names. */
function patternOf(solution: unknown): string | undefined {
  return Array.isArray(solution)
    ? solution.map((entry) => solution.indexOf(entry)).join()
    : undefined;
}

/**
 * Whether a solution is among those listed. One that `isSet` may differ in order and by repeats.
 * Where all listed ones start alike, as when symmetry is broken, any may be reordered or renamed.
 */
function isAmong(solutions: readonly unknown[], solution: unknown, isSet: boolean): boolean {
  const startAlike = new Set(solutions.map((each) => Object(each)[0])).size === 1;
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

/**
 * A feasible solution that the candidates lack shows the problem's definition to be at odds with
 * itself. No optimum of that problem can then be trusted, and the code on trial is not to blame.
 */
export function refuseUnlisted(
  { problem, instance }: Posed,
  sample: SolutionSample,
  found: () => readonly Valued[],
): void {
  const { solutions, isWhole } = sample.atHand();
  if (!isWhole || withSoundServices(problem).candidates === undefined) return;
  for (const { solution, value } of found()) {
    const asGood = solutions
      .filter((each) => !isBetter(problem, value, each.value))
      .map((each) => each.solution);
    if (
      asGood.length > 0 &&
      isAmong(asGood, solution, isSetLike({ problem, instance }, { solution, value }))
    )
      continue;
    const lack =
      asGood.length === 0 ? 'beats all of its candidates' : 'is not among its candidates';
    throw new Undecided(
      `${problem.id} accepts the solution ${describeSolution(problem, instance, solution)} of ${describeInstance(problem, instance)}, which ${lack}; list more candidates, or accept fewer solutions`,
    );
  }
}
