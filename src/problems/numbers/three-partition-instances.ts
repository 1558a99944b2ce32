import { at, indices, range } from '../../core/lists.ts';
import type { Random } from '../../core/random.ts';
import { sizedInstances } from '../../generators/sized-instances.ts';
import type { SubsetSum } from './instance-types.ts';

/** Strictly between a quarter and a half of the total, so that only three numbers can reach it. */
export function isThird(number: bigint, total: bigint): boolean {
  return 4n * number > total && 2n * number < total;
}

/** Among the listed instances. The first NO instance has the total 13. */
const MAX_LISTED_TOTAL = 22n;

function* risingLists(
  length: number,
  least: bigint,
  sum: bigint,
  total: bigint,
): Generator<bigint[]> {
  if (length === 0 && sum === 0n) yield [];
  for (let first = least; length > 0 && isThird(first, total); first++) {
    for (const rest of risingLists(length - 1, first, sum - first, total)) yield [first, ...rest];
  }
}

/** Groups that reach the total. In half of the instances, amounts are then moved between any two numbers. */
function drawn(groups: number, random: Random): SubsetSum {
  const unit = random.pick([1n, 1n, 1n, 10n ** 20n]);
  const third = random.integer(5, 60);
  const total = 3n * BigInt(third) * unit + BigInt(random.integer(0, 2));
  const numbers = range(1, groups).flatMap(() => [
    total / 3n,
    (total + 1n) / 3n,
    (total + 2n) / 3n,
  ]);
  function move(from: number, to: number): void {
    const amount = BigInt(random.integer(1, third >> 2)) * random.pick([unit, 1n]);
    const [less, more] = [at(numbers, from) - amount, at(numbers, to) + amount];
    if (from !== to && isThird(less, total) && isThird(more, total))
      [numbers[from], numbers[to]] = [less, more];
  }
  for (const from of [...indices(numbers), ...indices(numbers)])
    move(from, from - (from % 3) + random.integer(0, 2));
  const stirs = random.pick([0, 0, 1, numbers.length]);
  for (const from of indices(numbers).slice(0, stirs)) move(from, random.pick(indices(numbers)));
  return { numbers: random.shuffled(numbers), total };
}

function* smaller({ numbers, total }: SubsetSum): Generator<SubsetSum> {
  for (const group of triplesSummingTo(numbers, total)) {
    yield { numbers: numbers.filter((_, index) => !group.includes(index)), total };
  }
  for (const amount of [total / 4n, total / 16n, 1n].filter((each) => each > 0n)) {
    const less = { numbers: numbers.map((number) => number - amount), total: total - 3n * amount };
    if (less.total > 0n && less.numbers.every((number) => isThird(number, less.total))) yield less;
  }
}

/** Every three indices, in rising order, whose numbers have this sum. */
export function* triplesSummingTo(numbers: readonly bigint[], total: bigint): Generator<number[]> {
  const earlier = new Map<bigint, number[]>();
  for (const [middle, number] of numbers.entries()) {
    for (let last = middle + 1; last < numbers.length; last++) {
      for (const first of earlier.get(total - number - at(numbers, last)) ?? [])
        yield [first, middle, last];
    }
    earlier.set(number, [...(earlier.get(number) ?? []), middle]);
  }
}

/** Their size is the number of groups. */
export const threePartitionInstances = sizedInstances<SubsetSum>({
  name: 'lists of numbers in threes',
  listed: `in rising order and with totals up to ${MAX_LISTED_TOTAL}`,
  upTo: 2,
  randomUpTo: 4,
  largeUpTo: 30,
  *all(groups) {
    for (let total = 1n; total <= (groups === 0 ? 1n : MAX_LISTED_TOTAL); total++) {
      const lists = risingLists(3 * groups, total / 4n + 1n, BigInt(groups) * total, total);
      for (const numbers of lists) yield { numbers, total };
    }
  },
  draw: drawn,
  smaller,
  sizeOf: ({ numbers }) => numbers.length / 3,
});
