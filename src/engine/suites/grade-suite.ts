import { readdir, realpath } from 'node:fs/promises';
import { join } from 'node:path';
import { InputError, messageOf } from '../../core/errors.ts';
import type { Registry } from '../../core/registry.ts';
import { codeOf, readBytes } from '../../formats/files.ts';
import { readInstanceFile } from '../../formats/read-instance.ts';
import { readAnswer } from './answer-file.ts';
import { type Grade, gradeFile, reasonOf } from './grade.ts';
import { type Entry, MANIFEST, type Manifest } from './manifest.ts';
import { sha256Of } from './stored.ts';

export interface Folders {
  readonly suite: string;
  readonly solutions: string;
  readonly answers?: string;
}

function filesOf({ name, sha256 }: Entry): string[] {
  return Object.keys(sha256).map((format) => `${name}.${format}`);
}

/** The names of the solution files, by what comes before their first dot. Hidden files are skipped. */
async function submissions(
  { suite, solutions }: Folders,
  { entries }: Manifest,
): Promise<Map<string, string[]>> {
  const names = await readdir(solutions).catch((error: unknown) => {
    if (codeOf(error) === 'ENOTDIR') {
      throw new InputError(
        `${solutions}: this is a file; give its folder, or use "hardcheck eval"`,
      );
    }
    throw new InputError(
      `${solutions}: cannot list this folder (${messageOf(error)}); give the folder of the solutions`,
    );
  });
  // A solver often writes its answer beside the instance.
  const isShared = (await realpath(solutions)) === (await realpath(suite));
  const own = new Set(isShared ? [MANIFEST, ...entries.flatMap(filesOf)] : []);
  const byInstance = new Map<string, string[]>();
  for (const name of names.sort()) {
    const [stem = ''] = name.split('.');
    if (stem !== '' && !own.has(name))
      byInstance.set(stem, [...(byInstance.get(stem) ?? []), name]);
  }
  return byInstance;
}

/** Which of an instance's files is no longer the one that the manifest lists, and how. */
async function changeIn({ name, sha256 }: Entry, suite: string): Promise<string | undefined> {
  for (const [format, checksum] of Object.entries(sha256)) {
    const file = `${name}.${format}`;
    try {
      if (sha256Of(await readBytes(join(suite, file))) === checksum) continue;
      return `${file} does not have the manifest's checksum; restore it, with its line ends`;
    } catch (error) {
      return `${file}: ${reasonOf(error, join(suite, file))}`;
    }
  }
  return undefined;
}

async function gradeEntry(
  entry: Entry,
  files: readonly string[],
  { suite, solutions, answers }: Folders,
  registry: Registry,
): Promise<Grade[]> {
  const reason = await changeIn(entry, suite);
  if (reason !== undefined) return [{ status: 'changed', reason }];

  const name = `${entry.name}.json`;
  const posed = await readInstanceFile(join(suite, name), registry);
  const optimum =
    answers === undefined
      ? entry.optimum
      : (await readAnswer(join(answers, name), posed, entry.sha256.json))?.optimum;
  if (files.length === 0) return [{ status: 'missing', optimum }];
  const grades: Grade[] = [];
  for (const file of files) {
    grades.push({ ...(await gradeFile(join(solutions, file), posed, optimum)), file, optimum });
  }
  return grades;
}

/** A grade for each solution file, and one for each instance that has none. */
export async function gradeSuite(
  manifest: Manifest,
  folders: Folders,
  registry: Registry,
  onProgress: (done: number, total: number) => void,
): Promise<Grade[]> {
  const waiting = await submissions(folders, manifest);
  const grades: Grade[] = [];
  for (const [index, entry] of manifest.entries.entries()) {
    const graded = await gradeEntry(entry, waiting.get(entry.name) ?? [], folders, registry);
    grades.push(...graded.map((grade) => ({ ...grade, instance: entry.name })));
    waiting.delete(entry.name);
    onProgress(index + 1, manifest.entries.length);
  }
  const reason = 'no instance has this name; call a solution INSTANCE.json or INSTANCE.sol';
  const strays = [...waiting.values()].flat();
  return [...grades, ...strays.map((file): Grade => ({ file, status: 'stray', reason }))];
}
