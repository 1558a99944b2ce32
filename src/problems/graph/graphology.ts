import { DirectedGraph } from 'graphology';
import type { AbstractGraph } from 'graphology-types';
import { type Arc, arcsOf, type Digraph, digraph } from '../../core/digraph.ts';
import { at } from '../../core/lists.ts';

/** An undirected edge becomes two arcs; loops and repeats are dropped; isolated nodes stay. */
export function fromGraphology(graph: AbstractGraph): Digraph {
  const vertices = graph.nodes();
  const indexOf = new Map(vertices.map((id, index) => [id, index]));
  const arcs = vertices.flatMap((id, from) =>
    graph.outboundNeighbors(id).map((neighbour): Arc => [from, indexOf.get(neighbour) as number]),
  );
  return digraph(vertices, arcs);
}

export function toGraphology(graph: Digraph): DirectedGraph {
  const result = new DirectedGraph();
  for (const id of graph.vertices) result.addNode(id);
  for (const [from, to] of arcsOf(graph)) {
    result.addEdge(at(graph.vertices, from), at(graph.vertices, to));
  }
  return result;
}
