import { isObject, type JsonObject, TypedNumber } from '../core/json.ts';
import { instanceToJson } from '../core/notation.ts';
import type { Posed } from '../core/problem.ts';
import type { Origin } from './json/instance.ts';

const INDENT = '  ';

function members(object: JsonObject, write: (value: unknown) => string): string[] {
  return Object.entries(object).map(([name, value]) => `${JSON.stringify(name)}: ${write(value)}`);
}

function inline(value: unknown): string {
  if (value instanceof TypedNumber) return value.text;
  if (Array.isArray(value)) return `[${value.map(inline).join(', ')}]`;
  return isObject(value) ? `{${members(value, inline).join(', ')}}` : JSON.stringify(value);
}

/** A value that holds lists or objects gets a line for each member; any other fits on one. */
function laidOut(value: unknown, indent: string): string {
  const isContainer = (member: unknown): member is object =>
    Array.isArray(member) || isObject(member);
  if (!isContainer(value) || !Object.values(value).some(isContainer)) return inline(value);
  const inner = indent + INDENT;
  const block = (lines: string[]): string => `\n${inner}${lines.join(`,\n${inner}`)}\n${indent}`;
  if (isObject(value)) return `{${block(members(value, (member) => laidOut(member, inner)))}}`;
  return `[${block(Object.values(value).map(inline))}]`;
}

/** Our JSON, with a line for each entry of a long list. */
export function instanceText(posed: Posed, origin?: Origin, known?: unknown): string {
  const json = {
    ...instanceToJson(posed),
    ...(origin && { origin: { ...origin, source: instanceToJson(origin.source) } }),
    ...(known !== undefined && { known }),
  };
  return `${laidOut(json, '')}\n`;
}
