import { gzipSync } from 'node:zlib';
import type { Command } from 'commander';
import { InputError, withContext } from '../../core/errors.ts';
import { convertInstance, WRITTEN_EXTENSIONS, writerNamed } from '../../formats/convert.ts';
import { extensionOf, placeOf, writeWhole } from '../../formats/files.ts';
import type { Context } from '../context.ts';
import { addExample, type JsonFlag } from '../flags.ts';
import { addInstanceInput, type InstanceFlags, inputsOf, loadInstance } from '../instance-input.ts';
import { isStandardOutput, refuseOverwritingInputs } from '../output-file.ts';

interface Flags extends InstanceFlags, JsonFlag {
  output: string;
  to?: string;
}

/** Settled before the input is read, which may take a while. */
function targetOf({ output, to, json }: Flags): string {
  const name = to?.toLowerCase() ?? (isStandardOutput(output) ? 'json' : extensionOf(output));
  const { format } = withContext(to === undefined ? output : '--to', () => writerNamed(name));
  if (json && isStandardOutput(output) && format !== 'json') {
    throw new InputError(`--json and ${format} cannot share standard output; give -o a file`);
  }
  return name;
}

export function define(command: Command, context: Context): void {
  addExample(addInstanceInput(command), 'examples/cars.json -o cars.lp')
    .description('write an instance in another format, and say what that loses')
    .requiredOption('-o, --output <out>', 'the file to write, perhaps .gz; - is standard output')
    .option('--to <format>', `overrides the extension: ${WRITTEN_EXTENSIONS.join(', ')}`)
    .action(async (path: string, flags: Flags) => {
      const { output } = flags;
      const target = targetOf(flags);
      await refuseOverwritingInputs(inputsOf(path, flags), output, context);
      const file = await loadInstance(path, flags, context);
      const { content, ...report } = withContext(placeOf(path), () =>
        convertInstance(file, target),
      );
      await writeWhole(output, /\.gz$/i.test(output) ? gzipSync(content) : content);

      for (const note of report.notes) context.note(`${output}: ${note}`);
      if (isStandardOutput(output)) return;
      context.result(flags, {
        json: () => ({ problem: file.problem.id, output, ...report }),
        text: () => `Wrote ${file.problem.id} to ${output} as ${report.format}`,
      });
    });
}
