import { cloneDeep, groupBy, isEqual, isPlainObject, once } from 'es-toolkit';
import Fraction from 'fraction.js';
import { keyOf } from './key.ts';

// Users' code gets copies, so that it cannot spoil the evidence. A solution may hold the instance's
// own objects, as a list of its edges does, and `indexOf` must still find them in the copy.

type Replacement = (part: object) => object | undefined;

function isPart(value: unknown): value is object {
  return typeof value === 'object' && value !== null && !(value instanceof Fraction);
}

function isContainer(part: object): boolean {
  return Array.isArray(part) || isPlainObject(part) || part instanceof Set || part instanceof Map;
}

/** Most solutions and most parts of an instance are such. */
function isFlatList(value: unknown): value is unknown[] {
  if (!Array.isArray(value)) return false;
  for (const member of value) if (typeof member === 'object' && isPart(member)) return false;
  return true;
}

/** `isEqual`, which is slow to start, with a short cut for lists. */
export function isEqualValue(one: unknown, other: unknown): boolean {
  if (one === other) return true;
  if (typeof one !== 'object' || !Array.isArray(one) || !Array.isArray(other)) {
    return typeof one === 'object' ? isEqual(one, other) : Object.is(one, other);
  }
  if (one.length !== other.length) return false;
  for (let position = 0; position < one.length; position++) {
    if (!isEqualValue(one[position], other[position])) return false;
  }
  return true;
}

/** A deep copy, but for the parts that have a `replacement`. `known` receives each part with its copy. */
function copied<T>(whole: T, replacement?: Replacement, known?: Map<object, object>): T {
  if (known === undefined && isFlatList(whole)) return (replacement?.(whole) ?? [...whole]) as T;
  const copies = known ?? new Map<object, object>();

  function begun<Copy extends object>(part: object, empty: Copy): Copy {
    copies.set(part, empty);
    return empty;
  }

  function filled(part: object): object {
    if (isFlatList(part)) return begun(part, [...part]);
    if (Array.isArray(part)) {
      const list = begun<unknown[]>(part, []);
      for (const member of part) list.push(copy(member));
      return list;
    }
    if (part instanceof Set) {
      const set = begun(part, new Set());
      for (const member of part) set.add(copy(member));
      return set;
    }
    if (part instanceof Map) {
      const map = begun(part, new Map());
      for (const [key, member] of part) map.set(copy(key), copy(member));
      return map;
    }
    const hasOnlyFields = Object.prototype.toString.call(part) === '[object Object]';
    if (!hasOnlyFields) return begun(part, cloneDeep(part));
    const record = begun(part, Object.create(Object.getPrototypeOf(part)));
    for (const [name, member] of Object.entries(part)) Reflect.set(record, name, copy(member));
    return record;
  }

  function copy(value: unknown): unknown {
    return isPart(value) ? (replacement?.(value) ?? copies.get(value) ?? filled(value)) : value;
  }

  return copy(whole) as T;
}

export function copyOf<T>(value: T): T {
  return copied(value);
}

function partsOf(whole: unknown): Set<object> {
  const parts = new Set(isPart(whole) ? [whole as object] : []);
  for (const part of parts) {
    const members = part instanceof Set || part instanceof Map ? part : Object.values(part);
    for (const member of members) if (isPart(member)) parts.add(member);
  }
  return parts;
}

/** Copies solutions of this instance, in which the instance's own objects stay themselves. */
export function solutionCopier(instance: unknown): <S>(solution: S) => S {
  const parts = once(() => partsOf(instance));
  const kept: Replacement = (part) => (parts().has(part) ? part : undefined);
  return (solution) => copied(solution, kept);
}

/** A solution from a file, with the instance's own objects in the place of those that equal them. */
export function withPartsOf<S>(instance: unknown, solution: S): S {
  const alike = once(() => groupBy([...partsOf(instance)], (part) => `=${keyOf(part)}`));
  return copied(solution, (part) => {
    const key = part === solution ? undefined : keyOf(part);
    const equals = key === undefined ? undefined : alike()[`=${key}`];
    // Equal parts, such as parallel edges, are taken in turn.
    const next = equals?.shift();
    if (next !== undefined) equals?.push(next);
    return next;
  });
}

/** A copy of a value, with the way to it and back for whatever refers to the value's parts. */
export class LinkedCopy<T> {
  readonly copy: T;
  private readonly copies = new Map<object, object>();
  private originals: Map<object, object> | undefined;

  constructor(original: T) {
    this.copy = copied(original, undefined, this.copies);
  }

  /** A copy of `value` that refers to the copy's parts. */
  toCopy<V>(value: V): V {
    return copied(value, (part) => this.copies.get(part));
  }

  /** An answer about the copy, as one about the original. A part that was changed stays as it now is. */
  toOriginal<V>(answer: V): V {
    this.originals ??= new Map(Array.from(this.copies, ([original, copy]) => [copy, original]));
    return copied(answer, (part) => {
      const original = this.originals?.get(part);
      if (original !== undefined && isEqualValue(original, part)) return original;
      return isContainer(part) ? undefined : part;
    });
  }
}
