import { isAbsolute, relative, sep } from 'node:path';
import { InputError, withContext } from '../../core/errors.ts';
import { convertInstance } from '../../formats/convert.ts';
import { knownToJson } from '../families/known-record.ts';
import { make, type Recipe, recipeToJson } from '../families/recipe.ts';
import { answerText } from './answer-file.ts';
import { MANIFEST, manifestText, type WrittenEntry } from './manifest.ts';
import { NewFolder } from './new-folder.ts';
import { sha256Of } from './stored.ts';

interface SuitePlan {
  readonly folder: string;
  /** Where the answers go, which makes the suite blind. */
  readonly answers?: string;
  readonly recipes: readonly Recipe[];
  /** Besides JSON, which grading needs. */
  readonly formats: readonly string[];
  onProgress(done: number, total: number): void;
}

interface Folders {
  readonly suite: NewFolder;
  readonly answers?: NewFolder;
}

function isInside(path: string, folder: string): boolean {
  const way = relative(folder, path);
  return way.split(sep)[0] !== '..' && !isAbsolute(way);
}

/** A blind name holds no family and no seed, either of which gives the answer away. */
function nameOf({ family, size, seed }: Recipe, index: number, plan: SuitePlan): string {
  if (plan.answers === undefined) return `${family.id}-n${size}-s${seed}`;
  return `instance-${String(index + 1).padStart(String(plan.recipes.length).length, '0')}`;
}

async function writeInstance(
  name: string,
  recipe: Recipe,
  formats: readonly string[],
  { suite, answers }: Folders,
): Promise<WrittenEntry & { hasOptimum: boolean }> {
  const made = make(recipe);
  const file = { ...made, known: answers ? undefined : knownToJson(made) };
  const write = async (format: string): Promise<string> => {
    const { content } = withContext(`${name}.${format}`, () => convertInstance(file, format));
    await suite.write(`${name}.${format}`, content);
    return sha256Of(content);
  };
  const sha256: Record<string, string> & { json: string } = { json: await write('json') };
  for (const format of formats) sha256[format] = await write(format);

  const entry = { name, problem: made.problem.id, sha256, hasOptimum: made.known !== undefined };
  if (!answers) return { ...entry, recipe: recipeToJson(recipe), optimum: made.known?.optimum };
  await answers.write(`${name}.json`, answerText(recipe, made, sha256.json));
  return entry;
}

/** Whole or not at all. The manifest comes last, so a run that was killed leaves no suite. */
export async function writeSuite(plan: SuitePlan): Promise<{ names: string[]; optima: number }> {
  const { folder, recipes, formats } = plan;
  if (plan.answers !== undefined && isInside(plan.answers, folder)) {
    throw new InputError(
      `${plan.answers}: the answers would be handed out with the suite; put them outside ${folder}`,
    );
  }
  const suite = new NewFolder(folder);
  const answers = plan.answers === undefined ? undefined : new NewFolder(plan.answers);
  try {
    await answers?.open();
    await suite.open();
    const entries: Awaited<ReturnType<typeof writeInstance>>[] = [];
    for (const [index, recipe] of recipes.entries()) {
      const name = nameOf(recipe, index, plan);
      entries.push(await writeInstance(name, recipe, formats, { suite, answers }));
      plan.onProgress(entries.length, recipes.length);
    }
    await suite.write(MANIFEST, manifestText(answers !== undefined, entries));
    const optima = entries.filter(({ hasOptimum }) => hasOptimum).length;
    return { names: entries.map(({ name }) => name), optima };
  } catch (error) {
    await suite.undo();
    await answers?.undo();
    throw error;
  }
}
