import { uniq } from 'es-toolkit';
import { builtIn, loadPaper } from '../../builtin.ts';
import type { Claim } from '../../core/claim.ts';
import { InputError } from '../../core/errors.ts';
import { lookUp } from '../../core/lookup.ts';
import { visible } from '../../core/registry.ts';
import { checkablesIn, claimOf, type Subject } from '../../engine/checkable.ts';
import type { LawSettings } from '../../engine/laws/reduction-claim.ts';
import type { CheckRun } from '../../engine/results.ts';
import type { UserModules } from '../context.ts';

/** The user's first, then the paper's claims, then what else is built in. */
export async function allCheckables(modules: UserModules | undefined): Promise<Subject[]> {
  return visible([
    ...(modules?.checkables ?? []),
    ...(await loadPaper()).claims,
    ...checkablesIn(builtIn),
  ]);
}

/** The claims with these ids. Without any, those of the modules, or else those of the paper. */
export async function claimsNamed(
  ids: readonly string[],
  modules: UserModules | undefined,
  settings?: LawSettings,
): Promise<Claim[]> {
  if (ids.length === 0 && modules?.checkables.length === 0) {
    throw new InputError(
      `${modules.paths.join(', ')}: there is nothing to check; export a reduction, a claim, an algorithm or a family`,
    );
  }
  // The paper takes a while to load, and none of its claims hides one of these.
  const atHand = visible([...(modules?.checkables ?? []), ...builtIn.reductions]);
  const among = ids.every((id) => atHand.some((each) => each.id === id))
    ? atHand
    : await allCheckables(modules);
  const subjects =
    ids.length === 0
      ? (modules?.checkables ?? (await loadPaper()).claims)
      : uniq(ids).map((id) => lookUp<Subject>('claim', among, id));
  return subjects.map((subject) => claimOf(subject, settings));
}

/** Whether the claims of a stored run are not built in. */
export function needsModules({ source }: CheckRun): boolean {
  return (
    source?.arguments.some((word) => ['--module', '--reduction', '--program'].includes(word)) ??
    false
  );
}
