import { mapValues, pick } from 'es-toolkit';
import { type FieldReader, objectField, recordOf } from '../../core/fields.ts';
import { isObject } from '../../core/json.ts';
import type { Notation } from '../../core/services.ts';

/** A bigint is a JSON number where every reader keeps it exact, and otherwise text. */
function written(value: unknown): unknown {
  if (typeof value === 'bigint')
    return Number.isSafeInteger(Number(value)) ? Number(value) : String(value);
  if (Array.isArray(value)) return value.map(written);
  return isObject(value) ? mapValues(value, written) : value;
}

type Readers<T> = { [Name in keyof T]: FieldReader<T[Name]> };

/** Reads an object that has these fields and no others. */
export function exactRecord<T>(readers: Readers<T>): FieldReader<T> {
  return (value, field) =>
    recordOf(readers)(objectField(value, field, Object.keys(readers)), field);
}

/** For an instance that is a record, which files hold in the field `instance`. */
export function recordNotation<I>(
  readers: Readers<I>,
): Pick<Notation<I, never>, 'layout' | 'describe'> {
  const read = exactRecord(readers);
  return {
    layout: {
      fields: ['instance'],
      read: (fields) => read(fields.instance, 'instance'),
      write: (instance) => ({ instance: written(pick(Object(instance), Object.keys(readers))) }),
    },
    describe: (instance) => JSON.stringify(written(instance)),
  };
}
