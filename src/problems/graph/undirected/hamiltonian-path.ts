import { defineProblem } from '../../../core/define-problem.ts';
import type { Graph } from '../../../core/graph.ts';
import { at, consecutivePairs } from '../../../core/lists.ts';
import type { Problem } from '../../../core/problem.ts';
import { chooseTwoEdgesAtEachVertex, onVertexOrders } from './hamiltonian.ts';
import type { Vertices } from './services.ts';

export const hamiltonianPath: Problem<Graph, Vertices> = defineProblem<Graph, Vertices>({
  ...onVertexOrders(consecutivePairs),
  id: 'hamiltonian-path',
  title: 'Hamiltonian Path',

  constraints(graph, model) {
    if (graph.vertices.length <= 1) return () => graph.vertices;
    const ends = model.subset(graph.vertices);
    model.exactly(2, ends.variables);
    const walk = chooseTwoEdgesAtEachVertex(model, graph, (vertex) => [ends.has(vertex)]);
    const start = model.integer(0, 1);
    return (read) => walk(read, at(ends.decode(read), read(start)));
  },
});
