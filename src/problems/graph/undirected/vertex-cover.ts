import { defineProblem } from '../../../core/define-problem.ts';
import { type Graph, neighboursIn } from '../../../core/graph.ts';
import { memberOf } from '../../../core/lists.ts';
import type { Problem } from '../../../core/problem.ts';
import { onVertexSets, type Vertices, verticesFault } from './services.ts';
import { chooseWithoutClash } from './stable-sets.ts';

export const vertexCover: Problem<Graph, Vertices> = defineProblem<Graph, Vertices>({
  ...onVertexSets,
  id: 'vertex-cover',
  title: 'Vertex Cover',
  goal: 'minimise',
  valueName: 'size',
  feasible(graph, cover) {
    const fault = verticesFault(graph, cover);
    if (fault !== undefined) return fault;
    const isChosen = memberOf(cover);
    const bare = graph.edges.find((edge) => !edge.some(isChosen));
    return bare === undefined || `the edge ${bare[0]}–${bare[1]} is not covered`;
  },
  value: (_graph, cover) => cover.length,

  constraints(graph, model) {
    const cover = model.subset(graph.vertices);
    const leftOut = chooseWithoutClash(
      model,
      graph.vertices,
      neighboursIn(graph),
      (v) => cover.has(v).not,
    );
    model.objective(
      leftOut.map((each) => [-1, each]),
      graph.vertices.length,
    );
    return cover.decode;
  },
});
