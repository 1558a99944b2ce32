import {
  isBetter,
  type Posed,
  type Problem,
  triedCandidates,
  type Valued,
} from '../core/problem.ts';

/** The solutions among an instance's candidates, listed only as far as someone asks. */
export class CandidateListing {
  readonly solutions: Valued[] = [];
  private readonly candidates: Iterator<Valued | undefined>;
  private count = 0;
  private isDone = false;

  constructor({ problem, instance }: Posed) {
    this.candidates = triedCandidates(problem, instance);
  }

  /** Whether every candidate has been listed. */
  get isWhole(): boolean {
    return this.isDone;
  }

  /** The first solution that passes the test. It goes no further than it must, nor past `limit` candidates. */
  find(limit: number, test: (found: Valued) => boolean): Valued | undefined {
    const known = this.solutions.find(test);
    if (known !== undefined || limit === 0) return known;
    // One candidate more tells whether those were all.
    while (!this.isDone && this.count <= limit) {
      const { done, value: tried } = this.candidates.next();
      this.isDone = done === true;
      this.count++;
      if (tried === undefined) continue;
      this.solutions.push(tried);
      if (test(tried)) return tried;
    }
    return undefined;
  }

  upTo(limit: number): this {
    this.find(limit, () => false);
    return this;
  }
}

export function bestOf(problem: Problem, solutions: readonly Valued[]): Valued | undefined {
  return solutions.reduce<Valued | undefined>(
    (best, each) => (best === undefined || isBetter(problem, each.value, best.value) ? each : best),
    undefined,
  );
}
