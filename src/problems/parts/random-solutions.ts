import { at, indices } from '../../core/lists.ts';
import type { Random } from '../../core/random.ts';

/**
 * Takes one item out of `unused`, with probability `skill` one that `fits` if there is one.
 * Uniform choices alone would give almost only poor solutions.
 */
export function takeOne(
  unused: Set<number>,
  fits: (item: number) => boolean,
  skill: number,
  random: Random,
): number {
  const fitting = random.float() < skill ? [...unused].filter(fits) : [];
  const item = random.pick(fitting.length > 0 ? fitting : [...unused]);
  unused.delete(item);
  return item;
}

/** The sets in random order, each taken if it meets none so far; with less skill, some are passed over. */
export function randomSelection(
  sets: readonly (readonly number[])[],
  random: Random,
  skill: number,
): readonly number[] {
  const used = new Set<number>();
  return random.shuffled(indices(sets)).filter((set) => {
    const isTaken =
      random.float() < (1 + 4 * skill) / 5 && !at(sets, set).some((member) => used.has(member));
    if (isTaken) for (const member of at(sets, set)) used.add(member);
    return isTaken;
  });
}
