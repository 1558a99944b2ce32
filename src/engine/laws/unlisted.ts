import { uniqBy } from 'es-toolkit';
import { Undecided } from '../../core/errors.ts';
import { keyOf } from '../../core/key.ts';
import { describeInstance, describeSolution } from '../../core/notation.ts';
import { isBetter, type Posed, type Valued, withSoundServices } from '../../core/problem.ts';
import type { SolutionSample } from '../sample.ts';

const inAnyOrder = (solution: unknown): string | undefined => keyOf(solution, { sorted: true });

/** Which entries are equal: what is left of a coloring when the colors have no names. */
function patternOf(solution: unknown): string | undefined {
  return Array.isArray(solution)
    ? solution.map((entry) => solution.indexOf(entry)).join()
    : undefined;
}

/**
 * Whether a solution is among those listed, in some spelling: in another order, or with repeats.
 * Where all listed ones start alike, as when symmetry is broken, its entries may also be renamed.
 */
function isAmong(solutions: readonly unknown[], solution: unknown): boolean {
  const spellings = [
    solution,
    ...(Array.isArray(solution) ? [uniqBy(solution, (entry) => keyOf(entry) ?? entry)] : []),
  ].map(inAnyOrder);
  if (
    spellings.includes(undefined) ||
    solutions.some((each) => spellings.includes(inAnyOrder(each)))
  )
    return true;
  const starts = new Set(solutions.map((each) => Object(each)[0]));
  const pattern = patternOf(solution);
  return (
    starts.size === 1 &&
    pattern !== undefined &&
    solutions.some((each) => patternOf(each) === pattern)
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
    if (asGood.length > 0 && isAmong(asGood, solution)) continue;
    const lack =
      asGood.length === 0 ? 'beats all of its candidates' : 'is not among its candidates';
    throw new Undecided(
      `${problem.id} accepts the solution ${describeSolution(problem, instance, solution)} of ${describeInstance(problem, instance)}, which ${lack}; list more candidates, or accept fewer solutions`,
    );
  }
}
