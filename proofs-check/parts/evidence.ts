import type { CasePart, Domain } from '../../src/core/domain.ts';
import { type Exact, formatExact } from '../../src/core/exact.ts';

export function numberPart(name: string, value: Exact): CasePart {
  return { name, text: formatExact(value), json: formatExact(value) };
}

/** The same cases, shown with what a check derives from them, so that a reader can redo the sums. */
export function showing<C>(domain: Domain<C>, derived: (testCase: C) => CasePart[]): Domain<C> {
  return { ...domain, parts: (testCase) => [...domain.parts(testCase), ...derived(testCase)] };
}
