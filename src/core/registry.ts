import { uniqBy, uniqWith } from 'es-toolkit';
import type { Algorithm } from './algorithm.ts';
import type { Claim } from './claim.ts';
import { InputError } from './errors.ts';
import type { Family } from './family.ts';
import { lookUp } from './lookup.ts';
import { isSameProblem, type Problem } from './problem.ts';
import type { AnyReduction } from './reduction.ts';
import type { FileKind } from './services.ts';

/** All that commands can name by an id. Of two with one id, the earlier hides the later. */
export interface Registry {
  readonly problems: readonly Problem[];
  readonly reductions: readonly AnyReduction[];
  readonly algorithms: readonly Algorithm[];
  readonly families: readonly Family[];
  readonly claims: readonly Claim[];
}

/** The parts as one registry, the first in front. Whatever has problems brings them along. */
export function registryOf(...parts: readonly Partial<Registry>[]): Registry {
  const problemsIn = (part: Partial<Registry>): Problem[] => [
    ...(part.problems ?? []),
    ...(part.reductions ?? []).flatMap(({ source, target }) => [source, target]),
    ...[...(part.algorithms ?? []), ...(part.families ?? [])].flatMap(
      ({ problem }) => problem ?? [],
    ),
  ];

  return {
    // A hidden problem stays: the reductions from it still need it.
    problems: uniqWith(parts.flatMap(problemsIn), isSameProblem),
    reductions: visible(parts.flatMap(({ reductions = [] }) => reductions)),
    algorithms: visible(parts.flatMap(({ algorithms = [] }) => algorithms)),
    families: visible(parts.flatMap(({ families = [] }) => families)),
    claims: visible(parts.flatMap(({ claims = [] }) => claims)),
  };
}

/** Those that no earlier one hides. */
export function visible<T extends { readonly id: string }>(items: readonly T[]): T[] {
  return uniqBy(items, ({ id }) => id);
}

export function reductionsNamed(registry: Registry, ids: readonly string[]): AnyReduction[] {
  if (ids.length === 0) throw new InputError('the chain is empty; name at least one reduction');
  return ids.map((id) => lookUp('reduction', registry.reductions, id));
}

/** The problem that a kind of file poses by default, or the one that hides it and reads such files. */
export function defaultProblem({ problems }: Pick<Registry, 'problems'>, kind: FileKind): Problem {
  // From the end, as a module's copy of a built-in problem inherits the field.
  const usual = problems.findLast(({ defaultFor }) => defaultFor?.includes(kind));
  const service = kind === 'cnf' ? 'fromFormula' : 'fromGraph';
  const problem = problems.find((each) => each.id === usual?.id && each[service]);
  if (problem !== undefined) return problem;
  throw new InputError('no problem takes this kind of file; name one with --as');
}
