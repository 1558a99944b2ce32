import { defineProblem } from '../../../core/define-problem.ts';
import type { Edge, Graph } from '../../../core/graph.ts';
import { memberOf } from '../../../core/lists.ts';
import type { Problem } from '../../../core/problem.ts';
import { graphFigure } from '../../../display/figures.ts';
import { onVertexSets, type Vertices, verticesFault } from './services.ts';

function cutEdges({ edges }: Graph, side: Vertices): Edge[] {
  const isInside = memberOf(side);
  return edges.filter(([u, v]) => isInside(u) !== isInside(v));
}

export const maxCut: Problem<Graph, Vertices> = defineProblem<Graph, Vertices>({
  ...onVertexSets,
  id: 'max-cut',
  title: 'Max Cut',
  goal: 'maximise',
  valueName: 'edges cut',
  feasible: (graph, side) => verticesFault(graph, side) ?? true,
  value: (graph, side) => cutEdges(graph, side).length,
  draw: (graph, side = []) => graphFigure(graph, { vertices: side, edges: cutEdges(graph, side) }),

  constraints({ vertices, edges }, model) {
    const side = model.subset(vertices);
    const cuts = edges.map((edge) => {
      const isCut = model.boolean();
      model.clause([isCut.not, ...edge.map(side.has)]);
      model.clause([isCut.not, ...edge.map((end) => side.has(end).not)]);
      return isCut;
    });
    if (model.mayBreakSymmetry) model.atMost(0, side.variables.slice(0, 1));
    model.objective(cuts);
    return side.decode;
  },
});
