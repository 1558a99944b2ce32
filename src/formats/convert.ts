import { InputError, quote } from '../core/errors.ts';
import { LIMITS } from '../core/limits.ts';
import type { Posed } from '../core/problem.ts';
import { cnfWriter } from './cnf/write.ts';
import { tooLarge } from './files.ts';
import type { Records } from './json/instance.ts';
import { lpWriter, mpsWriter } from './milp/write.ts';
import { instanceText } from './write-instance.ts';
import { NAMED_WRITERS } from './writers/named.ts';
import { digraph6Writer, dimacsWriter, tsplibWriter } from './writers/numbered.ts';
import type { Writer } from './writers/writer.ts';

const jsonWriter: Writer = {
  format: 'json',
  extensions: ['json'],
  write: (file) => ({ lines: [instanceText(file, file.origin, file.known).trimEnd()] }),
};

const WRITERS: readonly Writer[] = [
  jsonWriter,
  tsplibWriter,
  dimacsWriter,
  digraph6Writer,
  ...NAMED_WRITERS,
  cnfWriter,
  lpWriter,
  mpsWriter,
];

export const WRITTEN_EXTENSIONS: readonly string[] = WRITERS.flatMap((each) => each.extensions);

const BATCH_LENGTH = 2 ** 16;

interface Converted {
  readonly format: string;
  readonly content: Buffer;
  /** All that the file loses. */
  readonly notes: readonly string[];
  /** Where the file has numbers in place of ids: the ids, in the order of their numbers. */
  readonly ids?: readonly string[];
}

/** `name` is a format or one of its extensions. */
export function writerNamed(name: string): Writer {
  const writer = WRITERS.find((each) => [each.format, ...each.extensions].includes(name));
  if (writer !== undefined) return writer;
  throw new InputError(
    `${quote(name)} is no format that can be written; end the name in one of ${WRITTEN_EXTENSIONS.join(', ')}, or give that to --to`,
  );
}

/** In batches, so that millions of lines never wait on the heap together. */
function bytesOf(lines: Iterable<string>, { mayBeLarge }: Writer): Buffer {
  const chunks: Buffer[] = [];
  let size = 0;
  let batch = '';
  const flush = (): void => {
    size += Buffer.byteLength(batch);
    if (size > LIMITS.fileBytes && !mayBeLarge) throw tooLarge('the file would be');
    chunks.push(Buffer.from(batch));
    batch = '';
  };
  for (const line of lines) {
    batch += `${line}\n`;
    if (batch.length >= BATCH_LENGTH) flush();
  }
  flush();
  return Buffer.concat(chunks);
}

export function convertInstance(file: Posed & Records, name: string): Converted {
  const writer = writerNamed(name);
  const notes: string[] = [];
  const { lines, ids } = writer.write(file, { name, notes });
  for (const record of ['origin', 'known'] as const) {
    if (writer === jsonWriter || file[record] === undefined) continue;
    notes.push(`the field "${record}" is lost; keep the JSON file, which has it`);
  }
  return { format: writer.format, content: bytesOf(lines, writer), notes, ids };
}
