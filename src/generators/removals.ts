/** Stretches of the positions 0 … count − 1 to take away when shrinking: long ones first, then each alone. */
export function* removals(count: number): Generator<[first: number, length: number]> {
  for (let length = count > 8 ? count >> 1 : 1; length >= 1; length >>= 1) {
    for (let first = 0; first + length <= count; first += length) yield [first, length];
  }
}

/** Where a position goes when that stretch is taken away; nothing for one inside it. */
export function shifted(
  position: number,
  [first, length]: readonly [number, number],
): number | undefined {
  if (position < first) return position;
  return position < first + length ? undefined : position - length;
}

/** The pairs that keep both their ends, renumbered. */
export function pairsWithout(
  pairs: readonly (readonly [number, number])[],
  gone: readonly [number, number],
): [number, number][] {
  return pairs.flatMap(([from, to]) => {
    const [one, other] = [shifted(from, gone), shifted(to, gone)];
    return one === undefined || other === undefined ? [] : [[one, other]];
  });
}
