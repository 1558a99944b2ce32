import { NoSolutionError } from '../core/errors.ts';
import {
  isBetter,
  type Problem,
  type Solved,
  triedCandidates,
  type Valued,
  withSoundServices,
} from '../core/problem.ts';

/** Tries every candidate. The yardstick for every other solver, so it has no shortcut on values. */
export function bruteForce<I, S>(
  problem: Problem<I, S>,
  instance: I,
  shouldStop: () => boolean = () => false,
): Solved<S> {
  const { existenceOnly } = withSoundServices(problem);
  let best: Valued<S> | undefined;
  let isFirst = true;
  for (const tried of triedCandidates(problem, instance)) {
    if (!isFirst && shouldStop()) {
      if (best === undefined) throw new NoSolutionError(problem.id, false);
      return { ...best, optimal: false };
    }
    isFirst = false;
    if (tried && (best === undefined || isBetter(problem, tried.value, best.value))) best = tried;
    if (best && existenceOnly) break;
  }
  if (best === undefined) throw new NoSolutionError(problem.id, true);
  return { ...best, optimal: true };
}
