import { InputError } from '../../../../core/errors.ts';
import type { TunedSettings } from '../algorithm.ts';

const STEPS_BETWEEN_POLLS = 20_000;
const MAX_BYTES = 500e6;
const BYTES_BESIDE_WELFARE = 300;

/** Ends a search that runs out of time or would run out of memory, and remembers that it did. */
export class Watch {
  stopped = false;
  private steps = 0;
  private readonly mostKept: number;

  /** `bits` is about the length of one welfare. */
  constructor(
    private readonly settings: TunedSettings,
    bits = 0,
  ) {
    this.mostKept = Math.floor(MAX_BYTES / (BYTES_BESIDE_WELFARE + bits / 8));
  }

  /** Counts work done, and says whether to stop. */
  stopsAfter(steps: number): boolean {
    this.steps += steps;
    if (this.steps >= STEPS_BETWEEN_POLLS) {
      this.steps = 0;
      this.stopped ||= this.settings.shouldStop?.() ?? false;
    }
    return this.stopped;
  }

  /** Takes note of the partial allocations held for one slot. */
  holds(count: number): void {
    if (count <= this.mostKept) return;
    if (this.settings.secondsLeft === undefined) {
      throw new InputError(
        `color coding would hold over ${this.mostKept} partial allocations at once; lower K′, or give --time-limit`,
      );
    }
    this.stopped = true;
  }
}
