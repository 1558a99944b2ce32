import { isPlainObject, mapValues } from 'es-toolkit';
import Fraction from 'fraction.js';
import type { CasePart } from './domain.ts';
import { InputError } from './errors.ts';
import { formatExact, parseExact } from './exact.ts';
import { plainJson } from './json.ts';
import { LIMITS } from './limits.ts';

type Tagger = (tag: string, content: unknown) => unknown;

const REVIVERS = new Map<string, (content: never) => unknown>([
  ['$exact', parseExact],
  ['$bigint', BigInt],
  ['$number', Number],
  ['$undefined', () => undefined],
  ['$set', (members: unknown[]) => new Set(members)],
  ['$map', (entries: [unknown, unknown][]) => new Map(entries)],
  ['$object', Object.fromEntries],
]);

/** What JSON cannot hold goes through `tagged`. */
function encode(value: unknown, tagged: Tagger, depth = 0): unknown {
  const inner = (member: unknown): unknown => encode(member, tagged, depth + 1);
  if (value === null || ['string', 'boolean'].includes(typeof value)) return value;
  if (value === undefined) return tagged('$undefined', 'undefined');
  if (typeof value === 'number')
    return Number.isFinite(value) ? value : tagged('$number', `${value}`);
  if (typeof value === 'bigint') return tagged('$bigint', `${value}`);
  if (value instanceof Fraction) return tagged('$exact', formatExact(value));
  if (depth > LIMITS.nesting) return tagged('$opaque', 'deep nesting');
  if (Array.isArray(value)) return Array.from(value, inner);
  if (value instanceof Set) return tagged('$set', Array.from(value, inner));
  if (value instanceof Map) return tagged('$map', Array.from(value, inner));
  if (!isPlainObject(value)) return tagged('$opaque', Object(value).constructor?.name ?? 'object');
  const looksTagged = Object.keys(value).some((key) => key.startsWith('$'));
  return looksTagged
    ? tagged('$object', Object.entries(value).map(inner))
    : mapValues(value, inner);
}

function decode(json: unknown): unknown {
  if (Array.isArray(json)) return json.map(decode);
  if (!isPlainObject(json)) return json;
  const [tag, content] = Object.entries(json)[0] ?? [''];
  if (!tag.startsWith('$')) return mapValues(json, decode);
  const revive = REVIVERS.get(tag);
  if (revive !== undefined) return revive(decode(content) as never);
  throw new InputError(
    `JSON cannot hold its ${content}; give the definition toJson and fromJson, or for a solution solutionToJson and solutionFromJson`,
  );
}

export function valueFromJson(json: unknown): unknown {
  return decode(plainJson(json));
}

export type Shown = Pick<CasePart, 'text' | 'json'>;

export function showValue(value: unknown): Shown {
  return {
    text: JSON.stringify(
      encode(value, (tag, content) => (tag === '$opaque' ? `<${content}>` : content)),
    ),
    json: encode(value, (tag, content) => ({ [tag]: content })),
  };
}

/** The result with a hidden `toJSON`, since `JSON.stringify` throws on the bigints in a fraction. */
export function withJson<T extends object>(result: T): T {
  return Object.defineProperty(result, 'toJSON', {
    value: () => JSON.parse(showValue({ ...result }).text),
  });
}
