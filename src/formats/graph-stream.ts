import { createHash } from 'node:crypto';
import type { Digraph } from '../core/digraph.ts';
import { InputError } from '../core/errors.ts';
import { placeOf } from './files.ts';
import { onLine } from './lines.ts';
import { digraphFromLine } from './nauty/line.ts';
import { FILE_HEADER } from './nauty/pairs.ts';
import { TextStream } from './text-stream.ts';

const MAX_GRAPHS_IN_A_BLOCK = 2000;
const MAX_CHARACTERS_IN_A_BLOCK = 2 ** 20;

/** Some consecutive graphs, not yet decoded. One string crosses threads faster than many. */
export interface GraphBlock {
  readonly unit: number;
  readonly text: string;
  readonly lineNumbers: readonly number[];
}

export function graphsIn({ text, lineNumbers }: GraphBlock): Digraph[] {
  return text
    .split('\n')
    .map((line, index) => onLine(lineNumbers[index] ?? 0, () => digraphFromLine(line)));
}

/** Lines of graph6, digraph6 or sparse6, in constant memory. */
export class GraphStream {
  /** The graphs read so far. */
  count = 0;
  private readonly hash = createHash('sha256');
  private readonly source: TextStream;

  constructor(private readonly path: string) {
    this.source = new TextStream(path);
  }

  /** An estimate from the share of the file that has been read. A pipe gives none. */
  expectedCount(): number | undefined {
    const share = this.source.shareRead();
    return share && Math.round(this.count / share);
  }

  /** Of the graphs alone, so that line ends, blank lines and a header do not count. */
  sha256(): string {
    return this.hash.digest('hex');
  }

  /** The first blocks are short, so that a few hard graphs still spread over threads and shards. */
  async *blocks(): AsyncGenerator<GraphBlock> {
    let [unit, lineNumber, characters] = [0, 0, 0];
    let lines: string[] = [];
    let lineNumbers: number[] = [];
    const takeBlock = (): GraphBlock => {
      const block = { unit: unit++, text: lines.join('\n'), lineNumbers };
      this.count += lines.length;
      this.hash.update(`${block.text}\n`);
      [lines, lineNumbers, characters] = [[], [], 0];
      return block;
    };

    for await (const batch of this.source.lines()) {
      for (const typed of batch) {
        lineNumber++;
        const line = (typed.includes('>') ? typed.replace(FILE_HEADER, '') : typed).trim();
        if (line === '') continue;
        lines.push(line);
        lineNumbers.push(lineNumber);
        characters += line.length;
        const isFull = lines.length >= Math.min(unit + 1, MAX_GRAPHS_IN_A_BLOCK);
        if (isFull || characters >= MAX_CHARACTERS_IN_A_BLOCK) yield takeBlock();
      }
    }
    if (lines.length > 0) yield takeBlock();
    if (this.count === 0) {
      throw new InputError(
        `${placeOf(this.path)}: it holds no graph; check the step that wrote it`,
      );
    }
  }
}
