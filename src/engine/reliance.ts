import { type Assertion, holds } from '../core/assertion.ts';

// A statement's own code may call `optimum`, so what it relied on cannot be passed back to the engine.

let rechecks: (() => void)[] | undefined;

/** Notes a costly test of a solver's answer, which is run only if the statement then fails. */
export function relyOn(recheck: () => void): void {
  rechecks?.push(recheck);
}

/** The assertions of a check. If one fails, the solvers that it relied on are tested first, and may throw. */
export function confirmed(check: () => readonly Assertion[]): readonly Assertion[] {
  const pending: (() => void)[] = [];
  rechecks = pending;
  const assertions = check();
  rechecks = undefined;
  if (pending.length > 0 && !assertions.every(holds)) for (const recheck of pending) recheck();
  return assertions;
}
