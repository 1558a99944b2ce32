import fc from 'fast-check';
import type { Algorithm } from '../../core/algorithm.ts';
import { firstViolation } from '../../core/condition.ts';
import { ENGINES, kindOf } from '../../core/domain.ts';
import { withContext } from '../../core/errors.ts';
import { casesOf, type InstanceCase } from '../../core/instance-domain.ts';
import { at } from '../../core/lists.ts';
import type { Problem } from '../../core/problem.ts';
import type { Random } from '../../core/random.ts';
import type { SearchSpace } from '../../core/services.ts';

/** The instances that an algorithm is checked on: those listed, and then walks from random ones. */
export function spaceOfInstances(
  algorithm: Algorithm,
  problem: Problem,
): SearchSpace<InstanceCase> {
  const { domain, hypotheses } = withContext(`algorithm ${algorithm.id}`, () =>
    casesOf(problem, algorithm.instanceClass ?? [], algorithm.instances),
  );
  const { engines = ENGINES } = domain;
  const listing = engines.includes('exhaustive') ? domain.exhaustive(0) : undefined;
  const drawing = engines.includes('random') ? domain.random(0) : undefined;
  const changed = kindOf(algorithm.instances ?? problem.instances)?.neighbour;

  function draw(random: Random): InstanceCase {
    const seed = random.integer(0, 2 ** 31 - 1);
    return at(drawing ? fc.sample(drawing.cases, { seed, numRuns: 1, unbiased: true }) : [], 0);
  }

  return {
    noun: 'instances',
    scope: [listing, drawing].flatMap((each) => each?.scope.text ?? []).join('; '),
    listed: listing?.cases,
    starts: drawing && ((_walk, random) => () => draw(random)),
    // Only steps that the generator itself offers, as any other might leave its instances.
    neighbour(current, random) {
      if (random.float() < 1 / 2) return draw(random);
      if (changed && random.float() < 3 / 4) return { instance: changed(current.instance, random) };
      const smaller = [...domain.smaller(current)];
      return smaller.length > 0 ? { ...random.pick(smaller), shrinkSteps: 0 } : draw(random);
    },
    smaller: (current) => domain.smaller(current),
    contains: (proposal) => firstViolation(hypotheses, proposal) === undefined,
  };
}
