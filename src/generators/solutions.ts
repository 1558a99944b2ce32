import fc from 'fast-check';
import { type Posed, withSoundServices } from '../core/problem.ts';
import { seededRandom } from '../core/random.ts';

/** Feasible solutions, from poor to good. Nothing for a problem that cannot draw any. */
export function arbitrarySolution<I, S>({
  problem,
  instance,
}: Posed<I, S>): fc.Arbitrary<S> | undefined {
  const { randomSolution } = withSoundServices(problem);
  return (
    randomSolution &&
    fc
      .tuple(fc.integer(), fc.constantFrom(0, 0.7, 1))
      .map(([seed, skill]) => randomSolution(instance, seededRandom(seed), skill))
  );
}
