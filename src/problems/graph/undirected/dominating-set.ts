import { defineProblem } from '../../../core/define-problem.ts';
import { type Graph, neighboursIn } from '../../../core/graph.ts';
import { memberOf, without } from '../../../core/lists.ts';
import type { Problem } from '../../../core/problem.ts';
import { onVertexSets, type Vertices, verticesFault } from './services.ts';

export const dominatingSet: Problem<Graph, Vertices> = defineProblem<Graph, Vertices>({
  ...onVertexSets,
  id: 'dominating-set',
  title: 'Dominating Set',
  goal: 'minimise',
  valueName: 'size',
  feasible(graph, chosen) {
    const fault = verticesFault(graph, chosen);
    if (fault !== undefined) return fault;
    const isChosen = memberOf(chosen);
    const reached = [...chosen];
    for (const edge of graph.edges) if (edge.some(isChosen)) reached.push(edge[0], edge[1]);
    const [far] = without(graph.vertices, reached);
    return far === undefined || `neither ${far} nor a neighbour of it is chosen`;
  },
  value: (_graph, chosen) => chosen.length,

  constraints(graph, model) {
    const chosen = model.subset(graph.vertices);
    const neighbours = neighboursIn(graph);
    for (const vertex of graph.vertices)
      model.clause([vertex, ...neighbours(vertex)].map(chosen.has));
    model.objective(chosen.variables);
    return chosen.decode;
  },
});
