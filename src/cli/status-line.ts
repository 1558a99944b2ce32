import type { Context } from './context.ts';

/** Between two updates: of one line on a terminal, and otherwise of a line each. */
const MILLISECONDS = { terminal: 500, log: 5000 };
const ERASE_LINE = '\r\u001b[K';

/** What a search has so far, on standard error. One that ends soon shows nothing. */
export class StatusLine {
  private readonly started = performance.now();
  private shown = this.started;

  constructor(
    private readonly context: Context,
    private readonly label: string,
  ) {}

  show(status: () => string): void {
    const { interactive, err } = this.context.streams;
    const now = performance.now();
    if (now - this.shown < MILLISECONDS[interactive ? 'terminal' : 'log']) return;
    const text = `${this.label}, after ${Math.round((now - this.started) / 1000)} s: ${status()}`;
    if (interactive) err(`${ERASE_LINE}${text}`);
    else this.context.note(text);
    this.shown = performance.now();
  }

  clear(): void {
    const { interactive, err } = this.context.streams;
    if (interactive && this.shown > this.started) err(ERASE_LINE);
  }
}
