import type { Budget } from '../../core/budget.ts';
import { Undecided } from '../../core/errors.ts';
import { Encoding } from '../sat/encoding.ts';
import type { Code } from '../sat/trail.ts';

/** What a clause is charged to the budget, in the steps of a search. */
const STEPS_FOR_A_CLAUSE = 8;
/** About a gigabyte. */
const MAX_CLAUSES = 4_000_000;
const MAX_FOR_SCANNING = 8;

/** The budget ended while clauses were being made. */
export class OutOfBudget extends Error {}

/** Without repeats. Nothing for a clause that holds a literal and its negation. */
function simplified(codes: readonly Code[]): readonly Code[] | undefined {
  const isPlain = (code: Code, position: number): boolean =>
    codes.indexOf(code) === position && !codes.includes(code ^ 1);
  if (codes.length <= MAX_FOR_SCANNING && codes.every(isPlain)) return codes;
  const distinct = new Set(codes);
  return codes.some((code) => distinct.has(code ^ 1)) ? undefined : [...distinct];
}

/** An encoding that takes any clause, has the two constants, and stops when its budget does. */
export class Clauses extends Encoding {
  readonly true = this.fresh();
  readonly false = this.true ^ 1;
  private count = 0;

  constructor(private readonly budget: Budget) {
    super();
    this.require([this.true]);
  }

  /** Counts work that is worth a clause. */
  charge(): void {
    if (this.budget.spend(STEPS_FOR_A_CLAUSE)) throw new OutOfBudget();
  }

  override require(codes: readonly Code[]): void {
    this.charge();
    if (++this.count > MAX_CLAUSES) {
      throw new Undecided(
        `its constraints take over ${MAX_CLAUSES} clauses; use a smaller instance`,
      );
    }
    const clause = simplified(codes);
    if (clause !== undefined) super.require(clause);
  }
}
