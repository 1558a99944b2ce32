import { arcsOf, type Digraph } from '../../core/digraph.ts';
import { type Exact, exact, ONE, ZERO } from '../../core/exact.ts';
import { type LinearTerm, type ModelBuilder, minus, plus } from '../../core/linear-model.ts';
import { at, range } from '../../core/lists.ts';
import type { Route } from './routes.ts';

interface Leg {
  readonly from: number;
  readonly to: number;
  readonly taken: number;
  /** Its share of the flow that ties every visited vertex to the root, and so rules out subtours. */
  readonly flow: number;
}

/**
 * A leg for each arc of a graph, and one more node after its vertices: the hub. A path starts
 * there, and a tour passes through it for each step of weight 2.
 */
export class Network {
  readonly hub: number;
  readonly into: Leg[][];
  readonly outOf: Leg[][];

  constructor(
    private readonly model: ModelBuilder,
    graph: Digraph,
  ) {
    this.hub = graph.vertices.length;
    this.into = range(0, this.hub).map(() => []);
    this.outOf = range(0, this.hub).map(() => []);
    for (const [from, to] of arcsOf(graph)) this.addLeg(from, to, ONE);
  }

  addLeg(from: number, to: number, cost: Exact): void {
    const taken = this.model.binary(['x', from + 1, to + 1], cost);
    const flow = this.model.continuous(['f', from + 1, to + 1]);
    this.model.require([...plus([flow]), ...minus([taken])], '≤', ZERO);
    const leg = { from, to, taken, flow };
    at(this.outOf, from).push(leg);
    at(this.into, to).push(leg);
  }

  /** The flow that stays at a node, in units of 1/N. */
  absorbed(node: number): LinearTerm[] {
    const order = exact(this.hub);
    return [
      ...at(this.into, node).map(({ flow }): LinearTerm => [flow, order]),
      ...at(this.outOf, node).map(({ flow }): LinearTerm => [flow, order.neg()]),
    ];
  }

  /** Each arc out of `vertex` with its reverse. The flow alone is too weak against using both. */
  *twoCycles(vertex: number): Generator<[Leg, Leg]> {
    const back = new Map(at(this.into, vertex).map((leg) => [leg.from, leg]));
    for (const leg of at(this.outOf, vertex)) {
      const reverse = back.get(leg.to);
      if (reverse !== undefined && leg.to !== this.hub) yield [leg, reverse];
    }
  }

  /** From each start in turn, follows the legs taken as far as they lead to new vertices. */
  walk(starts: readonly number[], isSet: (variable: number) => boolean): Route {
    const visited = new Set<number>();
    for (const start of starts) {
      let vertex: number | undefined = start;
      while (vertex !== undefined && vertex !== this.hub && !visited.has(vertex)) {
        visited.add(vertex);
        vertex = at<Leg[]>(this.outOf, vertex).find(({ taken }) => isSet(taken))?.to;
      }
    }
    return [...visited];
  }

  afterHub(isSet: (variable: number) => boolean): number[] {
    return at(this.outOf, this.hub)
      .filter(({ taken }) => isSet(taken))
      .map(({ to }) => to);
  }
}

export function takenOf(legs: readonly Leg[]): number[] {
  return legs.map(({ taken }) => taken);
}
