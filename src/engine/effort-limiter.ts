import type { Effort } from '../core/claim.ts';
import { isMostlyLeftOut, type Tally } from './tally.ts';

/** So many cases must have been too large before a search expects it of the next. */
export const ENOUGH_TOO_LARGE = 3;
const MANY_TOO_LARGE = 4 * ENOUGH_TOO_LARGE;

/**
 * Learns from a random search which cases are too large, so that it does not list the candidates of
 * each in vain. A case is measured by the length of its text.
 */
export class EffortLimiter {
  private readonly tooLargeLengths: number[] = [];
  private longestJudged = 0;
  private before: Pick<Tally, 'cases' | 'tooLarge'> = { cases: 0, tooLarge: 0 };

  constructor(private readonly counts: Readonly<Pick<Tally, 'cases' | 'tooLarge'>>) {}

  /** The effort that a case of this length deserves. */
  effortFor(length: number): Effort {
    const isMostlyTooLarge =
      this.tooLargeLengths.length >= MANY_TOO_LARGE && isMostlyLeftOut(this.counts);
    const isLikelyTooLarge =
      this.tooLargeLengths.filter((other) => other <= length).length >= ENOUGH_TOO_LARGE &&
      (isMostlyTooLarge || length > this.longestJudged);
    return isLikelyTooLarge ? 'brief' : 'full';
  }

  /** To be told after each case. It says whether that case was counted. */
  learn(length: number, effort: Effort): boolean {
    const { cases, tooLarge } = this.counts;
    const wasJudged = cases !== this.before.cases;
    if (effort === 'full') {
      if (tooLarge !== this.before.tooLarge) this.tooLargeLengths.push(length);
      if (wasJudged) this.longestJudged = Math.max(this.longestJudged, length);
    }
    this.before = { cases, tooLarge };
    return wasJudged;
  }
}
