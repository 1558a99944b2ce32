import type { Budget } from '../../../core/budget.ts';
import { type Digraph, hasArc } from '../../../core/digraph.ts';
import { at, indices } from '../../../core/lists.ts';
import { type Random, seededRandom } from '../../../core/random.ts';
import type { Route } from '../routes.ts';
import type { Adjacency } from './cover.ts';

/** Rotations that one dead end gets for each vertex of its path, and vertices turned round in all. */
const PATIENCE = 100;
const MAX_TURNED = 2e8;

/** Paths grown one after another. A heuristic: no optimum rests on it. */
class Grower {
  readonly isTaken: Uint8Array;
  private readonly freeHeads: number[];
  private readonly graph: Digraph;
  private readonly adjacency: Adjacency;
  private readonly budget: Budget;
  private random: Random | undefined;
  private turnsLeft: number;

  constructor(graph: Digraph, adjacency: Adjacency, budget: Budget) {
    const { order, heads } = adjacency;
    this.graph = graph;
    this.adjacency = adjacency;
    this.budget = budget;
    this.isTaken = new Uint8Array(order);
    this.freeHeads = heads.map((list) => list.length);
    const isSymmetric = heads.every((list, from) => list.every((to) => hasArc(graph, to, from)));
    this.turnsLeft = isSymmetric ? MAX_TURNED : 0;
  }

  pathFrom(start: number, wantsCycle: boolean): Route {
    const path: number[] = [];
    for (let next: number | undefined = start; next !== undefined; ) {
      path.push(next);
      this.isTaken[next] = 1;
      for (const tail of at(this.adjacency.tails, next))
        this.freeHeads[tail] = at(this.freeHeads, tail) - 1;
      next = this.nextAfter(path);
      for (let tries = PATIENCE * path.length; next === undefined && tries > 0; tries--) {
        if (this.isDone(path, wantsCycle) || !this.rotate(path)) break;
        next = this.nextAfter(path);
      }
    }
    return path;
  }

  private isDone(path: Route, wantsCycle: boolean): boolean {
    if (path.length < this.adjacency.order) return path.length < 3;
    return !wantsCycle || hasArc(this.graph, at(path, path.length - 1), at(path, 0));
  }

  /** Warnsdorff's rule: the successor with the fewest ways on, but a dead end last. */
  private nextAfter(path: Route): number | undefined {
    let best: number | undefined;
    let fewest = Number.POSITIVE_INFINITY;
    for (const head of at(this.adjacency.heads, at(path, path.length - 1))) {
      const ways = at(this.freeHeads, head) || this.adjacency.order;
      if (this.isTaken[head] || ways >= fewest) continue;
      best = head;
      fewest = ways;
    }
    return best;
  }

  /** Pósa's rotation: the end joins a neighbour on the path, and what followed that turns round. */
  private rotate(path: number[]): boolean {
    this.turnsLeft -= path.length;
    if (this.turnsLeft < 0 || this.budget.spend(path.length)) return false;
    this.random ??= seededRandom(1);
    const pivot = this.random.pick(at(this.adjacency.heads, at(path, path.length - 1)));
    // A pivot just before the end would change nothing, so the other end gets its turn.
    const first = pivot === path[path.length - 2] ? 0 : path.lastIndexOf(pivot) + 1;
    for (let low = first, high = path.length - 1; low < high; low++, high--) {
      const vertex = path[low] as number;
      path[low] = path[high] as number;
      path[high] = vertex;
    }
    return true;
  }
}

/** Every vertex once, path after path. When stopped it still finishes, in linear time. */
export function firstRoute(
  graph: Digraph,
  adjacency: Adjacency,
  wantsCycle: boolean,
  budget: Budget,
): Route {
  const { tails } = adjacency;
  const grower = new Grower(graph, adjacency, budget);
  return indices(tails)
    .sort((a, b) => at(tails, a).length - at(tails, b).length)
    .flatMap((start) => (grower.isTaken[start] ? [] : grower.pathFrom(start, wantsCycle)));
}
