import { at, range } from '../../core/lists.ts';
import { ClauseSearch } from './search.ts';
import type { Code } from './trail.ts';

/** Up to this many literals, forbidding each pair takes no more clauses than counting does. */
const MAX_FOR_PAIRS = 5;

/** Clauses in the making, for a question about another problem. */
export class Encoding {
  readonly search = new ClauseSearch();

  /** A new variable, as its plain literal. */
  fresh(): Code {
    return this.search.fresh();
  }

  require(codes: readonly Code[]): void {
    this.search.add(codes);
  }

  exactlyOne(codes: readonly Code[]): void {
    this.require([...codes]);
    this.atMostOne(codes);
  }

  atMostOne(codes: readonly Code[]): void {
    if (codes.length > MAX_FOR_PAIRS) this.atMost(1, codes);
    else {
      for (const [position, first] of codes.entries()) {
        for (const second of codes.slice(0, position)) this.require([first ^ 1, second ^ 1]);
      }
    }
  }

  /** By Sinz's counter: `counted[j]` is forced once more than j of the literals so far are true. */
  atMost(most: number, codes: readonly Code[]): void {
    let counted = range(1, most).map(() => this.fresh());
    for (const code of codes) {
      const next = counted.map(() => this.fresh());
      for (const count of range(0, most)) {
        const before = count > 0 ? [at(counted, count - 1) ^ 1] : [];
        this.require([code ^ 1, ...before, ...next.slice(count, count + 1)]);
        if (count < most) this.require([at(counted, count) ^ 1, at(next, count)]);
      }
      counted = next;
    }
  }
}
