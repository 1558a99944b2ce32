import { type ChildProcessWithoutNullStreams, spawn } from 'node:child_process';
import { once } from 'node:events';
import { writeSync } from 'node:fs';
import { type MessagePort, workerData } from 'node:worker_threads';

// The engines are synchronous, so this thread talks to the program while the main one waits.

export interface RelaySetup {
  readonly command: readonly [string, ...string[]];
  readonly milliseconds: number;
  readonly echoErrors: boolean;
  readonly port: MessagePort;
  /** The first is raised once an outcome is on the port, and the second once this thread has ended. */
  readonly flag: Int32Array;
}

/** Lines for the program, or null to end it. */
export type RelayRequest = { readonly text: string; readonly count: number } | null;

export type RelayOutcome =
  | { readonly kind: 'lines' | 'crash' | 'unstartable'; readonly text: string }
  | { readonly kind: 'hang' | 'flood' | 'ended' };

const LONGEST_ANSWER = 64 * 1024 * 1024;
const ERROR_TAIL = 2000;
/** A process that the program started may hold its pipes open after it is gone. */
const LAST_WORDS_MILLISECONDS = 200;

const { command, milliseconds, echoErrors, port, flag } = workerData as RelaySetup;

const HAS_PROCESS_GROUPS = process.platform !== 'win32';

/**
 * Gives a function that kills the program's process group, and so what a wrapper script started. A
 * shell does it once its input closes, which also happens when hardcheck itself is killed.
 */
function groupEnder(pid: number | undefined): () => void {
  if (pid === undefined || !HAS_PROCESS_GROUPS) return () => {};
  const guard = spawn('/bin/sh', ['-c', `read line; kill -s KILL -- -${pid}`], {
    detached: true,
    stdio: ['pipe', 'ignore', 'ignore'],
  });
  guard.on('error', () => {});
  return () => guard.stdin.destroy();
}

function echo(text: string): void {
  try {
    writeSync(2, text);
  } catch {
    // Nobody reads it any more, which is no reason to stop.
  }
}

/** One life of the program. */
class Running {
  private readonly child: ChildProcessWithoutNullStreams;
  private readonly endGroup: () => void;
  private output = '';
  private errors = '';
  private death: RelayOutcome | undefined;
  private wake: () => void = () => {};

  constructor() {
    const [program, ...args] = command;
    // Without the variable, a Python program that forgets to flush would look hung.
    const env = { PYTHONUNBUFFERED: '1', ...process.env };
    this.child = spawn(program, args, { env, detached: HAS_PROCESS_GROUPS });
    this.endGroup = groupEnder(this.child.pid);
    const { stdin, stdout, stderr } = this.child;
    // A write to a dead program fails; its exit is what gets reported.
    stdin.on('error', () => {});
    stdout.setEncoding('utf8').on('data', (text: string) => {
      this.output += text;
      if (text.includes('\n') || this.output.length > LONGEST_ANSWER) this.wake();
    });
    stderr.setEncoding('utf8').on('data', (text: string) => {
      if (echoErrors) echo(text);
      this.errors = (this.errors + text).slice(-ERROR_TAIL);
    });
    this.child.on('error', ({ message }) => this.die({ kind: 'unstartable', text: message }));
    this.child.on('close', () => this.die(this.crash()));
    this.child.on('exit', () => setTimeout(() => this.die(this.crash()), LAST_WORDS_MILLISECONDS));
  }

  private crash(): RelayOutcome {
    const { exitCode, signalCode } = this.child;
    const lastLine = this.errors
      .trim()
      .split('\n')
      .findLast((line) => /error|panic/i.test(line));
    const said = (lastLine ?? this.errors.trim().split('\n').at(-1) ?? '').trim();
    const how = signalCode === null ? `exit code ${exitCode}` : `signal ${signalCode}`;
    return { kind: 'crash', text: said === '' ? how : `${how}: ${said}` };
  }

  private die(outcome: RelayOutcome): void {
    this.death ??= outcome;
    this.wake();
  }

  /** Moves whole lines that are not blank from the output to `lines`, until those are `count`. */
  private takeLines(lines: string[], count: number): void {
    let start = 0;
    for (
      let end = this.output.indexOf('\n');
      end >= 0 && lines.length < count;
      end = this.output.indexOf('\n', start)
    ) {
      const line = this.output.slice(start, end).trimStart();
      if (line !== '') lines.push(line);
      start = end + 1;
    }
    this.output = this.output.slice(start);
  }

  /** The time limit is on each answer. */
  ask({ text, count }: NonNullable<RelayRequest>): Promise<RelayOutcome> {
    this.errors = '';
    this.child.stdin.write(`${text}\n`);
    const lines: string[] = [];
    return new Promise((resolve) => {
      const timer = setTimeout(() => resolve({ kind: 'hang' }), milliseconds);
      this.wake = () => {
        const before = lines.length;
        this.takeLines(lines, count);
        if (lines.length > before) timer.refresh();
        const failure =
          this.output.length > LONGEST_ANSWER ? ({ kind: 'flood' } as const) : this.death;
        const outcome =
          lines.length === count ? ({ kind: 'lines', text: lines.join('\n') } as const) : failure;
        if (outcome === undefined) return;
        this.wake = () => {};
        clearTimeout(timer);
        resolve(outcome);
      };
      this.wake();
    });
  }

  /** It waits for the process, so that its CPU time counts as ours. */
  async end(): Promise<void> {
    for (const stream of this.child.stdio) stream?.destroy();
    const exit = this.child.kill('SIGKILL') && once(this.child, 'exit').catch(() => {});
    this.endGroup();
    await exit;
  }
}

let running: Running | undefined;

async function outcomeOf(request: RelayRequest): Promise<RelayOutcome> {
  if (request === null) return { kind: 'ended' };
  try {
    running ??= new Running();
  } catch (error) {
    return { kind: 'unstartable', text: String(error) };
  }
  return running.ask(request);
}

port.on('message', async (request: RelayRequest) => {
  const outcome = await outcomeOf(request);
  if (outcome.kind !== 'lines') {
    await running?.end();
    running = undefined;
  }
  port.postMessage(outcome);
  Atomics.store(flag, 0, 1);
  Atomics.notify(flag, 0);
});
// The main thread would otherwise wait for ever.
process.on('exit', () => {
  Atomics.store(flag, 1, 1);
  Atomics.store(flag, 0, 1);
  Atomics.notify(flag, 0);
});
port.postMessage('ready');
