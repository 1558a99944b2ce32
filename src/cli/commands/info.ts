import type { Command } from 'commander';
import { formatExact } from '../../core/exact.ts';
import type { Facts } from '../../core/services.ts';
import { fields } from '../../display/layout.ts';
import { recordedKnown } from '../../engine/families/known-record.ts';
import { placeOf } from '../../formats/files.ts';
import type { InstanceFile } from '../../formats/instance-file.ts';
import type { Context } from '../context.ts';
import { addExample, type JsonFlag } from '../flags.ts';
import { addInstanceInput, type InstanceFlags, loadInstance } from '../instance-input.ts';

function factsOf({ problem, instance, format, graphs, origin }: InstanceFile): Facts {
  return {
    problem: problem.id,
    format,
    ...(graphs && { graphs }),
    ...problem.size(instance),
    ...problem.facts?.(instance),
    ...(origin && { reducedFrom: origin.source.problem.id, via: origin.via }),
  };
}

/** The solution is checked against the optimum, but the argument is only the file's word. */
function knownFacts(file: InstanceFile, note: (text: string) => void): Facts {
  const known = recordedKnown(file, note);
  return known ? { knownOptimum: formatExact(known.optimum), knownArgument: known.argument } : {};
}

/** The argument is anyone's text, so control codes in it must not reach the terminal. */
function shown(fact: Facts[string]): string {
  return String(fact).replace(/\p{Cc}/gu, ' ');
}

export function define(command: Command, context: Context): void {
  addExample(addInstanceInput(command), 'examples/prism.hcp')
    .description('say what was read from a file')
    .action(async (path: string, flags: InstanceFlags & JsonFlag) => {
      const file = await loadInstance(path, flags, context);
      const note = (text: string): void => context.note(`${placeOf(path)}: ${text}`);
      const facts = { ...factsOf(file), ...knownFacts(file, note) };
      context.result(flags, {
        json: () => facts,
        text: () =>
          `${file.problem.title}\n${fields(Object.entries(facts).map(([name, fact]) => [name, shown(fact)]))}`,
      });
    });
}
