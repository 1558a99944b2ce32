import { LinkedCopy } from './copy.ts';
import { InputError, NoSolutionError, refuseAsync } from './errors.ts';

/**
 * Runs a user's solver on a copy, so that one which sorts its input is still judged on the instance
 * as it was.
 */
export function onCopy<I, Answer>(solver: string, instance: I, solve: (copy: I) => Answer): Answer {
  const linked = new LinkedCopy(instance);
  try {
    const answer = solve(linked.copy);
    refuseAsync(solver, answer);
    return linked.toOriginal(answer);
  } catch (error) {
    // It speaks of some other instance, which the solver tried on its way.
    throw error instanceof NoSolutionError ? new InputError(`${solver}: ${error.message}`) : error;
  }
}
