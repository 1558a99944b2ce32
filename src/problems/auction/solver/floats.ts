import { type Exact, exact, ONE, ZERO } from '../../../core/exact.ts';
import { at, repeat } from '../../../core/lists.ts';
import { product, type Ratio, toFloat } from '../../../solvers/unreduced-fraction.ts';
import { gammaEntryCount, prominenceOf } from '../model.ts';
import { link } from '../welfare.ts';
import type { PreparedAuction } from './prepared.ts';

/** A plain array, as typed ones are slow to make, that holds doubles even if all items are whole. */
function floatList(length: number, item: (index: number) => number): number[] {
  const list = [0.5];
  for (let index = 0; index < length; index++) list[index] = item(index);
  return list;
}

/**
 * The auction in floats. Welfare is counted in units of the greatest worth, so every input lies in
 * [0, 1]: nothing overflows, and what underflows is far below the margin.
 */
export class FloatAuction {
  /** The index that stands for an empty slot, one past the ads. */
  readonly empty: number;
  readonly worths: readonly number[];
  readonly prominence: readonly number[];
  /**
   * More than the error of any float bound. Its terms are at most S = N + 2K: K gains, K multipliers
   * paid and N refunded. So a rounding adds 2^−53·S at most, and so does one of a factor in [0, 1].
   * Maxima and interpolation do not amplify errors. A bound takes under 64 roundings a slot and one
   * an ad. Its carry takes under 8 a slot, and scales K gains at most. That is below
   * 2^−47·S² in all, and the margin is eight times as much.
   */
  readonly margin: number;
  private readonly prepared: PreparedAuction;
  private readonly perUnit: Ratio;
  private readonly keptRows: (number[] | undefined)[] | undefined;
  private readonly scratchRow: number[];

  constructor(prepared: PreparedAuction) {
    const { auction, worths, ranked } = prepared;
    const greatest = at(worths, at(ranked, 0));
    this.prepared = prepared;
    this.perUnit = greatest.n === 0n ? ONE : { n: greatest.d, d: greatest.n };
    this.empty = worths.length;
    this.worths = floatList(worths.length + 1, (ad) => this.inUnits(worths[ad] ?? ZERO));
    this.prominence = floatList(auction.slots, (slot) => toFloat(prominenceOf(auction, slot)));
    this.margin = 2 ** -44 * (worths.length + 2 * auction.slots) ** 2;
    this.scratchRow = this.worths.slice();
    // Rows are kept only where that takes memory in proportion to the input.
    const isDense =
      auction.model === 'fne-aa' &&
      worths.length ** 2 <= 8 * gammaEntryCount(auction.gamma) + 2 ** 16;
    this.keptRows = isDense ? repeat(undefined, worths.length + 1) : undefined;
  }

  inUnits(welfare: Ratio): number {
    return toFloat(product(welfare, this.perUnit));
  }

  /** An exact welfare that is no less than the true value of a float bound. */
  above(bound: number): Exact {
    const units = BigInt(Math.ceil((bound + this.margin) * 2 ** 60));
    return exact(units * this.perUnit.d, this.perUnit.n << 60n);
  }

  /** The links into `slot` from `upper` above it, by lower occupant. Good until the next call. */
  linksInto(slot: number, upper: number): readonly number[] {
    const { auction } = this.prepared;
    if (slot === 0) return this.scratchRow.fill(1);
    const kept = this.keptRows?.[upper];
    if (kept !== undefined) return kept;

    const occupant = upper === this.empty ? null : upper;
    const row = this.scratchRow.fill(toFloat(link(auction, slot - 1, occupant, null)));
    if (auction.model !== 'fne-aa' || occupant === null) return row;
    const isNeutral = at(auction.ads, occupant).neutral;
    const unlisted = toFloat(auction.gammaDefault);
    for (let lower = 0; lower < this.empty; lower++) {
      row[lower] = isNeutral || auction.ads[lower]?.neutral ? 1 : unlisted;
    }
    for (const [lower, gamma] of at(auction.gamma, occupant)) row[lower] = toFloat(gamma);
    if (this.keptRows !== undefined) this.keptRows[upper] = row.slice();
    return row;
  }
}
