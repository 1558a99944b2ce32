import { type Assertion, holds } from '../core/assertion.ts';
import type { Effort } from '../core/claim.ts';
import { firstViolation } from '../core/condition.ts';
import { messageOf, Undecided, unlessTooLarge } from '../core/errors.ts';
import { ENOUGH_TOO_LARGE } from './effort-limiter.ts';
import { confirmed } from './reliance.ts';
import { type Counterexample, failureOf } from './results.ts';
import { extreme, type Tally } from './tally.ts';
import { Hang, runWatched, type Task, type WatchedStatement } from './watchdog.ts';

function endingOf(unit: number, error: unknown): Pick<Tally, 'crash' | 'hang'> {
  const cause = error instanceof Undecided ? '' : 'the check ended in an error: ';
  const reason = `${cause}${messageOf(error)}`;
  return error instanceof Hang
    ? { hang: { unit, reason, part: error.part } }
    : { crash: { unit, reason } };
}

/** Judges cases of one statement and keeps the tally. The engines differ only in what they feed it. */
export class Trial<C> {
  readonly counts = { tried: 0, cases: 0, tooLarge: 0 };
  /** Of its cases, where another unit may have the same ones. */
  readonly hashes: number[] = [];
  /** The error that ended it. */
  failure: { readonly error: unknown } | undefined;
  private largest: number | undefined;
  private smallestLeftOut: number | undefined;
  private gaveUp = false;
  private counterexample: Counterexample | undefined;
  private withoutAssumptions: Counterexample | undefined;

  /** A search of `all` cases cannot survive one that is too large, so it soon gives up. */
  constructor(
    readonly statement: WatchedStatement<C>,
    private readonly covers: 'all' | 'a sample' = 'a sample',
  ) {}

  /** False once it has met a counterexample or an error. */
  get isOpen(): boolean {
    return this.counterexample === undefined && this.failure === undefined;
  }

  /**
   * Whether the case refutes the statement. The last that does is kept; shrinking is not counted.
   * Once the search cannot survive any more, it only takes a brief look for a refutation.
   */
  judge(testCase: C, effort: Effort = this.gaveUp ? 'brief' : 'full'): boolean {
    const searching = this.counterexample === undefined;
    if (searching) this.counts.tried++;
    const assertions = this.assertionsOn(testCase, effort);
    if (searching) this.count(testCase, assertions);
    const found = this.counterexampleIn(testCase, assertions ?? []);
    this.counterexample = found ?? this.counterexample;
    return found !== undefined;
  }

  /** The same, within the time limit. */
  refutedBy(testCase: C, effort?: Effort): boolean {
    let refutes = false;
    this.runOrThrow({
      current: () => testCase,
      run: () => {
        refutes = this.judge(testCase, effort);
      },
    });
    return refutes;
  }

  runOrThrow(work: Omit<Task<C>, 'fail'>): void {
    const errors: unknown[] = [];
    runWatched(this.statement, [{ ...work, fail: (error) => errors.push(error) }]);
    if (errors.length > 0) throw errors[0];
  }

  /** Does some of the search. An error in it ends the trial. */
  attempt(search: () => unknown): void {
    this.failure = undefined;
    try {
      search();
    } catch (error) {
      this.failure = { error };
    }
  }

  /** Counts an input that gives the statement no case. */
  passOver(): void {
    this.counts.tried++;
  }

  /** Counts a case that was not judged for its size. */
  leaveOut(size: number | undefined): void {
    this.counts.tooLarge++;
    this.smallestLeftOut = extreme(Math.min, this.smallestLeftOut, size);
  }

  /** What this unit of a search found, after running `search`, which feeds `refutedBy`. */
  tally(unit: number, search?: () => unknown): Tally {
    if (search) this.attempt(search);
    const { tried, cases, tooLarge } = this.counts;
    return {
      tried,
      cases,
      tooLarge: tooLarge || undefined,

      largest: this.largest,
      smallestLeftOut: this.smallestLeftOut,
      gaveUp: this.gaveUp || undefined,
      counterexample: this.counterexample && { unit, ...this.counterexample },
      withoutAssumptions: this.withoutAssumptions && { unit, ...this.withoutAssumptions },
      ...(this.hashes.length > 0 && { hashes: this.hashes }),
      ...(this.failure && endingOf(unit, this.failure.error)),
    };
  }

  /** None for a case that the statement does not speak of, and nothing for one that is too large. */
  private assertionsOn(testCase: C, effort: Effort): readonly Assertion[] | undefined {
    const { hypotheses = [], assumptions = [] } = this.statement;
    if (firstViolation(hypotheses, testCase)) return [];
    return unlessTooLarge(() => {
      if (!firstViolation(assumptions, testCase))
        return confirmed(() => this.statement.check(testCase, effort));
      this.withoutAssumptions ??= this.counterexampleIn(
        testCase,
        this.statement.check(testCase, effort),
      );
      return [];
    });
  }

  private count(testCase: C, assertions: readonly Assertion[] | undefined): void {
    if (assertions?.length === 0) return;
    const size = this.statement.domain.sizeOf?.(testCase);
    if (assertions !== undefined) {
      this.counts.cases++;
      this.largest = extreme(Math.max, this.largest, size);
      return;
    }
    this.leaveOut(size);
    this.gaveUp ||= this.covers === 'all' && this.counts.tooLarge >= ENOUGH_TOO_LARGE;
  }

  private counterexampleIn(
    testCase: C,
    assertions: readonly Assertion[],
  ): Counterexample | undefined {
    const failed = assertions.find((assertion) => !holds(assertion));
    if (failed === undefined) return undefined;
    const evidence = failed.evidence?.() ?? [];
    return {
      parts: [...this.statement.domain.parts(testCase), ...evidence],
      failed: failureOf(failed),
      explanation: failed.explain?.(),
    };
  }
}
