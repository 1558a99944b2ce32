import { DirectedGraph, UndirectedGraph } from 'graphology';
import type { AbstractGraph } from 'graphology-types';
import { type Arc, arcsOf, type Digraph, digraph } from '../core/digraph.ts';
import { type Graph, named, undirected } from '../core/graph.ts';
import { positionsIn } from '../core/lists.ts';

/**
 * The directed graph of a graphology graph. An undirected edge becomes two arcs. Loops, repeats and
 * attributes are dropped.
 *
 * @param graph - Any graphology graph.
 * @example
 * const { value } = await solve(problems.longestPath, digraphFromGraphology(network));
 */
export function digraphFromGraphology(graph: AbstractGraph): Digraph {
  const vertices = graph.nodes();
  const positionOf = positionsIn(vertices);
  const arcs = vertices.flatMap((id, from) =>
    graph.outboundNeighbors(id).map((neighbour): Arc => [from, positionOf(neighbour)]),
  );
  return digraph(vertices, arcs);
}

/**
 * The simple undirected graph of a graphology graph. Directions, loops, repeats and attributes are
 * dropped. If every node's key is a whole number, that is its vertex. Otherwise the vertex is its
 * position in `graph.nodes()`.
 *
 * @param graph - Any graphology graph.
 * @example
 * const { value } = await solve(problems.clique, fromGraphology(karateClub(UndirectedGraph)));
 */
export function fromGraphology(graph: AbstractGraph): Graph {
  const numbered = undirected(digraphFromGraphology(graph));
  const areNumbers = graph.everyNode((id) => Number.isSafeInteger(+id) && String(+id) === id);
  return areNumbers ? named(numbered, graph.nodes().map(Number)) : numbered;
}

/**
 * A graph for graphology and its algorithms, with the vertices as the keys of its nodes.
 *
 * @param graph - A `Graph` gives an undirected graph, and a `Digraph` a directed one.
 * @example
 * const degree = toGraphology(graph).degree(0);
 */
export function toGraphology(graph: Graph | Digraph): AbstractGraph {
  const result = 'edges' in graph ? new UndirectedGraph() : new DirectedGraph();
  for (const vertex of graph.vertices) result.addNode(vertex);
  if ('edges' in graph) for (const [u, v] of graph.edges) result.addEdge(u, v);
  else
    for (const [from, to] of arcsOf(graph))
      result.addEdge(graph.vertices[from], graph.vertices[to]);
  return result;
}
