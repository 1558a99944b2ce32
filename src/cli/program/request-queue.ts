import { type Channel, MAX_SENT_AHEAD, type ProgramRequest, withSolution } from './channel.ts';

/** Sends ahead the solutions that a map is expected to get, in a known order. Each result is used only once. */
export class RequestQueue {
  private request: ProgramRequest | undefined;
  private expected: readonly string[] = [];
  private next = 0;
  /** Of the next solutions, the last one first. */
  private results: unknown[] = [];

  constructor(private readonly channel: Channel) {}

  expect(request: ProgramRequest, solutions: readonly string[]): void {
    [this.request, this.expected, this.next, this.results] = [request, solutions, 0, []];
  }

  ask(request: ProgramRequest, solution: string): unknown {
    const { channel, expected, next } = this;
    const isExpected =
      expected[next] === solution &&
      request.op === this.request?.op &&
      request.fields === this.request.fields;
    if (isExpected && this.results.length === 0) {
      this.results = channel
        .askAhead(request, expected.slice(next, next + MAX_SENT_AHEAD.solutions))
        .reverse();
      // Whatever went wrong, it is now looked for one solution at a time.
      if (this.results.length === 0) this.expected = [];
    }
    if (!isExpected || this.results.length === 0)
      return channel.ask(withSolution(request, solution));
    this.next++;
    return this.results.pop();
  }
}
