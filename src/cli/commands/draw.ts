import type { Command } from 'commander';
import { InputError } from '../../core/errors.ts';
import type { Valued } from '../../core/problem.ts';
import { isDrawnInFull } from '../../display/draw.ts';
import { endOf, imageAlong } from '../../engine/chains/chains.ts';
import { writeWhole } from '../../formats/files.ts';
import { readSolution } from '../../formats/read-solution.ts';
import { type Subject, svgFile } from '../../report/svg-file.ts';
import type { Context } from '../context.ts';
import { addExample, type JsonFlag } from '../flags.ts';
import { addInstanceInput, type InstanceFlags, loadInstance } from '../instance-input.ts';
import { loadOrigin } from '../origin-input.ts';
import { isStandardOutput, refuseOverwritingInputs } from '../output-file.ts';

interface Flags extends InstanceFlags, JsonFlag {
  output: string;
  source?: boolean;
}

async function refuseBadUsage(
  path: string,
  solutionPath: string | undefined,
  flags: Flags,
  context: Context,
): Promise<void> {
  const { output, json, source, ads } = flags;
  if (json && isStandardOutput(output)) {
    throw new InputError('--json and the drawing cannot share standard output; give -o a file');
  }
  if (source && path === '-') throw new InputError('--source reads FILE twice; name a file, not -');
  await refuseOverwritingInputs([path, solutionPath, ads], output, context);
  if (/\.(png|jpe?g|pdf|eps|html?|json|csv|cnf)$/i.test(output)) {
    throw new InputError(`${output}: draw writes SVG only; give -o a name that ends in .svg`);
  }
}

/** The instance that a reduced file was made from, with the solution mapped back where it can be. */
async function sourceOf(
  path: string,
  given: Valued | undefined,
  context: Context,
): Promise<Subject> {
  const chain = await loadOrigin(path, context);
  return {
    posed: endOf(chain, 'source'),
    solution: given && imageAlong(chain.links, 'back', given)?.solution,
    role: `source of ${chain.reduction.id}`,
  };
}

export function define(command: Command, context: Context): void {
  addExample(
    addInstanceInput(command),
    'examples/cars.json examples/cars-allocation.json -o cars.svg',
  )
    .description('draw an instance as SVG; a large one gets a summary')
    .argument('[solution]', 'a solution to mark in it')
    .requiredOption('-o, --output <file>', 'the SVG file to write; - is standard output')
    .option(
      '--source',
      'for a file that "reduce" wrote: draw its source too, with the solution mapped back',
    )
    .action(async (path: string, solutionPath: string | undefined, flags: Flags) => {
      const { output } = flags;
      await refuseBadUsage(path, solutionPath, flags, context);
      const posed = await loadInstance(path, flags, context);
      const given =
        solutionPath === undefined ? undefined : await readSolution(solutionPath, posed);
      const solution = given?.solution;
      const subjects: Subject[] = flags.source
        ? [await sourceOf(path, given, context), { posed, solution, role: 'target' }]
        : [{ posed, solution }];
      await writeWhole(output, svgFile(subjects));

      if (isStandardOutput(output)) return;
      const summary = !isDrawnInFull(posed);
      context.result(flags, {
        json: () => ({ problem: posed.problem.id, output, summary }),
        text: () => `Drew ${summary ? 'a summary of ' : ''}${posed.problem.id} to ${output}`,
      });
    });
}
