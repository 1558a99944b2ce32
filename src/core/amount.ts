import { type Exact, ONE, toExact, ZERO } from './exact.ts';
import type { Amount, Line } from './guarantee.ts';
import type { Step } from './reduction.ts';

export function amountAt<SI, TI>(amount: Amount<SI, TI>, step: Step<SI, TI>): Exact {
  return toExact(typeof amount === 'function' ? amount(step) : amount);
}

export function lineAt<SI, TI>(
  { slope = ONE, offset = ZERO }: Line<SI, TI>,
  step: Step<SI, TI>,
): { slope: Exact; offset: Exact } {
  return { slope: amountAt(slope, step), offset: amountAt(offset, step) };
}
