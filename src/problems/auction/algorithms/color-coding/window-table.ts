import { at, indices } from '../../../../core/lists.ts';
import type { AdAdAuction } from '../../model.ts';
import { listAt, type PartialAllocation, preference, preferred } from './partial-allocation.ts';
import type { Coloring } from './perfect-family.ts';
import type { Table } from './search.ts';
import type { Watch } from './watch.ts';
import { greatest, type WholeNumbers, wholeNumbers } from './whole-numbers.ts';

/** The best allocation with given colors and given last c ads: the recurrence's max over a of W. */
interface Entry extends PartialAllocation {
  /** The colors, as bits. */
  readonly used: number;
  readonly last: number;
  /** The product of the γ between the last c ads, which the next ad also suffers. */
  readonly carried: bigint;
}

/** Entries with the same colors and last c − 1 ads are rivals: any next ad leads them to one state. */
type Layer = Map<string, Entry[]>;

/** For each slot, the most that the slots below it can add. */
function ceilingsOf({ weights, denominator }: WholeNumbers, window: number): bigint[] {
  const most = weights.map(
    (row, slot) => greatest(row) * denominator ** BigInt(Math.min(slot, window)),
  );
  return indices(most).map((slot) => most.slice(slot + 1).reduce((all, each) => all + each, 0n));
}

/** Section 8's dynamic program, for one coloring after another. */
export class WindowTable implements Table {
  readonly topWelfares: readonly bigint[];
  private readonly numbers: WholeNumbers;
  private readonly ceilings: readonly bigint[];
  private leader: PartialAllocation | undefined;

  constructor(
    auction: AdAdAuction,
    private readonly slots: number,
    private readonly window: number,
  ) {
    this.numbers = wholeNumbers(auction, slots, window);
    this.topWelfares = at(this.numbers.weights, 0);
    this.ceilings = ceilingsOf(this.numbers, window);
  }

  best(coloring: Coloring, watch: Watch): PartialAllocation {
    let layer: Layer = new Map();
    for (const [ad, welfare] of this.topWelfares.entries()) {
      this.enter(layer, { ads: [ad], welfare }, 1 << at(coloring, ad));
    }
    for (let slot = 1; slot < this.slots && !watch.stopped; slot++) {
      layer = this.nextLayer(layer, slot, coloring, watch);
    }
    return this.leader as PartialAllocation;
  }

  private nextLayer(layer: Layer, slot: number, coloring: Coloring, watch: Watch): Layer {
    const next: Layer = new Map();
    let held = 0;
    for (const rivals of layer.values()) {
      const { used } = at(rivals.sort(preference), 0);
      for (const [ad, color] of coloring.entries()) {
        if (used & (1 << color)) continue;
        const extension = this.bestExtension(rivals, ad, slot);
        if (extension !== undefined) {
          this.enter(next, extension, used | (1 << color));
          watch.holds(++held);
        }
        if (watch.stopsAfter(rivals.length)) return next;
      }
    }
    return next;
  }

  /**
   * The preferred way to put `ad` below one of `rivals`, which come preferred first. One that can
   * no longer even tie with the best allocation so far is left out, which never changes the result.
   */
  private bestExtension(
    rivals: readonly Entry[],
    ad: number,
    slot: number,
  ): PartialAllocation | undefined {
    const { gammas, weights } = this.numbers;
    const weight = at(at(weights, slot), ad);
    let needed = (this.leader as PartialAllocation).welfare - at(this.ceilings, slot);
    let best: PartialAllocation | undefined;
    let highest = -1n;
    for (const above of rivals) {
      const attention = above.carried * ((gammas[above.last] as bigint[])[ad] as bigint);
      // An earlier rival has as much welfare, so this one must give the ad more attention.
      if (attention <= highest) continue;
      highest = attention;
      const welfare = above.welfare + weight * attention;
      if (welfare < needed) continue;
      needed = welfare;
      const extension = { ads: [...above.ads, ad], welfare };
      best = preferred(best ?? extension, extension);
    }
    return best;
  }

  private enter(layer: Layer, partial: PartialAllocation, used: number): void {
    this.leader = preferred(this.leader ?? partial, partial);
    const { ads, welfare } = partial;
    let key = String(used);
    let carried = 1n;
    for (let slot = Math.max(0, ads.length - this.window + 1); slot < ads.length; slot++) {
      key += ` ${ads[slot]}`;
      if (slot > 0) carried *= at(at(this.numbers.gammas, at(ads, slot - 1)), at(ads, slot));
    }
    listAt(layer, key).push({ ads, welfare, used, last: at(ads, ads.length - 1), carried });
  }
}
