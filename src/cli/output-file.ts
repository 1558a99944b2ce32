import { stat } from 'node:fs/promises';
import { InputError } from '../core/errors.ts';
import type { Context } from './context.ts';

export function isStandardOutput(path: string): boolean {
  return path === '-' || path === '/dev/stdout';
}

/** By file identity, so that a link or another spelling of the path is caught too. */
export async function isSameFile(input: string, output: string): Promise<boolean> {
  const [read, written] = await Promise.all(
    [input, output].map((path) => stat(path, { bigint: true }).catch(() => undefined)),
  );
  return read?.isFile() === true && read.dev === written?.dev && read.ino === written.ino;
}

/** For a command that writes an instance as plain JSON, whatever the file is called. */
export function noteOtherExtension(output: string, context: Context): void {
  if (!/\.(lp|mps|gz|cnf|hcp|a?tsp|graphml|gexf|dot)$/i.test(output)) return;
  context.note(
    `${output} holds plain JSON, whatever its name; "hardcheck convert" writes other formats`,
  );
}

/** The modules are inputs too. */
export async function refuseOverwritingInputs(
  inputs: readonly (string | undefined)[],
  output: string,
  { modules }: Context,
): Promise<void> {
  for (const input of [...inputs, ...(modules?.files ?? [])]) {
    if (input === undefined || !(await isSameFile(input, output))) continue;
    throw new InputError(
      `${output}: this is the input file, which would be lost; give -o another path`,
    );
  }
}
