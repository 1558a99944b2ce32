import type { Command } from 'commander';
import { uniq } from 'es-toolkit';
import type { Family } from '../core/family.ts';
import { optionsOf } from '../core/reduction.ts';
import type { Recipe } from '../engine/families/recipe.ts';
import { addViaFlag, chainIn, type ViaFlag } from './chain-input.ts';
import type { Context } from './context.ts';
import { asOwner, OptionFlags } from './option-flags.ts';

const MIN_PRIVATE_SEED = 1_000_000;

/** Says how the answers of a blind test could be found without solving. */
export function noteLeaks(recipes: readonly Recipe[], context: Context): void {
  for (const { id, leak } of uniq(recipes.map(({ family }) => family))) {
    if (leak !== undefined) context.note(`${id} leaks its answer: ${leak}`);
  }
  if (recipes.every(({ seed }) => seed >= MIN_PRIVATE_SEED)) return;
  context.note('whoever guesses the seed can make the answer again; choose a large private one');
}

export interface RecipeFlags extends ViaFlag {
  solve?: boolean;
}

export type RecipeMaker = (family: Family, size: number, seed: number) => Recipe;

/** Adds the flags of a recipe. Each family gets those that it reads, and one that nothing reads is refused. */
export function addRecipeInput(
  command: Command,
  { registry }: Context,
): (families: readonly Family[]) => RecipeMaker {
  addViaFlag(command).option(
    '--solve',
    'where no argument gives the optimum, run the exact solver to the end',
  );
  const declared = new OptionFlags(command, [
    ...registry.families,
    ...registry.reductions.map(asOwner),
  ]);
  return (families) => {
    const flags = command.opts<RecipeFlags>();
    const via = chainIn(flags, registry);
    declared.refuseUnread([...families, ...via.map(asOwner)]);
    const shared = { via, options: declared.read(optionsOf(...via)), solve: flags.solve === true };
    return (family, size, seed) => ({
      family,
      size,
      seed,
      parameters: declared.read(family.options),
      ...shared,
    });
  };
}
