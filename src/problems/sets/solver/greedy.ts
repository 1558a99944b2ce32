import { type Exact, exact } from '../../../core/exact.ts';
import { at, indices } from '../../../core/lists.ts';
import type { Selection } from '../selection.ts';
import type { SetSystem } from '../set-system.ts';

/** A set that is taken shuts out three sets of the optimum at most, and none is heavier. */
export const GREEDY_RATIO: Exact = exact(1, 3);

/** Adds to `start` the heaviest set that fits, again and again. Of equals it takes the first. */
export function packGreedily({ sets }: SetSystem, start: Selection = []): Selection {
  const chosen = [...start];
  const used = new Set(start.flatMap((set) => at(sets, set).members));
  const fits = (set: number): boolean => !at(sets, set).members.some((member) => used.has(member));
  const heaviestFirst = indices(sets)
    .filter(fits)
    .sort((first, second) => at(sets, second).weight.compare(at(sets, first).weight));
  for (const set of heaviestFirst) {
    if (!fits(set)) continue;
    chosen.push(set);
    for (const member of at(sets, set).members) used.add(member);
  }
  return chosen.sort((first, second) => first - second);
}
