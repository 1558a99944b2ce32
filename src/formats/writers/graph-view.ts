import { arcsOf, type Digraph, digraph } from '../../core/digraph.ts';
import { counted, InputError } from '../../core/errors.ts';
import type { Exact } from '../../core/exact.ts';
import { at } from '../../core/lists.ts';
import type { Posed } from '../../core/problem.ts';
import type { GraphView } from '../../core/services.ts';
import { type Decimal, decimalOf, SIGNIFICANT_DIGITS } from './decimal.ts';
import { otherFormats } from './writer.ts';

/** A graph with its weights, if it has any, as decimals. */
export interface DecimalGraph {
  readonly graph: Digraph;
  weightOf?(from: number, to: number): string;
}

type FileKind = 'graph' | 'tsplib';

function viewOf(
  { problem, instance }: Posed,
  notes: string[],
  kind: FileKind = 'graph',
): GraphView {
  const { id, toGraph, fromGraph, defaultFor = [] } = problem;
  if (toGraph === undefined) {
    throw new InputError(`an instance of ${id} is no graph; write it as ${otherFormats(problem)}`);
  }
  if (fromGraph && !defaultFor.includes(kind)) {
    notes.push(`the file does not say that it poses ${id}; read it with --as ${id}`);
  }
  return toGraph(instance, notes);
}

export function weightedGraph(posed: Posed, notes: string[]): DecimalGraph {
  const { graph, weights } = viewOf(posed, notes);
  if (weights === undefined) return { graph };
  const decimals = new Map<Exact, Decimal>();
  const decimalAt = (from: number, to: number): Decimal => {
    const weight = weights.of(from, to);
    const decimal = decimals.get(weight) ?? decimalOf(weight);
    decimals.set(weight, decimal);
    return decimal;
  };
  let rounded = 0;
  for (const [from, to] of arcsOf(graph)) if (!decimalAt(from, to).isExact) rounded++;
  if (rounded > 0) {
    notes.push(
      `exact fractions are lost: ${weights.name} is rounded to ${SIGNIFICANT_DIGITS} digits on ${counted(rounded, 'arc')}`,
    );
  }
  return { graph, weightOf: (from, to) => decimalAt(from, to).text };
}

interface Numbered {
  readonly graph: Digraph;
  readonly ids?: readonly string[];
}

/** For a format that numbers its vertices from `first`. Ids that are those numbers are kept. */
export function numberedGraph(
  posed: Posed,
  first: number,
  notes: string[],
  kind?: FileKind,
): Numbered {
  const { graph, weights } = viewOf(posed, notes, kind);
  const { vertices } = graph;
  if (weights) notes.push(`the values of ${weights.name} are lost; graphml keeps them`);
  const places = vertices.map((id) => (/^(0|[1-9]\d*)$/.test(id) ? Number(id) - first : -1));
  if (places.some((place) => place < 0 || place >= vertices.length)) {
    notes.push(
      `the ids are lost: vertices are numbered from ${first} in their order, which --json lists`,
    );
    return { graph, ids: vertices };
  }
  if (places.every((place, vertex) => place === vertex)) return { graph };
  const arcs = Array.from(
    arcsOf(graph),
    ([from, to]) => [at(places, from), at(places, to)] as const,
  );
  return {
    graph: digraph(
      vertices.toSorted((left, right) => Number(left) - Number(right)),
      arcs,
    ),
  };
}
