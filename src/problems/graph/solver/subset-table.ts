import type { Budget } from '../../../core/budget.ts';
import type { Digraph } from '../../../core/digraph.ts';
import type { Route } from '../routes.ts';

function lowestVertex(set: number): number {
  return 31 - Math.clz32(set & -set);
}

function sizeOf(set: number): number {
  let size = 0;
  for (let rest = set; rest !== 0; rest &= rest - 1) size++;
  return size;
}

/**
 * Held and Karp's table for weights of two kinds. A set of vertices is a bit mask, and a break is a
 * step that follows no arc. For each set it holds the fewest breaks in any order of the set, and
 * the vertices that can end such an order. Orders with more breaks need no entry: a better last
 * vertex saves one break at most.
 */
interface Table {
  readonly predecessors: readonly number[];
  readonly breaks: readonly number[];
  readonly ends: readonly number[];
}

/** Orders of the first `count` vertices, which follow one of `origins` or begin with a break. */
function fill(graph: Digraph, count: number, origins: number, budget: Budget): Table | undefined {
  const predecessors = graph.vertices.map(() => 0);
  for (const [from, heads] of graph.successors.entries()) {
    for (const to of heads) predecessors[to] = (predecessors[to] as number) | (1 << from);
  }
  const breaks = new Array<number>(1 << count);
  const ends = new Array<number>(1 << count);
  breaks[0] = 0;
  ends[0] = origins;
  for (let set = 1; set < 1 << count; set++) {
    if (budget.visit(count)) return undefined;
    let fewest = count + 1;
    let bestEnds = 0;
    for (let rest = set; rest !== 0; rest &= rest - 1) {
      const last = rest & -rest;
      const joins = (ends[set ^ last] as number) & (predecessors[lowestVertex(last)] as number);
      const needed = (breaks[set ^ last] as number) + (joins === 0 ? 1 : 0);
      if (needed < fewest) bestEnds = 0;
      if (needed <= fewest) {
        fewest = needed;
        bestEnds |= last;
      }
    }
    breaks[set] = fewest;
    ends[set] = bestEnds;
  }
  return { predecessors, breaks, ends };
}

/** A best order of `set`, which ends in one of `wanted` if a best order can. */
function bestOrder({ predecessors, ends }: Table, set: number, wanted: number): number[] {
  const order: number[] = [];
  for (let rest = set, joining = wanted; rest !== 0; ) {
    const last = lowestVertex((ends[rest] as number) & joining || (ends[rest] as number));
    order.push(last);
    rest ^= 1 << last;
    joining = predecessors[last] as number;
  }
  return order.reverse();
}

/** A cheapest tour; nothing when stopped. */
export function tourBySubsets(graph: Digraph, budget: Budget): Route | undefined {
  const home = graph.vertices.length - 1;
  const table = fill(graph, home, 1 << home, budget);
  return table && [home, ...bestOrder(table, (1 << home) - 1, table.predecessors[home] as number)];
}

/** The most vertices that a number of disjoint paths cover, path after path; nothing when stopped. */
export function coversBySubsets(
  graph: Digraph,
  budget: Budget,
): ((paths: number) => Route) | undefined {
  const table = fill(graph, graph.vertices.length, 0, budget);
  if (table === undefined) return undefined;
  return (paths) => {
    let [largest, size] = [0, 0];
    for (let set = table.breaks.length - 1; set > 0 && size < graph.vertices.length; set--) {
      if ((table.breaks[set] as number) <= paths && sizeOf(set) > size) {
        largest = set;
        size = sizeOf(set);
      }
    }
    return bestOrder(table, largest, 0);
  };
}
