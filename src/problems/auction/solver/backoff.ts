const LONGEST_PAUSE = 32;

/** Calls for an optional test less and less often while it fails, and always once it succeeds. */
export class Backoff {
  private failures = 0;
  private pause = 0;

  isDue(): boolean {
    return this.pause-- <= 0;
  }

  record(succeeded: boolean): void {
    this.failures = succeeded ? 0 : this.failures + 1;
    this.pause = Math.min(this.failures >> 2, LONGEST_PAUSE);
  }
}
