import { tuples } from '../core/lists.ts';
import type { Random } from '../core/random.ts';
import { subsetsBySize } from './subsets.ts';

/** How to draw from a list of candidates that is too long to go through. */
export interface CandidateSpace<S> {
  random(random: Random): S;
  /** A candidate that differs from this solution in one place. */
  near(solution: S, random: Random): S;
}

const SPACE = Symbol.for('hardcheck.candidates');

function drawable<S, List extends Iterable<S>>(list: List, space: CandidateSpace<S>): List {
  return Object.assign(list, { [SPACE]: space });
}

/** Present for candidates that come straight from `subsets` or `tuples`. */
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
