import { MapFailure } from '../../engine/laws/maps.ts';
import { type Channel, MAX_SENT_AHEAD, type ProgramRequest } from './channel.ts';

/** Sends requests ahead that are expected in a known order. Each result is used only once. */
export class RequestQueue {
  private expected: readonly ProgramRequest[] = [];
  private next = 0;
  /** Of the next requests, the last one first. */
  private results: unknown[] = [];

  constructor(private readonly channel: Channel) {}

  expect(requests: readonly ProgramRequest[]): void {
    [this.expected, this.next, this.results] = [requests, 0, []];
  }

  ask(request: ProgramRequest): unknown {
    const { channel, expected, next } = this;
    if (expected[next]?.op !== request.op || expected[next].fields !== request.fields) {
      return channel.ask(request);
    }
    if (this.results.length === 0) {
      this.results = channel
        .askAhead(expected.slice(next, next + MAX_SENT_AHEAD.requests))
        .reverse();
    }
    this.next++;
    const result = this.results.length > 0 ? this.results.pop() : channel.ask(request);
    if (result instanceof MapFailure) throw result;
    return result;
  }
}
