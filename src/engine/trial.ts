import { type Assertion, holds } from '../core/assertion.ts';
import type { Statement } from '../core/claim.ts';
import { firstViolation } from '../core/condition.ts';
import { messageOf, TooLarge, Undecided } from '../core/errors.ts';
import { type Counterexample, failureOf } from './results.ts';
import type { Tally } from './tally.ts';
import { Hang } from './watchdog.ts';

/** Judges cases of one statement and keeps the tally. The engines differ only in what they feed it. */
export class Trial<C> {
  private tried = 0;
  private cases = 0;
  private tooLarge = 0;
  private counterexample: Counterexample | undefined;
  private withoutAssumptions: Counterexample | undefined;

  constructor(private readonly statement: Statement<C>) {}

  /** Whether the case refutes the statement. The last that does is kept; shrinking is not counted. */
  refutedBy(testCase: C): boolean {
    const { hypotheses = [], assumptions = [] } = this.statement;
    const searching = this.counterexample === undefined;
    if (searching) this.tried++;
    if (firstViolation(hypotheses, testCase)) return false;
    if (firstViolation(assumptions, testCase)) {
      this.withoutAssumptions ??= this.failure(testCase, this.statement.check(testCase));
      return false;
    }

    const assertions = this.assertionsOn(testCase);
    if (searching && assertions === undefined) this.tooLarge++;
    if (assertions === undefined) return false;
    if (searching && assertions.length > 0) this.cases++;
    const failure = this.failure(testCase, assertions);
    this.counterexample = failure ?? this.counterexample;
    return failure !== undefined;
  }

  /** Counts an input that gives the statement no case. */
  passOver(): void {
    this.tried++;
  }

  /** Runs one unit of a search, which feeds `refutedBy`. */
  tally(unit: number, search: () => void): Tally {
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
    return {
      tried: this.tried,
      cases: this.cases,
      tooLarge: this.tooLarge || undefined,
      counterexample: this.counterexample && { unit, ...this.counterexample },
      withoutAssumptions: this.withoutAssumptions && { unit, ...this.withoutAssumptions },
      ...ending,
    };
  }

  private assertionsOn(testCase: C): readonly Assertion[] | undefined {
    try {
      return this.statement.check(testCase);
    } catch (error) {
      if (error instanceof TooLarge) return undefined;
      throw error;
    }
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
