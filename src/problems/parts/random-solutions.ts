import { range } from '../../core/lists.ts';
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

/** The items in random order, each taken if it still fits; with less skill, some are passed over. */
export function randomSelection(
  items: number,
  isFeasible: (selection: readonly number[]) => boolean,
  random: Random,
  skill: number,
): readonly number[] {
  let selection: readonly number[] = [];
  for (const item of random.shuffled(range(0, items - 1))) {
    const extended = [...selection, item];
    const wanted = random.float() < (1 + 4 * skill) / 5;
    if (wanted && isFeasible(extended)) selection = extended;
  }
  return selection;
}
