import type { BooleanVariable, IntegerVariable } from '../../core/constraints.ts';
import { InputError } from '../../core/errors.ts';
import { consecutivePairs, range } from '../../core/lists.ts';
import type { Code } from '../sat/trail.ts';
import type { Clauses } from './clauses.ts';

/** Of one integer variable. Each value takes a literal. */
const MAX_VALUES = 10_000;

export class EncodedBoolean implements BooleanVariable {
  constructor(readonly code: Code) {}

  get not(): EncodedBoolean {
    return new EncodedBoolean(this.code ^ 1);
  }
}

export class EncodedInteger implements IntegerVariable {
  /** For each value above the lowest, a literal that says "this or more". */
  readonly steps: readonly Code[];
  /** For each value, a literal that says "exactly this". */
  readonly values: readonly Code[];

  constructor(
    private readonly clauses: Clauses,
    readonly low: number,
    readonly high: number,
  ) {
    if (!Number.isSafeInteger(low) || !Number.isSafeInteger(high) || high - low >= MAX_VALUES) {
      throw new InputError(
        `integer(${low}, ${high}): give two whole numbers with at most ${MAX_VALUES} values between them`,
      );
    }
    if (high < low) clauses.require([]);
    this.steps = range(low + 1, high).map(() => clauses.fresh());
    const ladder = [clauses.true, ...this.steps, clauses.false];
    this.values = consecutivePairs(ladder).map(([reaches, exceeds]) => {
      if (reaches === clauses.true) return exceeds ^ 1;
      if (exceeds === clauses.false) return reaches;
      const code = clauses.fresh();
      clauses.require([exceeds ^ 1, reaches]);
      clauses.require([code ^ 1, reaches]);
      clauses.require([code ^ 1, exceeds ^ 1]);
      clauses.require([code, reaches ^ 1, exceeds]);
      return code;
    });
  }

  is(value: number): EncodedBoolean {
    if (!Number.isInteger(value)) throw new InputError(`is(${value}): give a whole number`);
    return new EncodedBoolean(this.values[value - this.low] ?? this.clauses.false);
  }
}

function notVariable(found: unknown, kind: string): InputError {
  const shown = typeof found === 'object' && found !== null ? 'something else' : String(found);
  return new InputError(`${kind} of the model is needed, but ${shown} was given`);
}

export function codeOf(variable: unknown): Code {
  if (variable instanceof EncodedBoolean) return variable.code;
  throw notVariable(variable, 'a Boolean variable');
}

export function integerOf(variable: unknown): EncodedInteger {
  if (variable instanceof EncodedInteger) return variable;
  throw notVariable(variable, 'an integer variable');
}
