import { defineProblem } from '../../../core/define-problem.ts';
import type { Graph } from '../../../core/graph.ts';
import { at } from '../../../core/lists.ts';
import type { Problem } from '../../../core/problem.ts';
import { legsOf } from '../routes.ts';
import { chooseTwoEdgesAtEachVertex, onVertexOrders } from './hamiltonian.ts';
import type { Vertices } from './services.ts';

const orders = onVertexOrders(legsOf);

export const hamiltonianCycle: Problem<Graph, Vertices> = defineProblem<Graph, Vertices>({
  ...orders,
  id: 'hamiltonian-cycle',
  title: 'Hamiltonian Cycle',
  feasible: (graph, order) =>
    graph.vertices.length < 3 ? 'a cycle needs three vertices' : orders.feasible(graph, order),

  constraints(graph, model) {
    const { vertices } = graph;
    const walk = chooseTwoEdgesAtEachVertex(model, graph);
    if (vertices.length === 0) model.clause([]);
    if (model.mayBreakSymmetry) return (read) => walk(read, at(vertices, 0));
    const [start, isTurned] = [model.integer(0, vertices.length - 1), model.boolean()];
    return (read) => walk(read, at(vertices, read(start)), read(isTurned));
  },
});
