import { Worker } from 'node:worker_threads';
import { EXIT, type Streams } from './streams.ts';
import { workerArguments, workerFile } from './threads.ts';

/** The cells that the two threads share. */
export const LISTENING = 0;
export const INTERRUPTED = 1;

/** npm passes on a Ctrl-C that the terminal has sent already, so one press can arrive twice. */
const SAME_PRESS_MILLISECONDS = 500;

export interface Task extends Pick<Streams, 'interactive' | 'program'> {
  readonly args: readonly string[];
  readonly cells: Int32Array;
}

export type Message = { readonly stream: 'out' | 'err'; readonly text: string };

/**
 * Runs a command on a worker, because a busy thread hears no signal. Ctrl-C asks a solver that is
 * listening for its best solution. Otherwise, or when pressed again, it ends the process.
 */
export function runInterruptibly(args: readonly string[], streams: Streams): Promise<number> {
  const cells = new Int32Array(new SharedArrayBuffer(2 * Int32Array.BYTES_PER_ELEMENT));
  const { interactive, program } = streams;
  const workerData: Task = { args, cells, interactive, program };
  const worker = new Worker(workerFile('interruptible-worker'), {
    workerData,
    execArgv: workerArguments(),
    stdin: args.includes('-'),
  });
  if (worker.stdin !== null) process.stdin.pipe(worker.stdin);

  let firstPress: number | undefined;
  process.on('SIGINT', () => {
    firstPress ??= performance.now();
    const isAgain = performance.now() - firstPress > SAME_PRESS_MILLISECONDS;
    if (isAgain || Atomics.load(cells, LISTENING) === 0) process.exit(EXIT.interrupted);
    Atomics.store(cells, INTERRUPTED, 1);
  });

  worker.on('message', ({ stream, text }: Message) => streams[stream](text));
  return new Promise((resolve) => {
    let crashed = false;
    worker.on('error', (error) => {
      crashed = true;
      streams.err(`hardcheck: internal error, please report it: ${error.message}\n`);
    });
    worker.on('exit', (code) => {
      if (worker.stdin !== null) process.stdin.destroy();
      resolve(crashed ? EXIT.internalError : code);
    });
  });
}
