import { InputError, quote } from '../../core/errors.ts';
import { idField } from '../../core/fields.ts';

export type IdLookup = (value: unknown, field: string) => number;

const loosely = (id: string): string => id.normalize().trim().toLowerCase();

/** By composed form, as systems store "ë" in two ways. Null where two ids share the form. */
function composedIndex(ids: readonly string[]): Map<string, number | null> {
  const indexOf = new Map<string, number | null>();
  for (const [index, id] of ids.entries()) {
    const composed = id.normalize();
    indexOf.set(composed, indexOf.has(composed) ? null : index);
  }
  return indexOf;
}

/** `kind` is what one id names, and `list` the field that holds them all. */
export function lookupAmong(
  ids: readonly string[],
  kind: string,
  list: string,
  remedy = `use an id from the instance's ${list}`,
): IdLookup {
  const indexOf = new Map<string, number>();
  for (const [index, id] of ids.entries()) indexOf.set(id, index);
  let byComposedForm: Map<string, number | null> | undefined;

  return (value, field) => {
    const id = idField(value, field);
    const index = indexOf.get(id);
    if (index !== undefined) return index;
    byComposedForm ??= composedIndex(ids);
    const equivalent = byComposedForm.get(id.normalize());
    if (typeof equivalent === 'number') return equivalent;
    const near = ids.find((each) => loosely(each) === loosely(id));
    const hint = near === undefined ? remedy : `did you mean ${quote(near)}?`;
    throw new InputError(`${field}: unknown ${kind} ${quote(id)}; ${hint}`);
  };
}
