import { distance } from 'fastest-levenshtein';
import { InputError, quote } from './errors.ts';

const MAX_TYPED_LENGTH = 60;

/** The name that a slip of the hand explains, if there is one. */
function nearestName(typed: string, names: readonly string[]): string | undefined {
  const plain = typed.trim().slice(0, MAX_TYPED_LENGTH).toLowerCase();
  const slips = (name: string): number => distance(plain, name.toLowerCase());
  const allowed = ({ length }: string): number => Math.max(Math.min(2, length - 2), length / 3);
  return names
    .filter((name) => slips(name) <= allowed(name))
    .sort((a, b) => slips(a) - slips(b))[0];
}

/** A remedy for a name that is none of `names`. */
export function suggestion(typed: string, names: readonly string[]): string {
  const near = nearestName(typed, names);
  return near === undefined ? `use one of ${names.join(', ')}` : `did you mean ${quote(near)}?`;
}

/** The first item with this id, or an error that suggests the nearest id and lists the others. */
export function lookUp<T extends { readonly id: string }>(
  kind: string,
  items: readonly T[],
  id: string,
): T {
  const item = items.find((each) => each.id === id);
  if (item !== undefined) return item;
  const ids = [...new Set(items.map((each) => each.id))];
  const near = nearestName(id, ids);
  const hint = near === undefined ? '' : ` (did you mean ${near}?)`;
  throw new InputError(`there is no ${kind} ${quote(id)}${hint}; choose from ${ids.join(', ')}`);
}
