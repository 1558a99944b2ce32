import { arcsOf, type Digraph, hasArc } from '../../core/digraph.ts';
import { InputError } from '../../core/errors.ts';
import { LIMITS } from '../../core/limits.ts';
import { repeat } from '../../core/lists.ts';

/** Shared by all vertices without arcs: a small file can ask for two million of them. */
const NO_SUCCESSORS: ReadonlySet<number> = new Set();

export function tooManyArcs(): InputError {
  return new InputError(`there are over ${LIMITS.arcs} arcs; use a smaller graph`);
}

/** The successors of a graph that is being built. */
export class AdjacencyBuilder {
  private readonly rows: (Set<number> | undefined)[];
  private arcs = 0;

  constructor(order: number) {
    this.rows = repeat(undefined, order);
  }

  /** False when the arc was there already. */
  add(from: number, to: number): boolean {
    const row = this.rows[from] ?? new Set();
    if (row.has(to)) return false;
    if (++this.arcs > LIMITS.arcs) throw tooManyArcs();
    this.rows[from] = row.add(to);
    return true;
  }

  successors(): Digraph['successors'] {
    return this.rows.map((row) => row ?? NO_SUCCESSORS);
  }
}

export function isSymmetric(graph: Digraph): boolean {
  for (const [from, to] of arcsOf(graph)) if (!hasArc(graph, to, from)) return false;
  return true;
}
