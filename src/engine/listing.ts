import { type Posed, triedCandidates, type Valued, withSoundServices } from '../core/problem.ts';
import { spaceOf } from '../generators/candidates.ts';

/** An instance's candidates, each tried only once however many listings go through them. */
export class CandidateLog {
  /** Nothing stands for an infeasible one. */
  readonly tried: (Valued | undefined)[] = [];
  private readonly candidates: Iterator<Valued | undefined>;
  private failure: { readonly error: unknown } | undefined;

  constructor({ problem, instance }: Posed) {
    this.candidates = triedCandidates(problem, instance);
  }

  /** Whether there is a candidate at this position, which is at most one past those that were tried. */
  reaches(position: number): boolean {
    if (position < this.tried.length) return true;
    // A generator that has thrown would seem to have ended.
    if (this.failure) throw this.failure.error;
    try {
      const { done, value } = this.candidates.next();
      if (!done) this.tried.push(value);
      return !done;
    } catch (error) {
      this.failure = { error };
      throw error;
    }
  }
}

/** The solutions among an instance's candidates, listed only as far as someone asks. */
export class CandidateListing {
  readonly solutions: Valued[] = [];
  private count = 0;
  private isDone = false;

  constructor(
    posed: Posed,
    private readonly log = new CandidateLog(posed),
  ) {}

  /** Whether every candidate has been listed. */
  get isWhole(): boolean {
    return this.isDone;
  }

  /** The first solution that passes the test. It goes no further than it must, nor past `limit` candidates. */
  find(limit: number, test: (found: Valued) => boolean): Valued | undefined {
    return this.solutions.find(test) ?? this.extend(limit, test);
  }

  upTo(limit: number): this {
    this.extend(limit);
    return this;
  }

  private extend(limit: number, test?: (found: Valued) => boolean): Valued | undefined {
    // One candidate more tells whether those were all.
    while (limit > 0 && !this.isDone && this.count <= limit) {
      this.isDone = !this.log.reaches(this.count);
      const tried = this.log.tried[this.count++];
      if (tried === undefined) continue;
      this.solutions.push(tried);
      if (test?.(tried)) return tried;
    }
    return undefined;
  }
}

/** How many candidates there are, where that is known without listing them. Otherwise 0. */
export function candidateCount(posed: Posed): number {
  const { candidates, solutionCount } = withSoundServices(posed.problem);
  return solutionCount?.(posed) ?? spaceOf(candidates?.(posed.instance))?.count ?? 0;
}
