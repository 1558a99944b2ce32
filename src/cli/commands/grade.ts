import { existsSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import type { Command } from 'commander';
import { InputError } from '../../core/errors.ts';
import { gradeSuite } from '../../engine/suites/grade-suite.ts';
import { MANIFEST, readManifest } from '../../engine/suites/manifest.ts';
import { extensionOf, writeWhole } from '../../formats/files.ts';
import { gradesToCsv, gradesToJson, gradesToText } from '../../report/grade-view.ts';
import type { Context } from '../context.ts';
import { addExample, type JsonFlag } from '../flags.ts';
import { isStandardOutput, refuseOverwritingInputs } from '../output-file.ts';
import { withProgress } from '../progress.ts';
import { EXIT } from '../streams.ts';

interface Flags extends JsonFlag {
  answers?: string;
  csv?: string;
}

function refuseBadCsvPath({ csv, json }: Flags): void {
  if (csv === undefined) return;
  if (json && isStandardOutput(csv)) {
    throw new InputError('--json and CSV cannot share standard output; give --csv a file');
  }
  if (['json', 'lp', 'mps', 'sol', 'tour'].includes(extensionOf(csv))) {
    throw new InputError(`${csv}: this may be an instance or a solution; end the name in .csv`);
  }
}

async function grade(
  path: string,
  solutions: string,
  flags: Flags,
  context: Context,
): Promise<void> {
  const { answers, csv } = flags;
  refuseBadCsvPath(flags);
  if (csv !== undefined) await refuseOverwritingInputs([], csv, context);
  const suite = basename(path) === MANIFEST ? dirname(path) : path;
  if (!existsSync(join(suite, MANIFEST))) {
    throw new InputError(
      `${suite}: it has no ${MANIFEST}; give the suite's folder first, and then that of the solutions`,
    );
  }
  const manifest = await readManifest(join(suite, MANIFEST));
  if (manifest.blind && answers === undefined) {
    context.note('this suite is blind, so there are no ratios without --answers');
  }
  if (!manifest.blind && answers !== undefined) {
    throw new InputError(`${suite}: this suite holds its own optima; leave out --answers`);
  }
  const grades = await withProgress(context, 'instances', (onProgress) =>
    gradeSuite(manifest, { suite, solutions, answers }, context.registry, onProgress),
  );
  // A poor solution is a result. These two mean that the suite itself cannot be relied on.
  if (grades.some(({ status }) => status === 'changed' || status === 'better')) {
    context.exitCode = EXIT.checkFailed;
  }

  if (csv !== undefined && isStandardOutput(csv)) return context.streams.out(gradesToCsv(grades));
  if (csv !== undefined) await writeWhole(csv, gradesToCsv(grades));
  context.result(flags, { json: () => gradesToJson(grades), text: () => gradesToText(grades) });
}

export function define(command: Command, context: Context): void {
  addExample(command, 'suite solutions --csv grades.csv')
    .description('grade solutions; exit 1 if the suite was changed or an optimum is beaten')
    .argument('<suite>', 'a folder that "hardcheck suite" wrote')
    .argument('<solutions>', 'a folder of files named INSTANCE.json, INSTANCE.sol or the like')
    .option('--answers <folder>', 'the answers of a blind suite')
    .option('--csv <out>', 'write the grades as CSV; - is standard output')
    .action((path: string, solutions: string, flags: Flags) =>
      grade(path, solutions, flags, context),
    );
}
