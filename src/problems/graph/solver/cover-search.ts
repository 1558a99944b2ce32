import type { Budget } from '../../../core/budget.ts';
import { at, indices } from '../../../core/lists.ts';
import type { Route } from '../routes.ts';
import { ArcMatching } from './arc-matching.ts';
import type { Adjacency, Demand } from './cover.ts';
import { hasEnoughEnds, NONE, type Remainder, reachesEnough } from './remainder.ts';

/** The vertices still to try at one position, the most promising last. */
interface Branch {
  readonly options: number[];
  readonly startsLeft: number;
}

/** Depth-first search for paths that meet a demand. Its pruning makes no use of cut vertices. */
export class CoverSearch {
  private readonly rest: Remainder;
  private readonly matching: ArcMatching;
  private readonly route: number[] = [];
  private readonly budget: Budget;
  private readonly closed: boolean;

  constructor(adjacency: Adjacency, { paths, vertices, closed = false }: Demand, budget: Budget) {
    const { order } = adjacency;
    const isFree = new Uint8Array(order).fill(1);
    const spare = order - vertices;
    this.rest = {
      adjacency,
      isFree,
      end: NONE,
      home: NONE,
      needed: vertices,
      spare,
      starts: paths,
    };
    this.matching = new ArcMatching(order);
    this.budget = budget;
    this.closed = closed;
  }

  /** False only when the demand cannot be met from here. */
  mayMeet(): boolean {
    const { rest } = this;
    return (
      hasEnoughEnds(rest) && reachesEnough(rest) && this.matching.hasEnoughArcs(rest, this.budget)
    );
  }

  /** The paths, one after another; nothing when there are none, or when stopped. */
  run(): Route | undefined {
    const { rest, route } = this;
    const { order, arcs, heads } = rest.adjacency;
    const branches = [this.branch()];
    while (branches.length > 0 && !this.budget.visit(order + arcs)) {
      if (route.length === branches.length) this.retreat();
      const { options, startsLeft } = at(branches, branches.length - 1);
      const vertex = options.pop();
      if (vertex === undefined) {
        branches.pop();
        continue;
      }
      this.advance(vertex, startsLeft);
      if (rest.needed > 0) {
        if (this.mayMeet()) branches.push(this.branch());
      } else if (!this.closed || at(heads, vertex).includes(rest.home)) {
        return route;
      }
    }
    return undefined;
  }

  private advance(vertex: number, startsLeft: number): void {
    const { rest, route } = this;
    route.push(vertex);
    rest.isFree[vertex] = 0;
    rest.needed--;
    rest.end = vertex;
    rest.starts = startsLeft;
    if (this.closed) rest.home = at(route, 0);
  }

  private retreat(): void {
    this.rest.isFree[this.route.pop() as number] = 1;
    this.rest.needed++;
  }

  /**
   * A path goes on while it can: if a later path holds a successor of its end, it can take over
   * that path from there. A vertex that nothing enters and that must be covered starts a path, which
   * may as well be the next. A cycle may start anywhere.
   */
  private branch(): Branch {
    const { adjacency, end, starts, spare } = this.rest;
    const onward = end === NONE ? [] : this.free(at(adjacency.heads, end));
    if (onward.length > 0 || starts === 0) {
      return { options: this.fewestLast(onward, adjacency.heads), startsLeft: starts };
    }
    const options = this.fewestLast(this.free(indices(adjacency.heads)), adjacency.tails);
    const first = at(options, options.length - 1);
    const isSource = this.free(at(adjacency.tails, first)).length === 0;
    const isForced = this.closed || (spare === 0 && isSource);
    return { options: isForced ? [first] : options, startsLeft: starts - 1 };
  }

  private free(vertices: readonly number[]): number[] {
    return vertices.filter((vertex) => this.rest.isFree[vertex]);
  }

  private fewestLast(vertices: number[], neighbours: Adjacency['heads']): number[] {
    if (vertices.length < 2) return vertices;
    return vertices
      .map((vertex) => ({ vertex, ways: this.free(at(neighbours, vertex)).length }))
      .sort((a, b) => b.ways - a.ways)
      .map(({ vertex }) => vertex);
  }
}
