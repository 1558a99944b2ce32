import fc from 'fast-check';
import { type Exact, exact } from '../../src/core/exact.ts';
import type { Choice } from '../../src/generators/choice.ts';
import { describeSet, simplerNumbers } from '../../src/generators/fractions.ts';
import { properFraction } from '../../src/generators/parameters.ts';
import { numberPart } from './evidence.ts';

/** One of `listed` when exhaustive, and one of those or of `further` when random. */
export function among(
  name: string,
  listed: readonly Exact[],
  further: readonly Exact[],
): Choice<unknown, Exact> {
  const all = [...listed, ...further];
  const sorted = all.toSorted((first, second) => first.compare(second));
  return {
    scope: { exhaustive: describeSet(name, listed), random: describeSet(name, sorted) },
    all: () => listed,
    random: () => fc.constantFrom(...all),
    smaller: (chosen) => all.slice(0, all.indexOf(chosen)),
    carried: (chosen) => [chosen],
    parts: (chosen) => [numberPart(name, chosen)],
  };
}

/**
 * A fraction strictly between limits that depend on the case, which `range` says in words. The
 * exhaustive engine goes each of `shares` of the way from the lower to the upper.
 */
export function between<C>(
  name: string,
  range: string,
  limits: (given: C) => readonly [lower: Exact, upper: Exact],
  shares: readonly Exact[],
): Choice<C, Exact> {
  const anyShare = properFraction(name, shares);
  function placed(share: Exact, given: C): Exact {
    const [lower, upper] = limits(given);
    return lower.add(upper.sub(lower).mul(share));
  }
  function inside(value: Exact, given: C): boolean {
    const [lower, upper] = limits(given);
    return value.gt(lower) && value.lt(upper);
  }
  return {
    scope: { exhaustive: `${shares.length} values with ${range}`, random: range },
    all: (given) => shares.map((share) => placed(share, given)),
    random: (given) => anyShare.random(given).map((share) => placed(share, given)),
    smaller: (chosen, given) => simplerNumbers(chosen).filter((value) => inside(value, given)),
    carried: (chosen, to) => [inside(chosen, to) ? chosen : placed(exact(1, 2), to)],
    parts: (chosen) => [numberPart(name, chosen)],
  };
}
