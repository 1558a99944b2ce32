import type { Command } from 'commander';
import { withContext } from '../core/errors.ts';
import type { AnyReduction } from '../core/reduction.ts';
import type { Registry } from '../core/registry.ts';
import { chainNamed, requireSource } from '../engine/chains/chains.ts';
import { placeOf } from '../formats/files.ts';
import type { InstanceFile } from '../formats/instance-file.ts';
import type { Context } from './context.ts';
import { listFlag } from './flags.ts';
import { type InstanceFlags, loadInstance } from './instance-input.ts';

export interface ViaFlag {
  via?: string[];
}

export function addViaFlag(command: Command): Command {
  return command.option(
    '--via <A,B,…>',
    'reductions to apply, in order',
    listFlag((id) => [id]),
  );
}

/** Empty without `--via`. */
export function chainIn({ via }: ViaFlag, registry: Registry): AnyReduction[] {
  return via === undefined ? [] : withContext('--via', () => chainNamed(registry, via));
}

/** The instance that a chain starts from, if there is a chain. */
export async function loadSource(
  path: string,
  [first]: readonly AnyReduction[],
  flags: InstanceFlags,
  context: Context,
  wanted = first?.source,
): Promise<InstanceFile> {
  const file = await loadInstance(path, flags, context, wanted);
  if (first !== undefined) withContext(placeOf(path), () => requireSource(first, file.problem));
  return file;
}
