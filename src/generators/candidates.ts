import { at, indices, range, rotated, tuples } from '../core/lists.ts';
import type { Random } from '../core/random.ts';
import { subsetsBySize } from './subsets.ts';

/** How to draw from a list of candidates that is too long to go through. */
export interface CandidateSpace<S> {
  readonly count: number;
  random(random: Random): S;
  /** A candidate that differs from this solution in one place. */
  near(solution: S, random: Random): S;
}

const SPACE = Symbol.for('hardcheck.candidates');

function drawable<S, List extends Iterable<S>>(list: List, space: CandidateSpace<S>): List {
  return Object.assign(list, { [SPACE]: space });
}

/** Present for candidates that come straight from one of the functions below. */
export function spaceOf<S>(candidates: Iterable<S> | undefined): CandidateSpace<S> | undefined {
  return Object(candidates)[SPACE];
}

/**
 * Every subset, small ones first.
 *
 * @param items - The set. Each subset keeps their order.
 * @example
 * candidates: (graph) => subsets(graph.vertices)
 */
export function subsets<T>(items: readonly T[]): Iterable<T[]> {
  return drawable<T[], Iterable<T[]>>(subsetsBySize(items, items.length), {
    count: 2 ** items.length,
    random(random) {
      // Where few subsets are feasible, the empty one or the whole set often is.
      const share = random.pick([0, 1, random.float()]);
      return items.filter(() => random.float() < share);
    },
    near(subset, random) {
      const [members, flipped] = [
        new Set(subset),
        random.integer(0, Math.max(0, items.length - 1)),
      ];
      return items.filter((item, position) => members.has(item) !== (position === flipped));
    },
  });
}

/**
 * Every list of a given length.
 *
 * @param choices - What each item may be.
 * @param length - How many items a list has.
 * @example
 * candidates: (graph) => tuples(['red', 'green', 'blue'], graph.vertices.length)
 */
export function tuplesOf<T>(choices: readonly T[], length: number): Generator<T[]> {
  const list = tuples(choices, length);
  if (choices.length === 0 || length === 0) return list;
  const drawn = (random: Random): T[] => Array.from({ length }, () => random.pick(choices));
  return drawable<T[], Generator<T[]>>(list, {
    count: choices.length ** length,
    random: drawn,
    near(tuple, random) {
      const changed = random.integer(0, length - 1);
      return drawn(random).map((other, position) =>
        position !== changed && choices.includes(tuple[position] as T)
          ? (tuple[position] as T)
          : other,
      );
    },
  });
}

export function factorial(count: number): number {
  return range(1, count).reduce((product, factor) => product * factor, 1);
}

/** In lexicographic order of the positions. */
function* orderings<T>(items: readonly T[]): Generator<T[]> {
  const order = indices(items);
  for (;;) {
    yield order.map((position) => items[position] as T);
    const pivot = order.findLastIndex((position, place) => position < (order[place + 1] ?? -1));
    if (pivot < 0) return;
    const next = order.findLastIndex((position) => position > at(order, pivot));
    [order[pivot], order[next]] = [at(order, next), at(order, pivot)];
    for (const position of order.splice(pivot + 1).reverse()) order.push(position);
  }
}

/**
 * Every order of some items.
 *
 * @param items - The items. Equal ones are still told apart by their places.
 * @example
 * candidates: (graph) => permutations(graph.vertices)
 */
export function permutations<T>(items: readonly T[]): Iterable<T[]> {
  return drawable<T[], Iterable<T[]>>(orderings(items), {
    count: factorial(items.length),
    random: (random) => random.shuffled(indices(items)).map((position) => items[position] as T),
    near(order, random) {
      const [here = 0, there = 0] = [0, 1]
        .map(() => random.integer(0, order.length))
        .sort((a, b) => a - b);
      return random.pick([
        () => rotated(order, here),
        () => order.toReversed(),
        () => [
          ...order.slice(0, here),
          ...order.slice(here, there).reverse(),
          ...order.slice(there),
        ],
      ])();
    },
  });
}

/** Bell's number, by his triangle. Past 30 items it is only said to be huge. */
function partitionCount(items: number): number {
  let row = [1];
  for (let step = 0; step < Math.min(items, 30); step++) {
    const next = row.slice(-1);
    for (const above of row) next.push(at(next, next.length - 1) + above);
    row = next;
  }
  return at(row, 0);
}

function blocksOf<T>(items: readonly T[], labels: readonly number[]): T[][] {
  const blocks = new Map<number, T[]>(labels.map((label) => [label, []]));
  for (const [position, item] of items.entries()) blocks.get(at(labels, position))?.push(item);
  return [...blocks.values()];
}

/** Each item joins the block of an earlier one, or opens the next block. */
function* setPartitions<T>(items: readonly T[]): Generator<T[][]> {
  const labels = items.map(() => 0);
  for (;;) {
    yield blocksOf(items, labels);
    const last = labels.findLastIndex((label, position) => labels.indexOf(label) < position);
    if (last < 0) return;
    labels.fill(0, last + 1)[last] = at(labels, last) + 1;
  }
}

/**
 * Every way to split some items into blocks that are not empty.
 *
 * @param items - The set. Each block keeps their order, and the blocks are in that of their first items.
 * @example
 * candidates: (graph) => partitions(graph.vertices)
 */
export function partitions<T>(items: readonly T[]): Iterable<T[][]> {
  return drawable<T[][], Iterable<T[][]>>(setPartitions(items), {
    count: partitionCount(items.length),
    random(random) {
      // Where few partitions are feasible, that into single items often is.
      if (random.float() < 1 / 4) return items.map((item) => [item]);
      const most = random.integer(0, items.length);
      return blocksOf(
        items,
        items.map(() => random.integer(0, most)),
      );
    },
    near(blocks, random) {
      const labels = items.map((item) => blocks.findIndex((block) => block.includes(item)));
      if (items.length > 0) labels[random.pick(indices(items))] = random.integer(0, blocks.length);
      return blocksOf(items, labels);
    },
  });
}
