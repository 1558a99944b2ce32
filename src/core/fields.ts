import { InputError, quote, withContext } from './errors.ts';
import { type Exact, parseExact } from './exact.ts';
import { isObject, type JsonObject, TypedNumber } from './json.ts';
import { LIMITS } from './limits.ts';
import { lookUp, suggestion } from './lookup.ts';

/** The digits of a number, whether it came from our parser or from `JSON.parse`. */
function digitsOf(value: unknown): string | undefined {
  if (value instanceof TypedNumber) return value.text;
  return typeof value === 'number' || typeof value === 'bigint' ? String(value) : undefined;
}

export function digitsOrText(value: unknown): string | undefined {
  return typeof value === 'string' ? value : digitsOf(value);
}

function shown(value: unknown): string {
  if (typeof value === 'string') return `the text ${quote(value)}`;
  if (Array.isArray(value)) return `a list of ${value.length}`;
  if (isObject(value)) return 'an object';
  const digits = digitsOf(value);
  return digits === undefined ? String(value) : `the number ${quote(digits).slice(1, -1)}`;
}

export function wrongValue(value: unknown, field: string, wanted: string): InputError {
  const found = value === undefined ? 'it is missing' : `found ${shown(value)}`;
  return new InputError(`${field}: ${found}; give ${wanted}`);
}

/** `prefix` leads the name of a field in messages: "sets[3]." */
export function checkFieldNames(object: JsonObject, names: readonly string[], prefix = ''): void {
  const stranger = Object.keys(object).find((name) => !names.includes(name));
  if (stranger === undefined) return;
  const field = /^\w{1,60}$/.test(stranger) ? stranger : quote(stranger);
  throw new InputError(`${prefix}${field}: unknown field; ${suggestion(stranger, names)}`);
}

export function objectField(value: unknown, field: string, names: readonly string[]): JsonObject {
  if (!isObject(value)) throw wrongValue(value, field, `an object with ${names.join(', ')}`);
  checkFieldNames(value, names, `${field}.`);
  return value;
}

export function listField(value: unknown, field: string, wanted: string): readonly unknown[] {
  if (!Array.isArray(value)) throw wrongValue(value, field, `a list of ${wanted}`);
  return value;
}

/** A list with an entry for each item of an instance, such as a vertex. */
export function itemsField<T>(
  value: unknown,
  field: string,
  wanted: string,
  read: (item: unknown, field: string) => T,
): T[] {
  const items = listField(value, field, wanted);
  if (items.length > LIMITS.items) {
    throw new InputError(`${field}: there are ${items.length}; list at most ${LIMITS.items}`);
  }
  return Array.from(items, (item, position) => read(item, `${field}[${position}]`));
}

export function rowField(value: unknown, field: string, columns: readonly string[]): unknown[] {
  if (Array.isArray(value) && value.length === columns.length) return value;
  throw wrongValue(value, field, `[${columns.join(', ')}]`);
}

export function booleanField(value: unknown, field: string): boolean {
  if (typeof value !== 'boolean') throw wrongValue(value, field, 'true or false, without quotes');
  return value;
}

export function numberText(value: unknown, field: string): string {
  const text = digitsOrText(value);
  if (text === undefined) throw wrongValue(value, field, 'a number such as 3, 0.25 or "1/4"');
  return text;
}

/** Without `fallback`, the field is required. */
export function exactField(value: unknown, field: string, fallback?: Exact): Exact {
  if (value === undefined && fallback !== undefined) return fallback;
  const text = numberText(value, field);
  return withContext(field, () => parseExact(text));
}

/** A whole number from 1 to `most`, which may be written as "3" or 3.0 too. */
export function countField(
  value: unknown,
  field: string,
  most: number,
  wanted = `a whole number from 1 to ${most}`,
): number {
  const text = digitsOrText(value) ?? '';
  const count = /^\s*\d+(\.0+)?\s*$/.test(text) ? Number(text) : 0;
  if (count < 1 || count > most) throw wrongValue(value, field, wanted);
  return count;
}

