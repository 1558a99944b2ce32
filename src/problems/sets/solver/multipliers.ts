import type { Budget } from '../../../core/budget.ts';
import { at } from '../../../core/lists.ts';

const MAX_ROUNDS = 400;
const ROUNDS_BEFORE_HALVING = 10;

type FloatGroups = readonly (readonly { members: readonly number[]; weight: number }[])[];

/** The bound at these multipliers, and for each element how many more takers than one it has. */
function boundAt(groups: FloatGroups, multipliers: number[]): { bound: number; excess: number[] } {
  const takers = multipliers.map(() => 0);
  let bound = multipliers.reduce((total, multiplier) => total + multiplier, 0);
  for (const group of groups) {
    let [most, taken]: [number, readonly number[]] = [0, []];
    for (const { members, weight } of group) {
      let profit = weight;
      for (const member of members) profit -= multipliers[member] as number;
      if (profit > most) [most, taken] = [profit, members];
    }
    bound += most;
    for (const member of taken) takers[member] = at(takers, member) + 1;
  }
  // A multiplier of 0 cannot fall.
  const excess = takers.map((count, element) =>
    count > 0 || multipliers[element] ? count - 1 : 0,
  );
  return { bound, excess };
}

/** Lagrange multipliers for the elements, by subgradient steps towards `target`, the weight of a known packing. */
export function tunedMultipliers(
  groups: FloatGroups,
  elements: number,
  target: number,
  budget: Budget,
): number[] {
  const size = groups.reduce((count, group) => count + group.length, 0);
  const rounds = Math.min(MAX_ROUNDS, size / 4);
  let multipliers = new Array<number>(elements).fill(0);
  let best = { multipliers, bound: Number.POSITIVE_INFINITY };
  let [pace, stalled] = [1, 0];
  for (let round = 0; round < rounds && !budget.spend(size); round++) {
    const { bound, excess } = boundAt(groups, multipliers);
    if (bound < best.bound) [best, stalled] = [{ multipliers, bound }, 0];
    else if (++stalled % ROUNDS_BEFORE_HALVING === 0) pace /= 2;
    const norm = excess.reduce((total, count) => total + count * count, 0);
    if (norm === 0 || bound <= target) break;
    const step = (pace * (bound - target)) / norm;
    multipliers = multipliers.map((multiplier, element) =>
      Math.max(0, multiplier + step * at(excess, element)),
    );
  }
  return best.multipliers;
}
