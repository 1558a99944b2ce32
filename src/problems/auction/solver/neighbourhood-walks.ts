import { maxBy } from 'es-toolkit';
import type { Budget } from '../../../core/budget.ts';
import { at, range } from '../../../core/lists.ts';
import type { Blocks, Carry } from './blocks.ts';
import type { FloatAuction } from './floats.ts';
import type { PreparedAuction } from './prepared.ts';
import type { WalkBound } from './walk-bound.ts';

/** Of each ad. A walk can be kept from cycles among up to one more than so many. */
const NEIGHBOURS = 5;
const MEMORIES = 2 ** NEIGHBOURS;

/**
 * For an ad-ad auction with window 1: walks without short cycles, which are called ng-routes. A walk
 * remembers each ad that it has shown, for as long as every later one has that ad for a neighbour. It
 * does not show one again that it remembers. That stops it from circling among a few ads that favour
 * each other. It forgets more when it goes on to an ad that is no neighbour, which only raises the bound.
 */
export class NeighbourhoodWalks implements WalkBound {
  readonly multipliers: Float64Array;
  /** By slot, occupant and memory: the most that the lower slots can earn, and the next occupant for that. */
  private readonly earnings: Float64Array;
  private readonly successors: Int32Array;
  private readonly neighbours: readonly (readonly number[])[];
  /** By occupant and then by its neighbour's rank and its memory: the memory after going on to that neighbour. */
  private readonly memories: readonly Uint8Array[];

  static states({ auction: { ads, slots } }: PreparedAuction): number {
    return (ads.length + 1) * slots * MEMORIES;
  }

  /** Neighbours are the ads with which going there and back pays most, at these `prices`. */
  constructor(
    private readonly floats: FloatAuction,
    readonly blocks: Blocks,
    prices: Float64Array,
  ) {
    const { empty, worths, prominence } = floats;
    const ads = range(0, empty - 1);
    const profits = ads.map((upper) =>
      Float64Array.from(
        floats.linksInto(1, upper),
        (gamma, lower) => gamma * at(worths, lower) - at(prices, lower),
      ),
    );
    const nearest = (ad: number): number[] => {
      const roundTrip = ads.map((other) => at(at(profits, ad), other) + at(at(profits, other), ad));
      return ads
        .filter((other) => other !== ad)
        .sort((a, b) => at(roundTrip, b) - at(roundTrip, a))
        .slice(0, NEIGHBOURS);
    };
    this.neighbours = [...ads.map(nearest), []];
    this.memories = this.neighbours.map((neighbours, upper) =>
      Uint8Array.from(
        neighbours.flatMap((lower) =>
          range(0, MEMORIES - 1).map((memory) =>
            this.memoryAt(
              lower,
              (ad) =>
                ad === upper ||
                (neighbours.includes(ad) && ((memory >> neighbours.indexOf(ad)) & 1) === 1),
            ),
          ),
        ),
      ),
    );
    this.multipliers = new Float64Array(empty + 1);
    this.earnings = new Float64Array(prominence.length * (empty + 1) * MEMORIES);
    this.successors = new Int32Array(this.earnings.length);
  }

  below(
    slot: number,
    _upper: number,
    lower: number,
    _carry: Carry,
    isShown: ArrayLike<number>,
  ): number {
    return this.earnings[
      this.firstState(slot, lower) + this.memoryAt(lower, (ad) => isShown[ad] === 1)
    ] as number;
  }

  refill(budget: Budget): number {
    const { empty, prominence } = this.floats;
    for (let slot = prominence.length - 1; slot > 0; slot--) {
      for (let upper = 0; upper <= empty; upper++) {
        if (budget.spend((empty + NEIGHBOURS * MEMORIES) / 2)) return Number.POSITIVE_INFINITY;
        this.fillStates(slot, upper);
      }
    }
    return this.multipliers.reduce(
      (total, multiplier) => total + multiplier,
      this.fromTop(this.top()),
    );
  }

  counts(): Float64Array {
    const counts = new Float64Array(this.multipliers.length);
    let [occupant, memory] = [this.top(), 0];
    for (const slot of this.floats.prominence.keys()) {
      counts[occupant] = at(counts, occupant) + 1;
      const [upper, lower] = [
        occupant,
        at(this.successors, this.firstState(slot, occupant) + memory),
      ];
      const rank = at(this.neighbours, upper).indexOf(lower);
      memory =
        rank < 0
          ? this.memoryAt(lower, (ad) => ad === upper)
          : at(at(this.memories, upper), rank * MEMORIES + memory);
      occupant = lower;
    }
    return counts;
  }

  private fromTop(occupant: number): number {
    return (
      at(this.floats.worths, occupant) -
      at(this.multipliers, occupant) +
      at(this.earnings, this.firstState(0, occupant))
    );
  }

  private top(): number {
    return maxBy(range(0, this.floats.empty), (occupant) => this.fromTop(occupant)) as number;
  }

  private firstState(slot: number, occupant: number): number {
    return (slot * (this.floats.empty + 1) + occupant) * MEMORIES;
  }

  private memoryAt(occupant: number, isRemembered: (ad: number) => boolean): number {
    const neighbours = this.neighbours[occupant] as readonly number[];
    let memory = 0;
    for (let rank = 0; rank < neighbours.length; rank++) {
      if (isRemembered(neighbours[rank] as number)) memory |= 1 << rank;
    }
    return memory;
  }

  /** The states of `upper` in the slot above this one. */
  private fillStates(slot: number, upper: number): void {
    const { earnings, successors, multipliers } = this;
    const { empty, worths, prominence } = this.floats;
    const [links, neighbours] = [this.floats.linksInto(slot, upper), at(this.neighbours, upper)];
    const [rate, firstBelow] = [at(prominence, slot), this.firstState(slot, 0)];
    const gainOf = (lower: number): number =>
      rate * (links[lower] as number) * (worths[lower] as number) - (multipliers[lower] as number);

    let [best, next] = [Number.NEGATIVE_INFINITY, empty];
    for (let lower = 0; lower <= empty; lower++) {
      // A walk that remembers nothing earns the most.
      const [gain, state] = [gainOf(lower), firstBelow + lower * MEMORIES];
      if (
        gain + (earnings[state] as number) <= best ||
        (lower === upper && lower !== empty) ||
        neighbours.includes(lower)
      )
        continue;
      const earned =
        gain + (earnings[state + this.memoryAt(lower, (ad) => ad === upper)] as number);
      if (earned > best) [best, next] = [earned, lower];
    }
    const first = this.firstState(slot - 1, upper);
    earnings.fill(best, first, first + MEMORIES);
    successors.fill(next, first, first + MEMORIES);

    const memories = at(this.memories, upper);
    for (const [rank, lower] of neighbours.entries()) {
      const [gain, state] = [gainOf(lower), firstBelow + lower * MEMORIES];
      for (let memory = 0; memory < MEMORIES; memory++) {
        if ((memory >> rank) & 1) continue;
        const earned =
          gain + (earnings[state + (memories[rank * MEMORIES + memory] as number)] as number);
        if (earned <= (earnings[first + memory] as number)) continue;
        earnings[first + memory] = earned;
        successors[first + memory] = lower;
      }
    }
  }
}
