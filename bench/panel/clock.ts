import { runLine } from '../measure.ts';

/** It has succeeded once it has proven the optimum or, for annealing, has reached the value asked for. */
export interface PanelRun {
  readonly seconds: number;
  readonly succeeded: boolean;
  readonly value?: number;
}

/** CPU seconds of this process and of the programs that it runs, which other work on the machine hardly lengthens. */
export class Clock {
  private readonly started = process.cpuUsage();
  private outside = 0;

  constructor(readonly limit: number) {}

  get seconds(): number {
    const { user, system } = process.cpuUsage(this.started);
    return this.outside + (user + system) / 1e6;
  }

  get isOver(): boolean {
    return this.seconds >= this.limit;
  }

  /** Does work that is not timed. */
  apart(work: () => void): void {
    const before = this.seconds;
    work();
    this.outside -= this.seconds - before;
  }

  /** Runs a program for the time that is left, and gives what it printed. */
  run(line: string): string {
    const left = Math.max(1, Math.ceil(this.limit - this.seconds));
    const { out, cpuSeconds } = runLine(`(ulimit -t ${left}; ${line}) || true`);
    this.outside += cpuSeconds;
    return out;
  }
}

export function requireAgreement(who: string, value: number | undefined, optimum: number): void {
  if (value !== undefined && Math.abs(value - optimum) <= 1e-6 * Math.max(1, optimum)) return;
  throw new Error(`${who} reports the optimum ${value}, but it is ${optimum}`);
}
