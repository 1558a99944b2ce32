import { defineFamily, defineProblem, fc, figures, tuples } from 'hardcheck';

export interface Item {
  readonly weight: bigint;
  readonly value: bigint;
}

export interface Knapsack {
  readonly items: readonly Item[];
  readonly capacity: bigint;
}

/** The indices of the packed items. */
export type Packing = readonly number[];

export function total({ items }: Knapsack, packed: Packing, field: keyof Item): bigint {
  return packed.reduce((sum, index) => sum + (items[index]?.[field] ?? 0n), 0n);
}

/** The indices of the items, by falling value per weight. */
export function byDensity({ items }: Knapsack): number[] {
  return [...items.entries()]
    .sort(([, a], [, b]) => Number(b.value * a.weight - a.value * b.weight))
    .map(([index]) => index);
}

function* packings({ items }: Knapsack, room: bigint, from = 0): Generator<Packing> {
  yield [];
  for (const [index, { weight }] of items.entries()) {
    if (index < from || weight > room) continue;
    for (const rest of packings({ items, capacity: room }, room - weight, index + 1))
      yield [index, ...rest];
  }
}

/** Branch and bound. It calls `stop` at each node, and gives the best packing that it has seen. */
function bestPacking(instance: Knapsack, stop: () => boolean): Packing {
  const order = byDensity(instance);
  let best = { packed: [] as Packing, value: 0n };
  function search(packed: Packing, value: bigint, room: bigint, rank: number): void {
    if (value > best.value) best = { packed, value };
    const next = order[rank] ?? -1;
    const item = instance.items[next];
    // Nothing that is left fills the room better than the next item would.
    if (
      item === undefined ||
      (value - best.value) * item.weight + room * item.value <= 0n ||
      stop()
    )
      return;
    if (item.weight <= room)
      search([...packed, next], value + item.value, room - item.weight, rank + 1);
    search(packed, value, room, rank + 1);
  }
  search([], 0n, instance.capacity, 0);
  return best.packed;
}

const SMALL_ITEMS = [1n, 2n, 3n].flatMap((weight) => [1n, 3n].map((value) => ({ weight, value })));
const amount = (max: bigint): fc.Arbitrary<bigint> => fc.bigInt({ min: 1n, max });

/** Files hold plain numbers, or text where a number is too long for JSON. */
const plain = (number: bigint): number | string =>
  number < 2n ** 53n ? Number(number) : `${number}`;
type KnapsackJson = { items: { weight: string; value: string }[]; capacity: string };

export const knapsack = defineProblem<Knapsack, Packing>({
  id: 'knapsack',
  title: '0/1 Knapsack',
  goal: 'maximise',
  valid: ({ items, capacity }) =>
    (capacity >= 0n && items.every(({ weight, value }) => weight > 0n && value >= 0n)) ||
    'weights must be positive, and values and the capacity 0 or more',
  candidates: (instance) => packings(instance, instance.capacity),
  feasible(instance, packed) {
    if (new Set(packed).size < packed.length || packed.some((index) => !instance.items[index])) {
      return 'it repeats an item, or names none';
    }
    return total(instance, packed, 'weight') <= instance.capacity || 'it is too heavy';
  },
  value: (instance, packed) => total(instance, packed, 'value'),
  size: ({ items }) => ({ items: items.length }),

  instances: {
    name: 'knapsacks',
    upTo: 3,
    all: (size) => Array.from(tuples(SMALL_ITEMS, size), (items) => ({ items, capacity: 3n })),
    random: fc.record({
      items: fc.array(fc.record({ weight: amount(20n), value: amount(30n) }), { maxLength: 7 }),
      capacity: amount(40n),
    }),
  },
  solve: (instance, budget) => ({ solution: bestPacking(instance, () => budget.spend(1)) }),
  draw: ({ items, capacity }, packed) => [
    figures.table(items, packed),
    figures.note(`Capacity: ${capacity}.`),
  ],
  toJson: ({ items, capacity }) => ({
    items: items.map(({ weight, value }) => ({ weight: plain(weight), value: plain(value) })),
    capacity: plain(capacity),
  }),
  fromJson: (json: KnapsackJson) => ({
    items: json.items.map(({ weight, value }) => ({
      weight: BigInt(weight),
      value: BigInt(value),
    })),
    capacity: BigInt(json.capacity),
  }),
});

export const exactFill = defineFamily({
  id: 'exact-fill',
  title: 'Items worth their weight, some of which fill the knapsack exactly',
  problem: knapsack,
  minSize: 2,
  options: {
    heaviest: { type: 'integer', min: 1, description: 'the largest weight (default: 1000)' },
  },
  generate(size, random, { heaviest = 1000 }) {
    const weights = Array.from({ length: size }, () => BigInt(random.integer(1, heaviest)));
    const items = weights.map((weight) => ({ weight, value: weight }));
    const solution = random.shuffled([...items.keys()]).slice(0, size / 2);
    const capacity = total({ items, capacity: 0n }, solution, 'weight');
    const argument = 'Each item is worth its weight, and these fill the knapsack.';
    return { instance: { items, capacity }, known: { solution, argument } };
  },
});
