import { type Command, InvalidArgumentError } from 'commander';
import { uniq } from 'es-toolkit';
import { InputError, withContext } from '../../core/errors.ts';
import type { Family } from '../../core/family.ts';
import { range } from '../../core/lists.ts';
import { lookUp } from '../../core/lookup.ts';
import { type Recipe, sizeIn } from '../../engine/families/recipe.ts';
import { writeSuite } from '../../engine/suites/write-suite.ts';
import type { Context } from '../context.ts';
import { addExample, type JsonFlag, listFlag, seedFlag, wholeFlag } from '../flags.ts';
import { isStandardOutput } from '../output-file.ts';
import { withProgress } from '../progress.ts';
import { addRecipeInput, noteLeaks, type RecipeFlags, type RecipeMaker } from '../recipe-input.ts';

interface Flags extends RecipeFlags, JsonFlag {
  sizes: number[];
  seeds?: number[];
  formats?: string[];
  output: string;
  answers?: string;
}

const MAX_INSTANCES = 100_000;

/** Reads "7" or "1-5". */
function numbersIn(read: (text: string) => number): (item: string) => number[] {
  return (item) => {
    if (!/^\d+(\s*-\s*\d+)?$/.test(item))
      throw new InvalidArgumentError('Write it as 1,2,5 or 1-5.');
    const [, from = item, to = item] = /^(\d+)\s*-\s*(\d+)$/.exec(item) ?? [];
    const [first, last] = [read(from), read(to)];
    if (first <= last && last - first < MAX_INSTANCES) return range(first, last);
    throw new InvalidArgumentError(`Give a rising range of at most ${MAX_INSTANCES} numbers.`);
  };
}

function extraFormat(item: string): string[] {
  const format = item.toLowerCase();
  if (format === 'lp' || format === 'mps') return [format];
  if (format === 'json') return [];
  throw new InvalidArgumentError('Choose from json, lp and mps.');
}

type RecipesOf = (families: readonly Family[]) => RecipeMaker;

function recipesFor(
  ids: readonly string[],
  recipesOf: RecipesOf,
  flags: Flags,
  context: Context,
): Recipe[] {
  const named = uniq(ids.flatMap((id) => id.split(',')));
  const number = named.find((id) => /^\d+$/.test(id));
  if (number !== undefined) {
    throw new InputError(
      `${number} is no family; join sizes and seeds with commas, as in --sizes 8,16`,
    );
  }
  const chosen = named.map((id) => lookUp('family', context.registry.families, id));
  const seeds = uniq(flags.seeds ?? [1]);
  const count = chosen.length * flags.sizes.length * seeds.length;
  if (count > MAX_INSTANCES) {
    throw new InputError(
      `these are ${count} instances, over the limit of ${MAX_INSTANCES}; give fewer sizes or seeds`,
    );
  }
  const recipeOf = recipesOf(chosen);
  return chosen.flatMap((family) => {
    const fitted = flags.sizes.map((size) => withContext('--sizes', () => sizeIn(family, size)));
    const sizes = uniq(fitted);
    if (fitted.join() !== flags.sizes.join()) {
      context.note(`the next sizes of ${family.id} are ${sizes.join(', ')}`);
    }
    return sizes.flatMap((size) => seeds.map((seed) => recipeOf(family, size, seed)));
  });
}

async function suite(
  ids: readonly string[],
  recipesOf: RecipesOf,
  flags: Flags,
  context: Context,
): Promise<void> {
  const { output: folder, answers } = flags;
  if ([folder, answers ?? folder].some(isStandardOutput)) {
    throw new InputError('a suite cannot go to standard output; name a folder');
  }
  const recipes = recipesFor(ids, recipesOf, flags, context);
  const formats = uniq(flags.formats ?? []);
  const { names, optima } = await withProgress(context, 'instances', (onProgress) =>
    writeSuite({ folder, answers, recipes, formats, onProgress }),
  );
  if (answers !== undefined) noteLeaks(recipes, context);
  const where = answers === undefined ? '' : `, and their answers to ${answers}`;
  context.result(flags, {
    json: () => ({ output: folder, answers, instances: names, optima }),
    text: () =>
      `Wrote the suite to ${folder}${where}\nInstances: ${names.length}; with a known optimum: ${optima}`,
  });
}

export function define(command: Command, context: Context): void {
  addExample(command, 'circles planted-auction --sizes 20,40 --seeds 1-5 --formats lp -o suite')
    .description('write a folder of instances, with a manifest of their checksums and optima')
    .argument('<family...>', 'from "hardcheck list"')
    .requiredOption('--sizes <N,N-N,…>', 'sizes or ranges', listFlag(numbersIn(wholeFlag(1))))
    .option('--seeds <S,S-S,…>', 'seeds or ranges (default: 1)', listFlag(numbersIn(seedFlag)))
    .option('--formats <F,…>', 'lp or mps, written beside the JSON', listFlag(extraFormat))
    .requiredOption('-o, --output <folder>', 'a new or empty folder')
    .option('--answers <folder>', 'write the optima here and not in the suite, for a blind test');
  const recipesOf = addRecipeInput(command, context);
  command.action((ids: string[], flags: Flags) => suite(ids, recipesOf, flags, context));
}
