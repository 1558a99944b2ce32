import { once } from 'node:events';
import {
  MessageChannel,
  type MessagePort,
  receiveMessageOnPort,
  Worker,
} from 'node:worker_threads';
import { takeWhile } from 'es-toolkit';
import { InputError, quote, Undecided } from '../../core/errors.ts';
import { isObject } from '../../core/json.ts';
import { MapFailure } from '../../engine/laws/maps.ts';
import { Hang, millisecondsIn } from '../../engine/watchdog.ts';
import { workerArguments, workerFile } from '../threads.ts';
import type { RelayOutcome, RelayRequest, RelaySetup } from './relay-worker.ts';

export interface ProgramSettings {
  readonly command: RelaySetup['command'];
  /** For one answer. */
  readonly seconds: number;
  readonly echoErrors: boolean;
}

/** JSON.parse would round such a number without a word. */
function refusingRounding(_name: string, value: unknown): unknown {
  if (typeof value !== 'number' || Math.abs(value) <= Number.MAX_SAFE_INTEGER) return value;
  throw new MapFailure('answers with a number beyond 2^53; write it as a string');
}

function resultIn(line: string, id: number): unknown {
  const garbage = (cause: string): Error =>
    new MapFailure(`answers with garbage (${cause}): ${quote(line)}`);
  let answer: unknown;
  try {
    answer = JSON.parse(line, /\d{16}|\de/i.test(line) ? refusingRounding : undefined);
  } catch (error) {
    throw error instanceof MapFailure
      ? error
      : garbage('no JSON; print other text to standard error');
  }
  if (!isObject(answer) || answer.id !== id)
    throw garbage('not an object with the id of the request');
  if ('result' in answer) return answer.result;
  if (!('error' in answer)) throw garbage('neither result nor error');
  return new MapFailure(`reports an error: ${JSON.stringify(answer.error)}`);
}

/** A request without its id, as JSON text. */
export interface ProgramRequest {
  readonly op: string;
  /** The members of an object, without its braces. */
  readonly fields: string;
}

export function membersOf(fields: object): string {
  return JSON.stringify(fields).slice(1, -1);
}

export function programRequest(op: string, fields: object): ProgramRequest {
  return { op, fields: membersOf(fields) };
}

/** The request about one solution, which is JSON text. */
export function withSolution({ op, fields }: ProgramRequest, solution: string): ProgramRequest {
  return { op, fields: `${fields},"solution":${solution}` };
}

/** Of what is sent before an answer is read. */
export const MAX_SENT_AHEAD = { solutions: 256, characters: 2 ** 22 };

/** Requests and answers in JSON Lines, to a program that is started again whenever it has failed. */
export class Channel {
  /** Whether the program takes a list of solutions in one request. */
  takesLists = false;
  private lastId = 0;
  private sendsAhead = true;

  private constructor(
    private readonly settings: ProgramSettings,
    private readonly port: MessagePort,
    private readonly flag: Int32Array,
    private readonly worker: Worker,
  ) {}

  static async open(settings: ProgramSettings): Promise<Channel> {
    const { command, seconds, echoErrors } = settings;
    const { port1, port2: port } = new MessageChannel();
    const flag = new Int32Array(new SharedArrayBuffer(8));
    const workerData: RelaySetup = {
      command,
      milliseconds: millisecondsIn(seconds),
      echoErrors,
      port,
      flag,
    };
    const worker = new Worker(workerFile('program/relay-worker'), {
      workerData,
      transferList: [port],
      execArgv: workerArguments(),
    });
    await Promise.race([once(port1, 'message'), once(worker, 'exit')]);
    return new Channel(settings, port1, flag, worker);
  }

  private relay(request: RelayRequest): RelayOutcome {
    Atomics.store(this.flag, 0, 0);
    this.port.postMessage(request);
    while (Atomics.load(this.flag, 0) + Atomics.load(this.flag, 1) === 0)
      Atomics.wait(this.flag, 0, 0);
    const outcome = receiveMessageOnPort(this.port)?.message;
    if (outcome === undefined)
      throw new Undecided('the thread that talks to the program has ended');
    return outcome;
  }

  private lineFor(op: string, request: string): string {
    const { command, seconds } = this.settings;
    const outcome = this.relay({ text: request, count: 1 });
    if (outcome.kind === 'lines') return outcome.text;
    if (outcome.kind === 'crash') throw new MapFailure(`crashes (${outcome.text})`);
    if (outcome.kind === 'unstartable') {
      throw new InputError(
        `${quote(command[0])} cannot be started (${outcome.text}); give the program and its arguments as separate words`,
      );
    }
    if (outcome.kind === 'flood')
      throw new MapFailure('answers with garbage (over 64 MB on one line)');
    throw new Hang(
      `the program hangs: no answer to "${op}" within ${seconds} s (does it flush each line?)`,
    );
  }

  private lineOf({ op, fields }: ProgramRequest): string {
    return `{"id":${++this.lastId},"op":"${op}",${fields}}`;
  }

  /**
   * The results of a request for the first of these solutions, which are sent at once as a round trip
   * is slow. There are none after an error, and after other trouble there never are again: it may
   * come from sending ahead. `ask` then tells which solution is to blame.
   */
  askAhead(request: ProgramRequest, solutions: readonly string[]): unknown[] {
    let characters = 0;
    const sent = takeWhile(solutions.slice(0, MAX_SENT_AHEAD.solutions), (solution) => {
      characters += request.fields.length + solution.length;
      return characters <= MAX_SENT_AHEAD.characters;
    });
    if (!this.sendsAhead || sent.length === 0) return [];
    const answers = this.answersTo(
      this.takesLists
        ? [{ op: request.op, fields: `${request.fields},"solutions":[${sent}]` }]
        : sent.map((solution) => withSolution(request, solution)),
    );
    if (answers?.some((answer) => answer instanceof MapFailure)) return [];
    const results = this.takesLists ? answers?.[0] : answers;
    if (Array.isArray(results) && results.length === sent.length) return results;
    if (answers !== undefined) {
      throw new Undecided(
        `the program's answer to "${request.op}" must be a list with a result for each of the ${sent.length} solutions`,
      );
    }
    this.sendsAhead = false;
    return [];
  }

  /** Nothing if the program crashes, hangs or answers with garbage. */
  private answersTo(requests: readonly ProgramRequest[]): unknown[] | undefined {
    const first = this.lastId + 1;
    const text = requests.map((request) => this.lineOf(request)).join('\n');
    const outcome = this.relay({ text, count: requests.length });
    if (outcome.kind !== 'lines') return undefined;
    try {
      return outcome.text.split('\n').map((line, rank) => resultIn(line, first + rank));
    } catch {
      this.relay(null);
      return undefined;
    }
  }

  ask(request: ProgramRequest): unknown {
    const line = this.lineFor(request.op, this.lineOf(request));
    const id = this.lastId;
    let result: unknown;
    try {
      result = resultIn(line, id);
    } catch (error) {
      // What else it printed would be taken for the answers to later requests.
      this.relay(null);
      throw error;
    }
    if (result instanceof MapFailure) throw result;
    return result;
  }

  async close(): Promise<void> {
    this.relay(null);
    this.port.close();
    await this.worker.terminate();
  }
}
