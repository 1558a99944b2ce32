import { quote } from '../core/errors.ts';
import { LIMITS } from '../core/limits.ts';
import { at, firstRepeat } from '../core/lists.ts';

/** Why these ids cannot be the list in `field`; nothing when they can. */
export function idListInvalidity(
  field: string,
  noun: string,
  ids: readonly string[],
  fewest = 0,
): string | undefined {
  if (ids.length < fewest || ids.length > LIMITS.items) {
    return `${field}: there are ${ids.length}; list between ${fewest} and ${LIMITS.items}`;
  }
  const [first, second] = firstRepeat(ids) ?? [];
  if (first === undefined) return undefined;
  return `${field}[${second}]: ${quote(at(ids, first))} is already ${field}[${first}]; list each ${noun} once`;
}
