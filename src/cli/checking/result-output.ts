import { type Command, Option } from 'commander';
import { loadPaper } from '../../builtin.ts';
import type { JsonObject } from '../../core/json.ts';
import { citationOf } from '../../core/paper.ts';
import { replayCommand } from '../../engine/replay.ts';
import { checkToJson } from '../../engine/result-json.ts';
import {
  type CheckRun,
  type ClaimResult,
  differsFromRecord,
  statementsOf,
} from '../../engine/results.ts';
import type { Shard } from '../../engine/shards/shard-file.ts';
import { writeWhole } from '../../formats/files.ts';
import { checkToLatex, checkToMarkdown } from '../../report/check-documents.ts';
import { checkToJunit } from '../../report/check-junit.ts';
import { checkToText } from '../../report/check-text.ts';
import type { AuditedPaper } from '../../report/paper.ts';
import { writeCertificates } from '../certificate-output.ts';
import type { Context } from '../context.ts';
import type { JsonFlag } from '../flags.ts';
import { isStandardOutput } from '../output-file.ts';
import { EXIT } from '../streams.ts';
import { proofsFor } from './proofs.ts';

const DOCUMENTS = {
  markdown: checkToMarkdown,
  latex: (run: CheckRun, paper?: AuditedPaper) => checkToLatex(run, paper?.latex),
  junit: checkToJunit,
};

export interface ResultFlags extends JsonFlag {
  format?: keyof typeof DOCUMENTS;
  verbose?: boolean;
  output?: string;
  certificates?: string;
  /** Not a flag: whether the command line named the claims. */
  isNamed?: boolean;
}

export function addResultOutput(command: Command): Command {
  const format = new Option('--format <name>', 'print this in the place of the text');
  return command
    .addOption(format.choices(Object.keys(DOCUMENTS)).conflicts(['json', 'shard']))
    .option('--verbose', 'show every statement, with its scope')
    .option('-o, --output <file>', 'also write the JSON result to this file')
    .option('--certificates <dir>', 'write every refutation and witness as a certificate');
}

async function deliver(
  run: CheckRun,
  json: JsonObject,
  flags: ResultFlags,
  context: Context,
  ending?: string,
): Promise<void> {
  const { output, certificates, format, verbose, isNamed } = flags;
  const paper = run.source ? undefined : await loadPaper();
  const title = paper ? citationOf(paper) : run.source?.title;
  const replayOf = (claim: ClaimResult): string =>
    replayCommand(claim, run, context.streams.program);
  // A report cannot run a program.
  const drawOf = (claim: ClaimResult): string | undefined =>
    run.source?.arguments.includes('--program')
      ? undefined
      : `${replayCommand(claim, run, context.streams.program, 'report')} -o counterexample.html`;
  const toFile = output !== undefined && !isStandardOutput(output);
  const asJson = flags.json || (output !== undefined && !toFile);
  const proofs = asJson || format ? [] : await proofsFor(run);
  const text = (): string =>
    format
      ? DOCUMENTS[format](run, paper)
      : checkToText(run, { title, replayOf, drawOf, proofs, isNamed, verbose, ending });
  // Printed first, so that a long run is not lost to a file that cannot be written.
  context.result({ json: asJson }, { json: () => json, text });
  if (toFile) await writeWhole(output, `${JSON.stringify(json, null, 2)}\n`);
  if (certificates !== undefined) await writeCertificates(certificates, run, context);
}

export function printResults(run: CheckRun, flags: ResultFlags, context: Context): Promise<void> {
  const failed = statementsOf(run)
    .filter(differsFromRecord)
    .map(({ id }) => id);
  if (failed.length > 0) context.exitCode = EXIT.checkFailed;
  // The text ends with them, but nobody reads a file or a document for the reason of an exit code.
  const isText =
    !flags.json && !flags.format && !(flags.output !== undefined && isStandardOutput(flags.output));
  if (failed.length > 0 && !isText)
    context.note(`the verdicts of ${failed.join(', ')} differ from the recorded ones`);
  return deliver(run, checkToJson(run), flags, context);
}

/** A shard gives no status, and fails only on what no other shard could put right. */
export function printShard(
  run: CheckRun,
  shard: Shard,
  flags: ResultFlags,
  context: Context,
): Promise<void> {
  const failures = statementsOf(run)
    .filter(differsFromRecord)
    .filter(
      ({ verdict, searches }) =>
        verdict === 'refuted' || searches.some(({ incomplete }) => incomplete),
    )
    .map(({ id }) => id);
  if (failures.length > 0) context.exitCode = EXIT.checkFailed;
  const partial = {
    ...run,
    results: run.results.map((result): ClaimResult => ({ ...result, status: 'unknown' })),
  };
  const ending = [
    `This is shard ${shard.index}/${shard.count}, which covers only a part of each scope.`,
    'Save every shard with -o or --json; "hardcheck merge" then gives the statuses.',
    ...(failures.length > 0 ? [`FAILED: ${failures.join(', ')}`] : []),
  ].join('\n');
  return deliver(partial, { ...checkToJson(partial), shard }, flags, context, ending);
}
