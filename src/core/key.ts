import { isPlainObject } from 'es-toolkit';
import Fraction from 'fraction.js';
import { isOne } from './exact.ts';
import { LIMITS } from './limits.ts';

class Opaque extends Error {}

/** An object of a class with some fields, none of them private. */
function showsItsState(value: object): boolean {
  const isOrdinary = Object.prototype.toString.call(value) === '[object Object]';
  return (
    isOrdinary && Object.keys(value).length > 0 && !/#|private/i.test(String(value.constructor))
  );
}

function written(value: unknown, sorted: boolean, depth: number): string {
  if (typeof value === 'string') return `${value.length}"${value}`;
  if (typeof value === 'bigint') return `${value}n`;
  if (typeof value === 'function' || typeof value === 'symbol' || depth > LIMITS.nesting)
    throw new Opaque();
  if (typeof value !== 'object' || value === null)
    return Object.is(value, -0) ? '-0' : String(value);
  if (value instanceof Fraction) return isOne(value) ? '1/1' : `${value.s * value.n}/${value.d}`;

  const members: string[] = [];
  if (Array.isArray(value) || value instanceof Set || value instanceof Map) {
    for (const member of value) members.push(written(member, sorted, depth + 1));
  } else {
    if (!isPlainObject(value) && !showsItsState(value)) throw new Opaque();
    for (const [name, member] of Object.entries(value))
      members.push(`${name}:${written(member, sorted, depth + 1)}`);
  }
  return `[${sorted ? members.sort() : members}]`;
}

/**
 * A text that is the same for equal values: with `sorted`, also where their lists differ in order.
 * Nothing for a value with a function, or with an object whose state may be hidden.
 */
export function keyOf(value: unknown, { sorted = false } = {}): string | undefined {
  try {
    return written(value, sorted, 0);
  } catch (error) {
    if (error instanceof Opaque) return undefined;
    throw error;
  }
}
