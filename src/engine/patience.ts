import type { Effort } from '../core/claim.ts';
import { isMostlyLeftOut, type Tally } from './tally.ts';

/** So many cases must have been too large before a search expects it of the next. */
export const PATIENCE = 3;
const LONG_PATIENCE = 4 * PATIENCE;

/**
 * Learns from a random search which cases are too large, so that it does not list the candidates of
 * each in vain. A case is measured by the length of its text.
 */
export class Patience {
  private readonly inVain: number[] = [];
  private longestJudged = 0;

  constructor(private readonly counts: Readonly<Pick<Tally, 'cases' | 'tooLarge'>>) {}

  /** Runs `judge` with the effort that a case of this length deserves. */
  spend<T>(length: number, judge: (effort: Effort) => T): T {
    const { cases, tooLarge } = this.counts;
    const isLost = this.inVain.length >= LONG_PATIENCE && isMostlyLeftOut(this.counts);
    const isHopeless =
      this.inVain.filter((other) => other <= length).length >= PATIENCE &&
      (isLost || length > this.longestJudged);
    const result = judge(isHopeless ? 'brief' : 'full');
    if (isHopeless) return result;
    if (this.counts.tooLarge !== tooLarge) this.inVain.push(length);
    if (this.counts.cases !== cases) this.longestJudged = Math.max(this.longestJudged, length);
    return result;
  }
}