/** Of either sign, and written as 3, "3" or 3.0. */
export function integerField(value: unknown, field: string, wanted: string): number {
  const text = digitsOrText(value) ?? '';
  if (/^\s*[+-]?\d{1,15}(\.0+)?\s*$/.test(text)) return Number(text);
  throw wrongValue(value, field, wanted);
}

export function idField(value: unknown, field: string): string {
  if (typeof value === 'string') return value;
  const digits = digitsOf(value);
  // A float this large has already lost digits, so its text would be another id.
  const rounded = typeof value === 'number' && !Number.isSafeInteger(value);
  if (digits !== undefined && /^-?\d+$/.test(digits) && !rounded) return digits;
  throw wrongValue(value, field, 'an id, as text in double quotes');
}

export function requireFields(definition: object, names: readonly string[]): void {
  const missing = names.find((name) => Reflect.get(definition, name) === undefined);
  if (missing !== undefined) throw new InputError(`${missing} is missing; add it`);
}

/** A misspelt field would otherwise switch its check off without a word. */
export function refuseUnknownFields(definition: object, names: readonly string[]): void {
  if (typeof definition !== 'object' || definition === null || Array.isArray(definition)) {
    throw new InputError(`give an object, with fields from ${names.join(', ')}`);
  }
  const fields = names.map((id) => ({ id }));
  for (const name of Object.keys(definition)) lookUp('field', fields, name);
}

/** Checks a value, and names `field` in its error. */
export type FieldReader<T> = (value: unknown, field: string) => T;

export function textField(value: unknown, field: string): string {
  if (typeof value !== 'string') throw wrongValue(value, field, 'text');
  return value;
}

export function wholeField(least: number, most = Number.MAX_SAFE_INTEGER): FieldReader<number> {
  const limits =
    most === Number.MAX_SAFE_INTEGER ? `of ${least} or more` : `from ${least} to ${most}`;
  return (value, field) => {
    const whole = typeof value === 'number' && Number.isSafeInteger(value);
    if (whole && value >= least && value <= most) return value;
    throw wrongValue(value, field, `a whole number ${limits}`);
  };
}

export function secondsField(value: unknown, field: string): number {
  if (typeof value === 'number' && value > 0) return value;
  throw wrongValue(value, field, 'a positive number of seconds');
}

export function choiceField<const T extends string>(...choices: T[]): FieldReader<T> {
  return (value, field) => {
    const choice = choices.find((each) => each === value);
    if (choice === undefined) throw wrongValue(value, field, `one of ${choices.join(', ')}`);
    return choice;
  };
}

export function optionalField<T>(read: FieldReader<T>): FieldReader<T | undefined> {
  return (value, field) => (value === undefined ? undefined : read(value, field));
}

export function listOf<T>(read: FieldReader<T>): FieldReader<T[]> {
  return (value, field) => itemsField(value, field, 'entries', read);
}

/** Fields that are not named are left out, so that a later release may add some. */
export function recordOf<T>(readers: { [Name in keyof T]: FieldReader<T[Name]> }): FieldReader<T> {
  return (value, field) => {
    if (!isObject(value)) throw wrongValue(value, field || 'top level', 'an object');
    const entries = Object.entries<FieldReader<unknown>>(readers).map(([name, read]) => [
      name,
      read(value[name], field === '' ? name : `${field}.${name}`),
    ]);
    return Object.fromEntries(entries);
  };
}

/** Refuses a stored file that a later release wrote. */
export function checkVersion(value: unknown, newest: number, field = 'version'): void {
  const version = countField(value, field, Number.MAX_SAFE_INTEGER, `${newest}`);
  if (version <= newest) return;
  throw new InputError(
    `${field}: the file is of version ${version}, newer than this hardcheck, which reads up to ${newest}; upgrade hardcheck`,
  );
}

/** A name that becomes part of a path, which must stay inside its folder. */
export function fileNameField(value: unknown, field: string): string {
  if (typeof value === 'string' && /^\w[\w-]*$/.test(value)) return value;
  throw wrongValue(value, field, 'a name of letters, digits, "_" and "-"');
}
