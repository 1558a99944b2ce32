import { compareBigInts, greater, lesser } from '../../core/exact.ts';
import { at } from '../../core/lists.ts';
import type { Code } from '../sat/trail.ts';
import { bitsAtMost, bitsEqual, sumInBinary } from './adders.ts';
import type { Clauses } from './clauses.ts';

/** A literal that adds a positive weight when it is true. */
export interface WeightedLiteral {
  readonly weight: bigint;
  readonly code: Code;
}

/** A node of a decision diagram, which serves every bound from `low` to `high`. */
interface Node {
  readonly code: Code;
  readonly low: bigint;
  readonly high: bigint;
}

/** Past these a sum is encoded by adders. The diagrams are built by recursion over the terms. */
const MAX_NODES = 200_000;
const MAX_TERMS = 2500;

class TooManyNodes extends Error {}

/** The first position whose node reaches up to `bound`, in a list by rising bounds. */
function positionOf(nodes: readonly Node[], bound: bigint): number {
  let [first, last] = [0, nodes.length];
  while (first < last) {
    const middle = (first + last) >> 1;
    if (at(nodes, middle).high < bound) first = middle + 1;
    else last = middle;
  }
  return first;
}

/**
 * Literals that bound a sum, by decision diagrams over its terms. Bounds share their nodes, so a
 * search can try many. With equal weights, the diagram is a sequential counter.
 */
export class WeightedSum {
  readonly total: bigint;
  private readonly terms: readonly WeightedLiteral[];
  /** By level, the weight of the terms from there on. */
  private readonly rests: bigint[] = [0n];
  private readonly levels: Node[][] = [];
  private nodes = 0;
  private bits: Code[] | undefined;

  constructor(
    private readonly clauses: Clauses,
    terms: readonly WeightedLiteral[],
  ) {
    this.terms = terms.toSorted((a, b) => compareBigInts(b.weight, a.weight));
    for (const { weight } of this.terms.toReversed()) {
      this.rests.push(at(this.rests, this.rests.length - 1) + weight);
    }
    this.total = at(this.rests.reverse(), 0);
  }

  /** A literal that forces the sum to be at most `bound`, and that may be true whenever it is. */
  atMost(bound: bigint): Code {
    if (bound < 0n) return this.clauses.false;
    if (bound >= this.total) return this.clauses.true;
    return this.encoded(
      () => this.nodeAtMost(0, bound).code,
      (bits) => bitsAtMost(this.clauses, bits, bound),
    );
  }

  /** The same, for equality. */
  equals(total: bigint): Code {
    if (total < 0n || total > this.total) return this.clauses.false;
    const known = this.terms.map(() => new Map<bigint, Code>());
    return this.encoded(
      () => this.nodeEqual(0, total, known),
      (bits) => bitsEqual(this.clauses, bits, total),
    );
  }

  private encoded(byDiagram: () => Code, byAdders: (bits: readonly Code[]) => Code): Code {
    try {
      if (this.bits === undefined && this.terms.length <= MAX_TERMS) return byDiagram();
    } catch (error) {
      if (!(error instanceof TooManyNodes)) throw error;
    }
    this.bits ??= sumInBinary(this.clauses, this.terms);
    return byAdders(this.bits);
  }

  private countNode(): void {
    this.clauses.charge();
    if (++this.nodes > MAX_NODES) throw new TooManyNodes();
  }

  private nodeAtMost(level: number, bound: bigint): Node {
    const { clauses, total } = this;
    const rest = at(this.rests, level);
    if (bound < 0n) return { code: clauses.false, low: -total, high: -1n };
    if (bound >= rest) return { code: clauses.true, low: rest, high: total };
    this.levels[level] ??= [];
    const nodes = this.levels[level];
    const position = positionOf(nodes, bound);
    const known = nodes[position];
    if (known !== undefined && known.low <= bound) return known;

    this.countNode();
    const term = at(this.terms, level);
    const without = this.nodeAtMost(level + 1, bound);
    const within = this.nodeAtMost(level + 1, bound - term.weight);
    const code = without.code === within.code ? without.code : clauses.fresh();
    if (code !== without.code) {
      clauses.require([code ^ 1, without.code]);
      clauses.require([code ^ 1, term.code ^ 1, within.code]);
    }
    const node = {
      code,
      low: greater(within.low + term.weight, without.low),
      high: lesser(within.high + term.weight, without.high),
    };
    nodes.splice(position, 0, node);
    return node;
  }

  private nodeEqual(level: number, total: bigint, known: readonly Map<bigint, Code>[]): Code {
    const { clauses } = this;
    if (total < 0n || total > at(this.rests, level)) return clauses.false;
    if (level === this.terms.length) return clauses.true;
    const made = at(known, level).get(total);
    if (made !== undefined) return made;

    this.countNode();
    const term = at(this.terms, level);
    const without = this.nodeEqual(level + 1, total, known);
    const within = this.nodeEqual(level + 1, total - term.weight, known);
    const code = without === within ? without : clauses.fresh();
    if (code !== without) {
      clauses.require([code ^ 1, term.code, without]);
      clauses.require([code ^ 1, term.code ^ 1, within]);
    }
    at(known, level).set(total, code);
    return code;
  }
}
