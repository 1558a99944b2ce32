import { range } from '../core/lists.ts';

/** In the order of the items. */
export function* subsetsOfSize<T>(items: readonly T[], size: number): Generator<T[]> {
  if (size > items.length) return;
  const positions = range(0, size - 1);
  for (;;) {
    yield positions.map((position) => items[position] as T);
    let last = size - 1;
    while (last >= 0 && positions[last] === items.length - size + last) last--;
    if (last < 0) return;
    const first = (positions[last] as number) + 1;
    for (let place = last; place < size; place++) positions[place] = first + place - last;
  }
}

/** Every subset of at most `largest` items, small ones first. */
export function* subsetsBySize<T>(items: readonly T[], largest: number): Generator<T[]> {
  for (let size = 0; size <= largest; size++) yield* subsetsOfSize(items, size);
}
