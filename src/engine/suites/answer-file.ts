import { InputError } from '../../core/errors.ts';
import type { Known } from '../../core/family.ts';
import type { Posed } from '../../core/problem.ts';
import { knownFromJson, knownToJson } from '../families/known-record.ts';
import { type Made, type Recipe, recipeToJson } from '../families/recipe.ts';
import { readStored, sha256Field, storedText } from './stored.ts';

/** All that a blind instance withholds. The recipe is part of it, since it makes the answer again. */
export function answerText(recipe: Recipe, made: Made, sha256: string): string {
  const about = { sha256, recipe: recipeToJson(recipe), problem: made.problem.id };
  return storedText('answer', { ...about, ...knownToJson(made) });
}

/** Nothing where the optimum was not established. `sha256` is that of the instance's file. */
export function readAnswer(path: string, posed: Posed, sha256: string): Promise<Known | undefined> {
  return readStored(path, 'answer', (fields) => {
    if (sha256Field(fields.sha256, 'sha256') !== sha256) {
      throw new InputError(
        'it is the answer to another instance; give the answers that were written with this suite',
      );
    }
    return fields.optimum === undefined ? undefined : knownFromJson(fields, posed);
  });
}
