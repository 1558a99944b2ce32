import { once } from 'es-toolkit';
import fc from 'fast-check';
import type { Statement } from '../../core/claim.ts';
import { firstViolation } from '../../core/condition.ts';
import { ENGINES } from '../../core/domain.ts';
import type { InstanceCase } from '../../core/instance-domain.ts';
import { type Posed, type Problem, withSoundServices } from '../../core/problem.ts';
import { spaceOf } from '../../generators/candidates.ts';

const TRIES = 200;

/**
 * Tells which of some problems have candidates that can be drawn. It asks on one small case of the
 * statement, from which `posedBy` makes an instance of each.
 */
export function drawableCandidates(
  { domain, hypotheses }: Required<Pick<Statement<InstanceCase>, 'domain' | 'hypotheses'>>,
  posedBy: (instance: unknown) => readonly Posed[],
): (problem: Problem) => boolean {
  function* smallCases(): Generator<InstanceCase> {
    const { engines = ENGINES } = domain;
    if (engines.includes('exhaustive')) yield* domain.exhaustive(0).cases;
    if (engines.includes('random'))
      yield* fc.sample(domain.random(0).cases, { seed: 1, numRuns: TRIES });
  }

  const drawable = once((): Problem[] => {
    for (const testCase of smallCases()) {
      if (firstViolation(hypotheses, testCase) || domain.sizeOf?.(testCase) === 0) continue;
      return posedBy(testCase.instance)
        .filter(({ problem, instance }) =>
          spaceOf(withSoundServices(problem).candidates?.(instance)),
        )
        .map(({ problem }) => problem);
    }
    return [];
  });
  return (problem) =>
    withSoundServices(problem).candidates !== undefined && drawable().includes(problem);
}
