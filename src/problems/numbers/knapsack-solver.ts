import type { Budget, SearchOutcome } from '../../core/budget.ts';
import { exact } from '../../core/exact.ts';
import { at } from '../../core/lists.ts';
import type { Selection } from '../sets/selection.ts';
import type { Knapsack } from './instance-types.ts';

/** The items decided so far. Those that are packed form a chain, the last one first. */
interface Packing {
  readonly decided: number;
  readonly room: bigint;
  readonly value: bigint;
  readonly packed?: Chain;
}

interface Chain {
  readonly index: number;
  readonly rest: Chain | undefined;
}

const MAX_REMEMBERED = 2_000_000;

/** Branch and bound on the items by falling density, with the fractional packing as the bound. */
export function solveKnapsack(
  { items, capacity }: Knapsack,
  budget: Budget,
): SearchOutcome<Selection> {
  const useful = items
    .map((item, index) => ({ ...item, index }))
    .filter(({ weight, value }) => weight <= capacity && value > 0n)
    .sort((a, b) => Number(b.value * a.weight - a.value * b.weight || b.weight - a.weight));

  function ceiling({ decided, room, value }: Packing): bigint {
    let [left, reached] = [room, value];
    for (let next = decided; next < useful.length; next++) {
      const item = at(useful, next);
      if (item.weight > left) return reached + (item.value * left) / item.weight;
      [left, reached] = [left - item.weight, reached + item.value];
    }
    return reached;
  }

  // By the number of items decided and the room left, the best value that has been searched from.
  const searched = useful.map(() => new Map<bigint, bigint>());
  let remembered = 0;
  const empty: Packing = { decided: 0, room: capacity, value: 0n };
  const open = [empty];
  let best = empty;
  for (let node = open.pop(); node && !budget.visit(useful.length); node = open.pop()) {
    const { decided, room, value, packed } = node;
    if (value > best.value) best = node;
    if (ceiling(node) <= best.value || (at(searched, decided).get(room) ?? -1n) >= value) continue;
    if (++remembered < MAX_REMEMBERED) at(searched, decided).set(room, value);
    const item = at(useful, decided);
    open.push({ ...node, decided: decided + 1 });
    if (item.weight > room) continue;
    open.push({
      decided: decided + 1,
      room: room - item.weight,
      value: value + item.value,
      packed: { index: item.index, rest: packed },
    });
  }

  const solution: number[] = [];
  for (let link = best.packed; link; link = link.rest) solution.push(link.index);
  return {
    solution: solution.sort((a, b) => a - b),
    bound: exact(budget.stopped ? ceiling(empty) : best.value),
  };
}
