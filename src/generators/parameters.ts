import fc from 'fast-check';
import { type Exact, exact, formatExact, ONE, ZERO } from '../core/exact.ts';
import { range } from '../core/lists.ts';
import type { Choice } from './choice.ts';
import { describeSet, simplerNumbers } from './fractions.ts';

/** A whole number, in a range that may depend on the case. `scope` says the range in words. */
export function wholeNumber<C>(
  name: string,
  scope: string,
  limits: (given: C) => readonly [least: number, most: number],
): Choice<C, number> {
  return {
    scope: { exhaustive: scope, random: scope },
    all: (given) => range(...limits(given)),
    random(given) {
      const [min, max] = limits(given);
      return fc.integer({ min, max });
    },
    smaller(chosen, given) {
      const [least] = limits(given);
      return chosen > least ? [least, Math.floor((least + chosen) / 2), chosen - 1] : [];
    },
    carried(chosen, to) {
      const [least, most] = limits(to);
      return [Math.max(least, Math.min(most, chosen))];
    },
    parts: (chosen) => [{ name, text: String(chosen), json: chosen }],
  };
}

/** A fraction strictly between 0 and 1: each of `listed` when exhaustive, any when random. */
export function properFraction(name: string, listed: readonly Exact[]): Choice<unknown, Exact> {
  const drawn = fc
    .constantFrom(2, 3, 4, 10, 100)
    .chain((bottom) => fc.integer({ min: 1, max: bottom - 1 }).map((top) => exact(top, bottom)));
  return {
    scope: { exhaustive: describeSet(name, listed), random: `0 < ${name} < 1` },
    all: () => listed,
    random: () => drawn,
    smaller: (chosen) => simplerNumbers(chosen).filter((value) => value.gt(ZERO) && value.lt(ONE)),
    carried: (chosen) => [chosen],
    parts: (chosen) => [{ name, text: formatExact(chosen), json: formatExact(chosen) }],
  };
}
