import { uniformFloat64 } from 'pure-rand/distribution/uniformFloat64';
import { uniformInt } from 'pure-rand/distribution/uniformInt';
import { mersenne } from 'pure-rand/generator/mersenne';
import { xoroshiro128plus } from 'pure-rand/generator/xoroshiro128plus';
import { at } from './lists.ts';

/** A seeded stream of random choices, the same on every machine. */
export interface Random {
  /** From `low` to `high`, both included. */
  integer(low: number, high: number): number;
  /** In [0, 1). */
  float(): number;
  pick<T>(items: readonly T[]): T;
  shuffled<T>(items: readonly T[]): T[];
}

export function seededRandom(seed: number): Random {
  return randomOf(mersenne(seed));
}

/** Another stream, which starts far faster. The families keep theirs, as their bytes are released. */
export function quickRandom(seed: number): Random {
  const generator = xoroshiro128plus(seed);
  // Its first numbers follow the seed closely.
  for (let step = 0; step < 8; step++) generator.next();
  return randomOf(generator);
}

function randomOf(generator: Parameters<typeof uniformInt>[0]): Random {
  const integer = (low: number, high: number): number => uniformInt(generator, low, high);
  return {
    integer,
    float: () => uniformFloat64(generator),
    pick: (items) => at(items, integer(0, items.length - 1)),
    shuffled(items) {
      const result = [...items];
      for (let last = result.length - 1; last > 0; last--) {
        const other = integer(0, last);
        [result[last], result[other]] = [at(result, other), at(result, last)];
      }
      return result;
    },
  };
}

/** A xorshift generator, for local searches, whose moves take less time than one number of the others. It gives [0, 1). */
export function floatsFrom(seed: number): () => number {
  let state = quickRandom(seed).integer(1, 2 ** 31 - 1);
  return () => {
    state ^= state << 13;
    state ^= state >>> 17;
    state ^= state << 5;
    return (state >>> 0) / 2 ** 32;
  };
}
