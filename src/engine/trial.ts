import { type Assertion, holds } from '../core/assertion.ts';
import type { Effort } from '../core/claim.ts';
import { firstViolation } from '../core/condition.ts';
import { messageOf, TooLarge, Undecided } from '../core/errors.ts';
import { ENOUGH_TOO_LARGE } from './effort-limiter.ts';
import { type Counterexample, failureOf } from './results.ts';
import { extreme, type Tally } from './tally.ts';
import { Hang, type WatchedStatement } from './watchdog.ts';

/** Judges cases of one statement and keeps the tally. The engines differ only in what they feed it. */
export class Trial<C> {
  readonly counts = { tried: 0, cases: 0, tooLarge: 0 };
  private largest: number | undefined;
  private smallestLeftOut: number | undefined;
  private gaveUp = false;
  private counterexample: Counterexample | undefined;
  private withoutAssumptions: Counterexample | undefined;

  /** A search of `all` cases cannot survive one that is too large, so it soon gives up. */
  constructor(
    private readonly statement: WatchedStatement<C>,
    private readonly covers: 'all' | 'a sample' = 'a sample',
  ) {}

  /** The first of so many draws that meets the hypotheses, or else the last. */
  firstFitting(draw: () => C, draws: number): C {
    let testCase = draw();
    const redraw = (): C => {
      for (
        let tries = 1;
        tries < draws && firstViolation(this.statement.hypotheses ?? [], testCase);
        tries++
      )
        testCase = draw();
      return testCase;
    };
    return this.watched(() => testCase, redraw);
  }

  /**
   * Whether the case refutes the statement. The last that does is kept; shrinking is not counted.
   * Once the search cannot survive any more, it only takes a brief look for a refutation.
   */
  refutedBy(testCase: C, effort: Effort = this.gaveUp ? 'brief' : 'full'): boolean {
    const searching = this.counterexample === undefined;
    if (searching) this.counts.tried++;
    const judge = (): boolean => {
      const assertions = this.assertionsOn(testCase, effort);
      if (searching) this.count(testCase, assertions);
      const failure = this.failure(testCase, assertions ?? []);
      this.counterexample = failure ?? this.counterexample;
      return failure !== undefined;
    };
    return this.watched(() => testCase, judge);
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

  /** Runs one unit of a search, which feeds `refutedBy`. */
  tally(unit: number, search: () => unknown): Tally {
    let ending: Pick<Tally, 'crash' | 'hang'> = {};
    try {
      search();
    } catch (error) {
      const cause = error instanceof Undecided ? '' : 'the check ended in an error: ';
      const reason = `${cause}${messageOf(error)}`;
      ending =
        error instanceof Hang
          ? { hang: { unit, reason, part: error.part } }
          : { crash: { unit, reason } };
    }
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
      ...ending,
    };
  }

  private watched<T>(current: () => C, work: () => T): T {
    return this.statement.watch ? this.statement.watch(current, work) : work();
  }

  /** None for a case that the statement does not speak of, and nothing for one that is too large. */
  private assertionsOn(testCase: C, effort: Effort): readonly Assertion[] | undefined {
    const { hypotheses = [], assumptions = [] } = this.statement;
    if (firstViolation(hypotheses, testCase)) return [];
    try {
      if (!firstViolation(assumptions, testCase)) return this.statement.check(testCase, effort);
      this.withoutAssumptions ??= this.failure(testCase, this.statement.check(testCase, effort));
      return [];
    } catch (error) {
      if (error instanceof TooLarge) return undefined;
      throw error;
    }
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

  private failure(testCase: C, assertions: readonly Assertion[]): Counterexample | undefined {
    const failed = assertions.find((assertion) => !holds(assertion));
    if (failed === undefined) return undefined;
    const evidence = failed.evidence?.() ?? [];
    return {
      parts: [...this.statement.domain.parts(testCase), ...evidence],
      failed: failureOf(failed),
    };
  }
}
