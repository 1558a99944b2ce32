import type { Adjacency } from './cover.ts';

export const NONE = -1;

/** What a search has yet to do, and the part of the graph that is left for it. */
export interface Remainder {
  readonly adjacency: Adjacency;
  readonly isFree: Uint8Array;
  /** The last vertex of the path in hand; NONE before the first. */
  end: number;
  /** The vertex to which a cycle must return; NONE for paths. */
  home: number;
  /** Free vertices that must still be covered, and those that may be left out. */
  needed: number;
  spare: number;
  /** Paths that may still be started. */
  starts: number;
}

export function canLeave(rest: Remainder, vertex: number): boolean {
  return rest.isFree[vertex] === 1 || vertex === rest.end;
}

export function canEnter(rest: Remainder, vertex: number): boolean {
  return rest.isFree[vertex] === 1 || vertex === rest.home;
}

/** How many sides of a free vertex no arc can serve: 0, 1 or 2. One neighbour serves one side. */
function looseSides(rest: Remainder, vertex: number): number {
  let [before, ways] = [NONE, 0];
  for (const tail of rest.adjacency.tails[vertex] as readonly number[]) {
    if (!canLeave(rest, tail)) continue;
    before = tail;
    if (++ways === 2) break;
  }
  let loose = ways === 0 ? 2 : 1;
  for (const head of rest.adjacency.heads[vertex] as readonly number[]) {
    if (!canEnter(rest, head)) continue;
    if (ways === 2 || (ways === 1 && head !== before)) return 0;
    loose = 1;
  }
  return loose;
}

/** A covered vertex with a loose side is an end of its path, and paths have only so many ends. */
export function hasEnoughEnds(rest: Remainder): boolean {
  // In a cycle of two vertices, one neighbour does serve both sides.
  if (rest.adjacency.order === 2) return true;
  let [ones, twos] = [0, 0];
  for (let vertex = 0; vertex < rest.adjacency.order; vertex++) {
    const loose = rest.isFree[vertex] ? looseSides(rest, vertex) : 0;
    if (loose === 1) ones++;
    if (loose === 2) twos++;
  }
  const leftOut = Math.min(rest.spare, twos) + Math.min(rest.spare, ones + twos);
  const openEnd = rest.end !== NONE && rest.home === NONE ? 1 : 0;
  return ones + 2 * twos - leftOut <= 2 * rest.starts + openEnd;
}

/** Clears the marks that can be reached from `origin`, and counts them. */
function flood(directions: Adjacency['heads'][], unseen: number[], origin: number): number {
  const queue = [origin];
  unseen[origin] = 0;
  for (const vertex of queue) {
    for (const lists of directions) {
      for (const neighbour of lists[vertex] as readonly number[]) {
        if (unseen[neighbour]) queue.push(neighbour);
        unseen[neighbour] = 0;
      }
    }
  }
  return queue.length;
}

/** The last path goes only where arcs lead, and every other stays within one component. */
export function reachesEnough(rest: Remainder): boolean {
  const { heads, tails } = rest.adjacency;
  const directions = rest.starts > 0 ? [heads, tails] : [heads];
  const unseen: number[] = [];
  for (let vertex = 0; vertex < rest.isFree.length; vertex++)
    unseen.push(rest.isFree[vertex] as number);
  const nearby = rest.end === NONE ? 0 : flood(directions, unseen, rest.end) - 1;
  if (nearby >= rest.needed || rest.starts === 0) return nearby >= rest.needed;
  const components: number[] = [];
  for (let vertex = 0; vertex < unseen.length; vertex++) {
    if (unseen[vertex]) components.push(flood(directions, unseen, vertex));
  }
  const largest = components.sort((a, b) => b - a).slice(0, rest.starts);
  return largest.reduce((total, size) => total + size, nearby) >= rest.needed;
}
