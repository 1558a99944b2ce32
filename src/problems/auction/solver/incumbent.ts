import type { SearchOutcome } from '../../../core/budget.ts';
import { type Exact, exact, isZero, min } from '../../../core/exact.ts';
import { exceeds, type Ratio } from '../../../solvers/unreduced-fraction.ts';
import { type Allocation, fromTop } from '../model.ts';
import type { FloatAuction } from './floats.ts';
import { granularityOf } from './granularity.ts';
import { NO_SLOTS, occupantsOf, type Prefix } from './prefix.ts';
import type { PreparedAuction } from './prepared.ts';
import { sortedBound } from './sorted-bound.ts';

/** The best allocation so far. Every use of a float bound goes through here, and takes the margin. */
export class Incumbent {
  best: Prefix = NO_SLOTS;
  /** Its welfare in the floats' units. */
  estimate = 0;
  private lowestBound = Number.POSITIVE_INFINITY;
  private readonly granularity: Ratio;
  private readonly leastGain: number;
  private readonly prepared: PreparedAuction;
  private readonly floats: FloatAuction;

  constructor(prepared: PreparedAuction, floats: FloatAuction) {
    this.prepared = prepared;
    this.floats = floats;
    this.granularity = granularityOf(prepared);
    this.leastGain = floats.inUnits(this.granularity);
  }

  consider(prefix: Prefix): void {
    if (!exceeds(prefix.welfare, this.best.welfare)) return;
    this.best = prefix;
    this.estimate = this.floats.inUnits(prefix.welfare);
  }

  /** True only when nothing under this float bound is better than the incumbent. */
  rulesOut(bound: number): boolean {
    return bound + this.floats.margin < this.estimate + this.leastGain;
  }

  /** Takes note of a float bound on every allocation that is better than the incumbent. */
  noteBound(bound: number): void {
    if (bound < this.lowestBound) this.lowestBound = bound;
  }

  meetsBound(): boolean {
    return this.rulesOut(this.lowestBound);
  }

  proven(): SearchOutcome<Allocation> {
    return { solution: fromTop(this.prepared.auction, occupantsOf(this.best)) };
  }

  unproven(): SearchOutcome<Allocation> {
    const sorted = sortedBound(this.prepared, NO_SLOTS, []);
    let bound: Exact = exact(sorted.n, sorted.d);
    if (this.lowestBound < Number.POSITIVE_INFINITY) {
      bound = min(bound, this.floats.above(Math.max(this.lowestBound, this.estimate)));
    }
    const granularity = exact(this.granularity.n, this.granularity.d);
    return {
      ...this.proven(),
      bound: isZero(granularity) ? bound : bound.div(granularity).floor().mul(granularity),
    };
  }
}
