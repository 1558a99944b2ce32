import { uniq } from 'es-toolkit';
import { type Instances, LARGE_SIZE } from '../core/domain.ts';
import { range, tuples } from '../core/lists.ts';
import type { Random } from '../core/random.ts';
import { removals } from './removals.ts';
import { type SizedKind, type Sizes, sizedInstances } from './sized-instances.ts';

/**
 * Whole numbers of any size, none of them negative.
 *
 * @example
 * const list: NumberList = { numbers: [3n, 1n, 2n] };
 */
export interface NumberList {
  readonly numbers: readonly bigint[];
}

export function totalOfNumbers(numbers: readonly bigint[]): bigint {
  return numbers.reduce((total, number) => total + number, 0n);
}

/** Small numbers, equal ones, powers of two, and ones that differ by less than a float can tell. */
export function randomNumbers(count: number, random: Random): bigint[] {
  const upTo = (most: number): bigint => BigInt(random.integer(1, most));
  const common = upTo(9);
  const draw = random.pick([
    () => upTo(5),
    () => upTo(12),
    () => upTo(120),
    () => upTo(8) - 1n,
    () => common + upTo(4) / 4n,
    () => 2n ** (upTo(8) - 1n),
    () => upTo(2 ** 32),
    () => 2n ** 53n + upTo(6),
    () => 10n ** 30n * upTo(3) + upTo(3),
  ]);
  return range(1, count).map(draw);
}

/** In half of them, one number is set so that two sides are equal, or miss that by 1 or 2. */
function randomList(count: number, random: Random): NumberList {
  const numbers = randomNumbers(count, random);
  if (count === 0 || random.float() < 1 / 2) return { numbers };
  const rest = numbers.slice(1);
  const gap = totalOfNumbers(rest.map((number) => random.pick([number, -number])));
  const miss = random.pick([0n, 0n, 0n, 1n, 2n]);
  return { numbers: random.shuffled([(gap < 0n ? -gap : gap) + miss, ...rest]) };
}

export function smallerNumber(number: bigint): bigint[] {
  return uniq([0n, 1n, number / 1024n, number / 2n, number - 1n]).filter(
    (each) => each >= 0n && each < number,
  );
}

export function* smallerNumbers(numbers: readonly bigint[]): Generator<bigint[]> {
  for (const gone of removals(numbers.length)) yield numbers.toSpliced(...gone);
  if (numbers.some((number) => number > 1n)) yield numbers.map((number) => number / 2n);
  for (const [position, number] of numbers.entries()) {
    for (const smaller of smallerNumber(number)) yield numbers.with(position, smaller);
  }
}

export const NUMBER_LISTS: SizedKind<NumberList> = {
  name: 'lists of numbers',
  listed: 'with numbers from 1 to 3',
  upTo: 4,
  randomUpTo: 8,
  largeUpTo: LARGE_SIZE,
  *all(length) {
    for (const numbers of tuples([1n, 2n, 3n], length)) yield { numbers };
  },
  draw: randomList,
  *smaller(list) {
    for (const numbers of smallerNumbers(list.numbers)) yield { numbers };
  },
  sizeOf: ({ numbers }) => numbers.length,
};

/**
 * Lists of bigints. The random ones have zeros, ties and huge numbers, and many can be split evenly.
 *
 * @param sizes - Every list of 1, 2 and 3 has up to `upTo` numbers (4), and a random one up to
 * `randomUpTo` (8). The laws that need no optimum also run on lists of up to `largeUpTo` (100).
 * @example
 * defineReduction({ ...definition, source: problems.partition, instances: numberLists({ upTo: 5 }) });
 */
export function numberLists(sizes: Sizes = {}): Required<Instances<NumberList>> {
  return sizedInstances(NUMBER_LISTS, sizes);
}
