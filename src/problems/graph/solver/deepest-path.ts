import { at } from '../../../core/lists.ts';
import type { Route } from '../routes.ts';
import type { Adjacency } from './cover.ts';

/**
 * The longest branch of a depth-first forest, in linear time. It backs out of dead ends, so in a
 * large sparse graph it is far longer than a greedy path.
 */
export function deepestPath({ order, heads }: Adjacency): Route {
  const parents = new Int32Array(order);
  const depths = new Int32Array(order);
  let deepest = 0;
  for (let root = 0; root < order; root++) {
    const waiting = [{ vertex: root, parent: root }];
    for (let next = waiting.pop(); next !== undefined; next = waiting.pop()) {
      const { vertex, parent } = next;
      if (at(depths, vertex) > 0) continue;
      parents[vertex] = parent;
      depths[vertex] = at(depths, parent) + 1;
      if (at(depths, vertex) > at(depths, deepest)) deepest = vertex;
      for (const head of at(heads, vertex)) waiting.push({ vertex: head, parent: vertex });
    }
  }
  const path = [deepest];
  for (let vertex = deepest; at(depths, vertex) > 1; path.push(vertex))
    vertex = at(parents, vertex);
  return path.reverse();
}
