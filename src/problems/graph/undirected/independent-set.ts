import { defineProblem } from '../../../core/define-problem.ts';
import { type Graph, neighboursIn } from '../../../core/graph.ts';
import { memberOf } from '../../../core/lists.ts';
import type { Problem } from '../../../core/problem.ts';
import { onVertexSets, type Vertices, verticesFault } from './services.ts';
import { chooseWithoutClash } from './stable-sets.ts';

export const independentSet: Problem<Graph, Vertices> = defineProblem<Graph, Vertices>({
  ...onVertexSets,
  id: 'independent-set',
  title: 'Independent Set',
  goal: 'maximise',
  valueName: 'size',
  feasible(graph, chosen) {
    const fault = verticesFault(graph, chosen);
    if (fault !== undefined) return fault;
    const isChosen = memberOf(chosen);
    const inner = graph.edges.find((edge) => edge.every(isChosen));
    return inner === undefined || `${inner[0]} and ${inner[1]} are adjacent`;
  },
  value: (_graph, chosen) => chosen.length,

  constraints(graph, model) {
    const chosen = model.subset(graph.vertices);
    model.objective(chooseWithoutClash(model, graph.vertices, neighboursIn(graph), chosen.has));
    return chosen.decode;
  },
});
