import { InputError, quote } from './errors.ts';

/** A JSON number as it was typed. `JSON.parse` would round it to a float. */
export class TypedNumber {
  readonly text: string;

  constructor(text: string) {
    this.text = text;
  }
}

export type JsonObject = Record<string, unknown>;

export function isObject(value: unknown): value is JsonObject {
  return (
    typeof value === 'object' &&
    value !== null &&
    !Array.isArray(value) &&
    !(value instanceof TypedNumber)
  );
}

function plainNumber({ text }: TypedNumber): number {
  const number = Number(text);
  const isRounded = /^-?\d+$/.test(text) && !Number.isSafeInteger(number) && `${number}` !== text;
  if (Number.isFinite(number) && !isRounded) return number;
  throw new InputError(
    `the number ${quote(text)} is too long for JavaScript; write it as {"$bigint": "…"} or as text`,
  );
}

/** What `JSON.parse` would have given, except that a whole number is never rounded. */
export function plainJson(json: unknown): unknown {
  if (json instanceof TypedNumber) return plainNumber(json);
  if (Array.isArray(json)) return json.map(plainJson);
  if (!isObject(json)) return json;
  return Object.fromEntries(Object.entries(json).map(([name, each]) => [name, plainJson(each)]));
}

/** JSON in which the order of an object's fields does not count. */
export function canonicalJson(value: unknown): string {
  return JSON.stringify(value, (_name, member: unknown) =>
    isObject(member)
      ? Object.entries(member)
          .filter(([, each]) => each !== undefined)
          .sort(([a], [b]) => (a < b ? -1 : 1))
      : member,
  );
}
