import { type Command, Option } from 'commander';
import { InputError, withContext } from '../../core/errors.ts';
import { lookUp } from '../../core/lookup.ts';
import { optionsOf } from '../../core/reduction.ts';
import { paragraphs } from '../../display/layout.ts';
import { type AppliedChain, applyChain, endOf, originOf } from '../../engine/chains/chains.ts';
import { findChain } from '../../engine/chains/find-chain.ts';
import { knownAfter } from '../../engine/families/known-record.ts';
import { placeOf, writeWhole } from '../../formats/files.ts';
import type { InstanceFile } from '../../formats/instance-file.ts';
import { instanceText } from '../../formats/write-instance.ts';
import { chainFields, chainToJson, growthTable } from '../../report/chain-view.ts';
import { addViaFlag, chainIn, loadSource, type ViaFlag } from '../chain-input.ts';
import type { Context } from '../context.ts';
import { addExample, type JsonFlag } from '../flags.ts';
import { addInstanceInput, type InstanceFlags, inputsOf, loadInstance } from '../instance-input.ts';
import { asOwner, OptionFlags } from '../option-flags.ts';
import { isStandardOutput, noteOtherExtension, refuseOverwritingInputs } from '../output-file.ts';

interface Flags extends ViaFlag, InstanceFlags, JsonFlag {
  to?: string;
  output: string;
}

interface Reduced {
  readonly file: InstanceFile;
  readonly chain: AppliedChain;
}

async function reduced(
  path: string,
  flags: Flags,
  declared: OptionFlags,
  context: Context,
): Promise<Reduced> {
  const { registry } = context;
  if (flags.via !== undefined) {
    const reductions = chainIn(flags, registry);
    declared.refuseUnread(reductions.map(asOwner));
    const options = declared.read(optionsOf(...reductions));
    const file = await loadSource(path, reductions, flags, context);
    return {
      file,
      chain: withContext(placeOf(path), () => applyChain(reductions, file.instance, options)),
    };
  }
  const { to } = flags;
  if (to === undefined) {
    throw new InputError('reduce needs a chain; give --to PROBLEM, or name one with --via A,B,…');
  }
  const goal = withContext('--to', () => lookUp('problem', registry.problems, to));
  const file = await loadInstance(path, flags, context);
  const isGuessed = file.problem.fromGraph !== undefined && flags.as === undefined;
  const reading = isGuessed ? ` (read as ${file.problem.id}, which --as changes)` : '';
  const chain = withContext(placeOf(path) + reading, () =>
    findChain(file, goal, registry.reductions, declared.given(), (definitions) =>
      declared.read(definitions),
    ),
  );
  return { file, chain };
}

export function define(command: Command, context: Context): void {
  addViaFlag(addInstanceInput(command));
  addExample(command, 'examples/prism.hcp --via atsp-to-auction,window-k-to-1 -o auction.json')
    .description('reduce an instance, and write the result with its origin')
    .addOption(new Option('--to <problem>', 'finds the shortest chain to it').conflicts('via'))
    .requiredOption('-o, --output <out>', 'the file to write; - is standard output');
  const declared = new OptionFlags(command, context.registry.reductions.map(asOwner));
  command.action(async (path: string, flags: Flags) => {
    const { output } = flags;
    await refuseOverwritingInputs(inputsOf(path, flags), output, context);
    const { file, chain } = await reduced(path, flags, declared, context);
    const target = endOf(chain, 'target');
    const known = knownAfter(file, chain.links, (text) =>
      context.note(`${placeOf(path)}: ${text}`),
    );
    await writeWhole(output, instanceText(target, originOf(chain), known));
    noteOtherExtension(output, context);

    const heading = `Wrote ${target.problem.id} to ${output}`;
    const summary = paragraphs([`${heading}\n${chainFields(chain)}`, growthTable(chain)]);
    if (isStandardOutput(output)) return context.streams.err(`${summary}\n`);
    context.result(flags, {
      json: () => ({ problem: target.problem.id, output, ...chainToJson(chain) }),
      text: () => summary,
    });
  });
}
