import { SingleBar } from 'cli-progress';
import { formatCount } from '../display/layout.ts';
import type { Context } from './context.ts';
import type { Streams } from './streams.ts';

/** `total` is missing when it is not known, as for a pipe. */
export type OnProgress = (done: number, total?: number) => void;

/** Work that ends sooner than this shows no bar. */
const QUIET_MILLISECONDS = 500;

function startBar(write: Streams['err'], label: string, hasTotal: boolean): SingleBar {
  const bar = new SingleBar({
    stream: { isTTY: true, columns: 100, write } as unknown as NodeJS.WritableStream,
    format: hasTotal
      ? `${label} [{bar}] {percentage}%, {rate}/s, {eta_formatted} left`
      : `${label} {value}, {rate}/s`,
    barsize: 20,
    etaBuffer: 1000,
    clearOnComplete: true,
    linewrap: true,
  });
  bar.start(1, 0, { rate: 0 });
  return bar;
}

/** Without a terminal, a user's run says this often that it is still at work. Its length is not ours to know. */
const LOG_MILLISECONDS = 10_000;

/** A bar with its rate and the time left on a terminal, and otherwise a line now and then. */
export class Progress {
  private state:
    | { stage: string; since: number; done: number; total?: number | undefined }
    | undefined;
  private bar: SingleBar | undefined;
  private lastLogged = performance.now();
  private readonly timer = setInterval(() => this.show(), QUIET_MILLISECONDS).unref();

  constructor(private readonly context: Context) {}

  update(stage: string, done: number, total?: number): void {
    if (stage !== this.state?.stage) this.clear();
    this.state = { stage, since: this.state?.since ?? performance.now(), done, total };
    this.show();
  }

  /** Work that keeps this thread busy calls it, since no timer can. */
  show(): void {
    const { streams, modules } = this.context;
    if (this.state === undefined || !(streams.interactive || modules)) return;
    const { stage, since, done, total } = this.state;
    const now = performance.now();
    if (streams.interactive && now - since >= QUIET_MILLISECONDS) {
      this.bar ??= startBar(streams.err, stage, total !== undefined);
      this.bar.setTotal(total ?? Number.MAX_SAFE_INTEGER);
      this.bar.update(done, { rate: Number(((1000 * done) / (now - since)).toPrecision(3)) });
    } else if (!streams.interactive && now - this.lastLogged >= LOG_MILLISECONDS) {
      this.lastLogged = now;
      const share = `${formatCount(Math.floor(done))}${total === undefined ? '' : ` of ${formatCount(total)}`}`;
      this.context.note(`${stage}: ${share} done after ${Math.round((now - since) / 1000)} s`);
    }
  }

  stop(): void {
    clearInterval(this.timer);
    this.clear();
  }

  private clear(): void {
    this.bar?.stop();
    [this.bar, this.state] = [undefined, undefined];
  }
}

export async function withProgress<T>(
  context: Context,
  label: string,
  work: (onProgress: OnProgress) => T | Promise<T>,
): Promise<T> {
  const progress = new Progress(context);
  try {
    return await work((done, total) => progress.update(label, done, total));
  } finally {
    progress.stop();
  }
}
