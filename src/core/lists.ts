/** The item at an index that the caller knows to be in range. */
export function at<T>(items: ArrayLike<T>, index: number): T {
  const item = items[index];
  if (item === undefined) throw new RangeError(`no item at index ${index} of ${items.length}`);
  return item;
}

/** The whole numbers from `first` to `last`, both included. */
export function range(first: number, last: number): number[] {
  const numbers: number[] = [];
  for (let number = first; number <= last; number++) numbers.push(number);
  return numbers;
}

export function indices(items: readonly unknown[]): number[] {
  return range(0, items.length - 1);
}

export function repeat<T>(item: T, count: number): T[] {
  return new Array<T>(count).fill(item);
}

/** Each item with the one after it. */
export function consecutivePairs<T>(items: readonly T[]): [T, T][] {
  return items.slice(1).map((item, index) => [at(items, index), item]);
}

/** The positions of the first item that occurs twice. Nulls may repeat. */
export function firstRepeat<T>(items: readonly (T | null)[]): [number, number] | undefined {
  const seen = new Map<T, number>();
  for (const [position, item] of items.entries()) {
    if (item === null) continue;
    const earlier = seen.get(item);
    if (earlier !== undefined) return [earlier, position];
    seen.set(item, position);
  }
  return undefined;
}

/** Every list of a given length. */
export function* tuples<T>(choices: readonly T[], length: number): Generator<T[]> {
  if (length === 0) {
    yield [];
    return;
  }
  for (const rest of tuples(choices, length - 1)) {
    for (const choice of choices) yield [choice, ...rest];
  }
}

/** The same cycle, listed from another position. */
export function rotated<T>(items: readonly T[], start: number): T[] {
  return [...items.slice(start), ...items.slice(0, start)];
}

/** Up to `count` items, evenly spread, the last among them. */
export function spread<T>(items: readonly T[], count: number): T[] {
  const stride = Math.ceil(items.length / count);
  return items.filter((_, index) => (items.length - 1 - index) % stride === 0).reverse();
}

/** Finds the position of an item that the caller knows to be there. */
export function positionsIn<T>(items: readonly T[]): (item: T) => number {
  const positions = new Map(items.map((item, position) => [item, position]));
  return (item) => positions.get(item) ?? -1;
}

/** Up to this length, searching a list is quicker than making a set of it. */
export const SHORT_LIST = 24;

export function memberOf<T>(items: readonly T[]): (item: T) => boolean {
  if (items.length <= SHORT_LIST) return (item) => items.includes(item);
  const members = new Set(items);
  return (item) => members.has(item);
}

/** The items that are not left out, in their order. */
export function without<T>(items: readonly T[], leftOut: readonly T[]): T[] {
  const isLeftOut = memberOf(leftOut);
  return items.filter((item) => !isLeftOut(item));
}
