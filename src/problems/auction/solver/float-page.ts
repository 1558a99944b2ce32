import { range, repeat } from '../../../core/lists.ts';
import { toFloat } from '../../../solvers/unreduced-fraction.ts';
import type { Occupant } from '../model.ts';
import { link } from '../welfare.ts';
import type { FloatAuction } from './floats.ts';
import type { PreparedAuction } from './prepared.ts';

/** Of the table of links. */
const MAX_LINKS = 2 ** 22;
/** The exact welfare of a long window of fractions has long terms. */
const MAX_SLOTS = { shortWindow: 20_000, longWindow: 400 };
const SHORT_WINDOW = 8;

/** An allocation with its welfare in floats, which a change updates only where it must. */
export class FloatPage {
  readonly occupants: Int32Array;
  /** By ad: its slot, or −1. */
  readonly slotOf: Int32Array;
  /** By upper ad or, in a slot-ad auction, by slot: the link to each lower ad, or from each ad. */
  readonly table: readonly Float64Array[];
  welfare = 0;
  work = 0;
  private readonly links: Float64Array;
  private readonly attention: Float64Array;
  private readonly gains: Float64Array;
  private readonly isByAd: boolean;

  static fits({ auction, window }: PreparedAuction): boolean {
    const { ads, slots, model } = auction;
    const rows = { 'fne-aa': ads.length, 'fne-sa': slots, cascade: 1 }[model];
    return (
      rows * ads.length <= MAX_LINKS &&
      slots <= MAX_SLOTS[window <= SHORT_WINDOW ? 'shortWindow' : 'longWindow']
    );
  }

  constructor(
    private readonly prepared: PreparedAuction,
    private readonly floats: FloatAuction,
  ) {
    const { auction } = prepared;
    const everyone = range(0, floats.empty);
    const passedIn = (slot: number): Float64Array =>
      Float64Array.from(everyone, (ad) =>
        toFloat(link(auction, slot, ad === floats.empty ? null : ad, null)),
      );
    this.isByAd = auction.model === 'fne-aa';
    if (this.isByAd)
      this.table = everyone.map((upper) => Float64Array.from(floats.linksInto(1, upper)));
    else
      this.table =
        auction.model === 'cascade'
          ? repeat(passedIn(0), auction.slots)
          : range(0, auction.slots - 1).map(passedIn);
    this.occupants = new Int32Array(auction.slots).fill(floats.empty);
    this.slotOf = new Int32Array(floats.empty + 1).fill(-1);
    this.links = new Float64Array(auction.slots).fill(1);
    this.attention = this.links.slice();
    this.gains = new Float64Array(auction.slots);
  }

  load(occupants: readonly Occupant[]): void {
    this.slotOf.fill(-1);
    for (const slot of this.occupants.keys()) this.put(slot, occupants[slot] ?? this.floats.empty);
    this.gains.fill(0);
    this.welfare = 0;
    this.update(0, this.occupants.length - 1);
  }

  /** Puts in an occupant that is not on the page. */
  exchange(slot: number, occupant: number): void {
    this.slotOf[this.occupants[slot] as number] = -1;
    this.put(slot, occupant);
    this.update(slot, slot);
  }

  swap(slot: number, other: number): void {
    const displaced = this.occupants[slot] as number;
    this.put(slot, this.occupants[other] as number);
    this.put(other, displaced);
    this.update(Math.min(slot, other), Math.min(slot, other));
    this.update(Math.max(slot, other), Math.max(slot, other));
  }

  /** The slots from `middle` up to `end` move before those from `first`. */
  rotate(first: number, middle: number, end: number): void {
    this.reverse(first, middle);
    this.reverse(middle, end);
    this.reverse(first, end);
    this.update(first, end - 1);
  }

  private reverse(first: number, end: number): void {
    for (let low = first, high = end - 1; low < high; low++, high--) {
      const lowest = this.occupants[low] as number;
      this.put(low, this.occupants[high] as number);
      this.put(high, lowest);
    }
  }

  private put(slot: number, occupant: number): void {
    this.occupants[slot] = occupant;
    this.slotOf[occupant] = slot;
  }

  /** After the occupants of these slots have changed. */
  private update(first: number, last: number): void {
    const { occupants, links, attention, gains, table } = this;
    const { window } = this.prepared;
    const { worths, prominence } = this.floats;
    const lowest = Math.min(occupants.length - 1, last + Math.max(1, window));
    for (let slot = first; slot <= lowest; slot++) {
      const lower = occupants[slot] as number;
      if (slot > 0) {
        const upper = occupants[slot - 1] as number;
        links[slot] = (this.isByAd ? table[upper]?.[lower] : table[slot - 1]?.[upper]) as number;
        let carried = links[slot] as number;
        if (slot <= window) carried *= attention[slot - 1] as number;
        else
          for (let above = slot - window + 1; above < slot; above++)
            carried *= links[above] as number;
        attention[slot] = carried;
      }
      const gain =
        (attention[slot] as number) * (prominence[slot] as number) * (worths[lower] as number);
      this.welfare += gain - (gains[slot] as number);
      gains[slot] = gain;
    }
    this.work += (lowest - first + 1) * (window < occupants.length - 1 ? window : 1);
  }
}
