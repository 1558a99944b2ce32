import { groupBy } from 'es-toolkit';
import { defineProblem } from '../../../core/define-problem.ts';
import { type Graph, neighboursIn } from '../../../core/graph.ts';
import { at, memberOf, without } from '../../../core/lists.ts';
import type { Problem } from '../../../core/problem.ts';
import { greedyColoring } from './greedy.ts';
import { onVertexSets, type Vertices, verticesFault } from './services.ts';

export const clique: Problem<Graph, Vertices> = defineProblem<Graph, Vertices>({
  ...onVertexSets,
  id: 'clique',
  title: 'Clique',
  goal: 'maximise',
  valueName: 'size',
  feasible(graph, chosen) {
    const fault = verticesFault(graph, chosen);
    if (fault !== undefined) return fault;
    const isChosen = memberOf(chosen);
    const inner = graph.edges.filter((edge) => edge.every(isChosen)).length;
    const pairs = (chosen.length * (chosen.length - 1)) / 2;
    return inner === pairs || `only ${inner} of its ${pairs} pairs are adjacent`;
  },
  value: (_graph, chosen) => chosen.length,

  // The complement of a sparse graph is too large to state, so the vertices are grouped by a coloring.
  // A chosen vertex then needs one of its neighbours from each color that the clique has.
  constraints(graph, model) {
    const { vertices } = graph;
    const chosen = model.subset(vertices);
    const neighbours = neighboursIn(graph);
    const colors = greedyColoring(graph);
    const classes = Object.values(groupBy(vertices, (_, position) => at(colors, position)));
    const hits = classes.map((members) => {
      const isHit = model.boolean();
      model.exactly(1, [isHit.not, ...members.map(chosen.has)]);
      const isMember = memberOf(members);
      for (const vertex of without(vertices, members)) {
        const partners = [...neighbours(vertex)].filter(isMember);
        model.clause([chosen.has(vertex).not, isHit.not, ...partners.map(chosen.has)]);
      }
      return isHit;
    });
    model.objective(hits);
    return chosen.decode;
  },
});
