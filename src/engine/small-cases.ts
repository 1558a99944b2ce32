import { uniq } from 'es-toolkit';
import fc from 'fast-check';
import type { Statement } from '../core/claim.ts';
import { firstViolation } from '../core/condition.ts';
import { ENGINES } from '../core/domain.ts';
import type { InstanceCase } from '../core/instance-domain.ts';
import { spread } from '../core/lists.ts';
import { type Posed, type Problem, withSoundServices } from '../core/problem.ts';
import { spaceOf } from '../generators/candidates.ts';
import { constrainedProblem } from '../solvers/exact.ts';

type Cases = Required<Pick<Statement<InstanceCase>, 'domain' | 'hypotheses'>>;

const MAX_LOOKED_AT = 200;
/** Of the listed cases, and of the random ones. */
const KEPT_OF_EACH = 25;

function* listedCases({ domain }: Cases): Generator<InstanceCase> {
  let count = 0;
  if (!(domain.engines ?? ENGINES).includes('exhaustive')) return;
  for (const testCase of domain.exhaustive(0).cases) {
    if (++count > MAX_LOOKED_AT) return;
    yield testCase;
  }
}

/** Some instances that meet the hypotheses, listed ones first. They are the same on every run. */
export function smallInstances(cases: Cases): unknown[] {
  const { domain, hypotheses } = cases;
  const fits = (testCase: InstanceCase): boolean => !firstViolation(hypotheses, testCase);
  const listed = [...listedCases(cases)].filter(fits);
  const drawn = (domain.engines ?? ENGINES).includes('random')
    ? fc.sample(domain.random(0).cases, { seed: 1, numRuns: 2 * KEPT_OF_EACH }).filter(fits)
    : [];
  const first = listed.filter((testCase) => domain.sizeOf?.(testCase) !== 0).slice(0, 3);
  return uniq([...first, ...spread(listed, KEPT_OF_EACH), ...drawn.slice(0, KEPT_OF_EACH)]).map(
    ({ instance }) => instance,
  );
}

/** Learns about the problems of a statement from its small cases. `posedBy` makes an instance of each. */
export class SmallCases {
  private instances: unknown[] | undefined;
  private drawable: Problem[] | undefined;
  private readonly verdicts = new Map<Problem, boolean>();

  constructor(
    private readonly cases: Cases,
    private readonly posedBy: (instance: unknown) => readonly Posed[],
  ) {}

  /**
   * Whether the candidates come from `subsets` or the like. Any others are not asked for on a large
   * instance, as they might be built all at once.
   */
  hasDrawableCandidates(problem: Problem): boolean {
    if (withSoundServices(problem).candidates === undefined) return false;
    this.drawable ??= this.posed(1)
      .filter((each) => spaceOf(withSoundServices(each.problem).candidates?.(each.instance)))
      .map((each) => each.problem);
    return this.drawable.includes(problem);
  }

  /** Runs a test on the small instances of a problem, once. */
  passes(problem: Problem, test: (problem: Problem, instances: unknown[]) => boolean): boolean {
    const instances = (): unknown[] =>
      this.posed()
        .filter((each) => constrainedProblem(each) === problem)
        .map(({ instance }) => instance);
    const verdict = this.verdicts.get(problem) ?? test(problem, instances());
    this.verdicts.set(problem, verdict);
    return verdict;
  }

  private posed(count?: number): Posed[] {
    this.instances ??= smallInstances(this.cases);
    return this.instances.slice(0, count).flatMap(this.posedBy);
  }
}
