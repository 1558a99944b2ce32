import type { Occupant } from '../model.ts';
import { type Carry, FULL_ATTENTION } from './blocks.ts';
import { dominates, extended, lastOf, NO_SLOTS, type Prefix } from './prefix.ts';
import type { PreparedAuction } from './prepared.ts';

/** A prefix in the search. */
export interface Node {
  readonly prefix: Prefix;
  /** What a walk along the prefix carries to the next slot. */
  readonly carry: Carry;
  /** Bit i is set when ad i is shown. */
  readonly shown: bigint;
  /** Of `shown`. A Map would hash only its lowest 64 bits. */
  readonly hash: number;
}

export const ROOT: Node = { prefix: NO_SLOTS, carry: FULL_ATTENTION, shown: 0n, hash: 0 };

function scrambled(number: number): number {
  const mixed = Math.imul(number + 1, 0x9e3779b1);
  return Math.imul(mixed ^ (mixed >>> 15), 0x85ebca6b) >> 2;
}

export function childOf(
  prepared: PreparedAuction,
  node: Node,
  occupant: Occupant,
  carry: Carry,
): Node {
  const prefix = extended(prepared, node.prefix, occupant);
  if (occupant === null) return { prefix, carry, shown: node.shown, hash: node.hash };
  const shown = node.shown | (1n << BigInt(occupant));
  return { prefix, carry, shown, hash: node.hash ^ scrambled(occupant) };
}

/** Prefixes of one length, none of which dominates another. */
export class Layer {
  size = 0;
  private readonly buckets = new Map<number, Node[]>();
  private readonly prepared: PreparedAuction;

  constructor(prepared: PreparedAuction) {
    this.prepared = prepared;
  }

  add(node: Node): void {
    // In the ad-ad model only prefixes with the same last occupant compare.
    const last = this.prepared.auction.model === 'fne-aa' ? lastOf(node.prefix) : null;
    const key = node.hash ^ (last ?? -1);
    const rivals = this.buckets.get(key);
    if (rivals === undefined) {
      this.buckets.set(key, [node]);
      this.size++;
    } else if (!rivals.some((rival) => this.beats(rival, node))) {
      const kept = rivals.filter((rival) => !this.beats(node, rival)).concat(node);
      this.buckets.set(key, kept);
      this.size += kept.length - rivals.length;
    }
  }

  private beats(node: Node, other: Node): boolean {
    return node.shown === other.shown && dominates(this.prepared, node.prefix, other.prefix);
  }

  nodes(): Node[] {
    const nodes: Node[] = [];
    for (const bucket of this.buckets.values()) for (const node of bucket) nodes.push(node);
    return nodes;
  }
}
