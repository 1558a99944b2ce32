/** Ads in the top slots, with no gap. */
export interface PartialAllocation {
  readonly ads: readonly number[];
  /** The welfare that the run maximises, times a factor that is the same throughout the run. */
  readonly welfare: bigint;
}

function dictionaryOrder(first: readonly number[], second: readonly number[]): number {
  const shared = Math.min(first.length, second.length);
  for (let slot = 0; slot < shared; slot++) {
    if (first[slot] !== second[slot]) return (first[slot] as number) - (second[slot] as number);
  }
  return first.length - second.length;
}

/** Negative when `first` is preferred. Ties go by the order of the ads, which no bid can change. */
export function preference(first: PartialAllocation, second: PartialAllocation): number {
  if (first.welfare === second.welfare) return dictionaryOrder(first.ads, second.ads);
  return first.welfare > second.welfare ? -1 : 1;
}

export function preferred<P extends PartialAllocation>(first: P, second: P): P {
  return preference(first, second) <= 0 ? first : second;
}

/** The list under `key`, which is added if it is missing. */
export function listAt<Key, Item>(lists: Map<Key, Item[]>, key: Key): Item[] {
  const list = lists.get(key) ?? [];
  if (list.length === 0) lists.set(key, list);
  return list;
}
