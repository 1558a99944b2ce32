import type { Budget } from '../../../core/budget.ts';
import { canEnter, canLeave, NONE, type Remainder } from './remainder.ts';

/**
 * Arcs that share no tail and no head, as those of disjoint paths do. The matching is kept from
 * node to node of a search, and only repaired.
 */
export class ArcMatching {
  private readonly headOf: Int32Array;
  private readonly tailOf: Int32Array;
  private readonly cameFrom: Int32Array;

  constructor(order: number) {
    this.headOf = new Int32Array(order).fill(NONE);
    this.tailOf = new Int32Array(order).fill(NONE);
    this.cameFrom = new Int32Array(order);
  }

  /** Every vertex still needed is entered by an arc, unless it starts a path. True when stopped. */
  hasEnoughArcs(rest: Remainder, budget: Budget): boolean {
    const { order, arcs } = rest.adjacency;
    let missing = rest.needed - rest.starts + (rest.home === NONE ? 0 : 1) - this.keepValid(rest);
    while (missing > 0 && !budget.spend(order + arcs)) {
      const before = missing;
      // Marks last a whole round. A round that gains nothing has changed nothing, so none misled it.
      this.cameFrom.fill(NONE);
      for (let tail = 0; tail < order && missing > 0; tail++) {
        if (this.headOf[tail] === NONE && canLeave(rest, tail) && this.augment(rest, tail))
          missing--;
      }
      if (missing === before) return false;
    }
    return true;
  }

  private keepValid(rest: Remainder): number {
    let size = 0;
    for (let tail = 0; tail < this.headOf.length; tail++) {
      const head = this.headOf[tail] as number;
      if (head === NONE) continue;
      if (canLeave(rest, tail) && canEnter(rest, head)) {
        size++;
      } else {
        this.headOf[tail] = NONE;
        this.tailOf[head] = NONE;
      }
    }
    return size;
  }

  private augment(rest: Remainder, origin: number): boolean {
    const queue = [origin];
    for (const tail of queue) {
      for (const head of rest.adjacency.heads[tail] as readonly number[]) {
        if (this.cameFrom[head] !== NONE || !canEnter(rest, head)) continue;
        this.cameFrom[head] = tail;
        if (this.tailOf[head] === NONE) {
          this.flip(head);
          return true;
        }
        queue.push(this.tailOf[head] as number);
      }
    }
    return false;
  }

  private flip(freeHead: number): void {
    for (let head = freeHead; head !== NONE; ) {
      const tail = this.cameFrom[head] as number;
      const released = this.headOf[tail] as number;
      this.headOf[tail] = head;
      this.tailOf[head] = tail;
      head = released;
    }
  }
}
