import { parentPort, workerData } from 'node:worker_threads';
import { INTERRUPTED, LISTENING, type Message, type Task } from './interruptible.ts';
import { run } from './run.ts';

const { args, cells, interactive, program }: Task = workerData;

function send(message: Message): void {
  parentPort?.postMessage(message);
}

const code = await run(args, {
  out: (text) => send({ stream: 'out', text }),
  err: (text) => send({ stream: 'err', text }),
  interactive,
  program,
  interrupted() {
    Atomics.store(cells, LISTENING, 1);
    return Atomics.load(cells, INTERRUPTED) === 1;
  },
});
// Ends this thread only, even while its standard input is still open.
process.exit(code);
