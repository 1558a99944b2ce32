import type { Command } from 'commander';
import { loadPaper } from '../../builtin.ts';
import { InputError } from '../../core/errors.ts';
import { mergeShards } from '../../engine/shards/merge-shards.ts';
import { needsModules } from '../checking/claims.ts';
import { addResultOutput, printResults, type ResultFlags } from '../checking/result-output.ts';
import type { Context } from '../context.ts';
import { addExample } from '../flags.ts';
import { refuseOverwritingInputs } from '../output-file.ts';

export function define(command: Command, context: Context): void {
  addExample(command, 'shard-*.json')
    .description('join the shards of one check; exit 2 when one is missing or repeated')
    .argument('<result...>', 'the JSON results of "hardcheck check --shard I/N"');
  addResultOutput(command).action(async (paths: string[], flags: ResultFlags) => {
    const { output } = flags;
    if (output !== undefined) await refuseOverwritingInputs(paths, output, context);
    const run = await mergeShards(paths, (await loadPaper()).claims);
    if (flags.certificates !== undefined && needsModules(run) && context.modules === undefined) {
      throw new InputError('--certificates needs the code that was checked; give it with --module');
    }
    await printResults(run, flags, context);
  });
}
