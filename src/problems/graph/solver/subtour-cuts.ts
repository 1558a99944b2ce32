import { at, indices, range } from '../../../core/lists.ts';

/** An arc with its share in a fractional solution. */
export interface Carrying {
  readonly from: number;
  readonly to: number;
  readonly share: number;
}

const NOTHING = 1e-7;
/** A cut that is broken by less is not worth a row. */
const VIOLATION = 1e-3;

interface Residual {
  readonly to: number;
  readonly capacity: number;
  room: number;
  twin?: Residual;
}

/**
 * Sets of vertices that are entered less than one of them, the first, is visited. What a vertex is
 * visited beyond its arcs comes from outside. Each set is a minimum cut between there and that vertex.
 */
export function underfedSets(visits: readonly number[], arcs: readonly Carrying[]): number[][] {
  const outside = visits.length;
  const leaving = range(0, outside).map((): Residual[] => []);
  function join(from: number, to: number, capacity: number): void {
    const forward: Residual = { to, capacity, room: 0 };
    forward.twin = { to: from, capacity: 0, room: 0, twin: forward };
    at(leaving, from).push(forward);
    at(leaving, to).push(forward.twin);
  }
  const unfed = [...visits];
  for (const { from, to, share } of arcs) {
    join(from, to, share);
    unfed[to] = at(unfed, to) - share;
  }
  for (const [vertex, share] of unfed.entries()) if (share > NOTHING) join(outside, vertex, share);
  const residuals = leaving.flat();

  /** Searching backwards from the sink gives the smallest set behind the cut. */
  function cutBefore(sink: number): number[] | undefined {
    for (const each of residuals) each.room = each.capacity;
    for (let lacking = at(visits, sink); lacking > VIOLATION; ) {
      const onward = new Map<number, Residual | undefined>([[sink, undefined]]);
      for (const vertex of onward.keys()) {
        if (onward.has(outside)) break;
        for (const { to, twin } of at(leaving, vertex)) {
          if (twin && twin.room > NOTHING && !onward.has(to)) onward.set(to, twin);
        }
      }
      if (!onward.has(outside)) return [...onward.keys()];
      const path: Residual[] = [];
      for (let step = onward.get(outside); step; step = onward.get(step.to)) path.push(step);
      const pushed = Math.min(...path.map(({ room }) => room));
      for (const step of path) {
        step.room -= pushed;
        if (step.twin) step.twin.room += pushed;
      }
      lacking -= pushed;
    }
    return undefined;
  }

  const sets: number[][] = [];
  const isDone = new Set<number>();
  for (const sink of indices(visits).sort((a, b) => at(visits, b) - at(visits, a))) {
    const set = isDone.has(sink) || at(visits, sink) <= VIOLATION ? undefined : cutBefore(sink);
    for (const vertex of set ?? []) isDone.add(vertex);
    if (set) sets.push(set);
  }
  return sets;
}
