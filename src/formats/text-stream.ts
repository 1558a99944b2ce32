import { createReadStream } from 'node:fs';
import { stat } from 'node:fs/promises';
import { pipeline, Readable } from 'node:stream';
import { createGunzip } from 'node:zlib';
import { InputError } from '../core/errors.ts';
import { isGzip, markedEncoding } from './decode.ts';
import { readingError } from './files.ts';

type Chunks = AsyncIterable<Buffer>;

const SIGNATURE_BYTES = 4;
const LONGEST_LINE = 2 ** 24;

/** The first bytes, and the whole stream with them still in it. */
async function peek(chunks: Chunks): Promise<{ start: Buffer; all: Chunks }> {
  const iterator = chunks[Symbol.asyncIterator]();
  let start = Buffer.alloc(0);
  while (start.length < SIGNATURE_BYTES) {
    const next = await iterator.next();
    if (next.done) break;
    start = Buffer.concat([start, next.value]);
  }
  async function* all(): Chunks {
    yield start;
    yield* { [Symbol.asyncIterator]: () => iterator };
  }
  return { start, all: all() };
}

async function* decoded(stored: Chunks): AsyncGenerator<string> {
  let { start, all } = await peek(stored);
  if (isGzip(start)) {
    // An error on the way also ends the last stream, where it is read.
    ({ start, all } = await peek(pipeline(Readable.from(all), createGunzip(), () => {})));
  }
  const decoder = new TextDecoder(markedEncoding(start) ?? 'utf-8');
  for await (const chunk of all) yield decoder.decode(chunk, { stream: true });
  yield decoder.decode();
}

/** A text file of any size, gzipped or not, line by line. The path "-" is standard input. */
export class TextStream {
  private size = 0;
  private bytesRead = 0;

  constructor(private readonly path: string) {}

  shareRead(): number | undefined {
    return this.size > 0 ? this.bytesRead / this.size : undefined;
  }

  /** In batches, as awaiting each line alone would cost more than checking it. */
  async *lines(): AsyncGenerator<string[]> {
    let unfinished = '';
    try {
      for await (const text of decoded(this.chunks())) {
        // A last "\r" may be half of a line end, so it waits for the next chunk.
        const lines = (unfinished + text).split(/\r\n|\n|\r(?!$)/);
        unfinished = lines.pop() ?? '';
        if (unfinished.length > LONGEST_LINE)
          throw new InputError(
            `a line is longer than ${LONGEST_LINE / 2 ** 20} MiB; check the file`,
          );
        yield lines;
      }
    } catch (error) {
      throw readingError(this.path, error);
    }
    yield [unfinished];
  }

  private async *chunks(): Chunks {
    if (this.path !== '-') this.size = (await stat(this.path)).size;
    for await (const chunk of this.path === '-' ? process.stdin : createReadStream(this.path)) {
      this.bytesRead += chunk.length;
      yield chunk;
    }
  }
}
