import { uniq } from 'es-toolkit';
import { defineProblem } from '../../../core/define-problem.ts';
import { byPosition, type Graph } from '../../../core/graph.ts';
import { at, indices, positionsIn, range } from '../../../core/lists.ts';
import type { Problem } from '../../../core/problem.ts';
import { withNotes } from '../../../display/figure.ts';
import { graphFigure } from '../../../display/figures.ts';
import { factorial, partitions, permutations } from '../../../generators/candidates.ts';
import { entryFault, isBelow, lengthFault } from '../../parts/list-faults.ts';
import { greedyClique, greedyColoring } from './greedy.ts';
import { onGraphs } from './services.ts';

/** A color for each entry of `vertices`. */
export type Coloring = readonly number[];

/** For the poor colorings that a back map must take too. */
const SPARE_COLORS = 2;

/** With the colors 0 … k − 1, all in use. Renamed ones count, as a map may lean on their names. */
function* colorings({ vertices }: Graph): Generator<Coloring> {
  for (const classes of partitions(indices(vertices))) {
    for (const ordered of permutations(classes)) {
      yield indices(vertices).map((vertex) => ordered.findIndex((each) => each.includes(vertex)));
    }
  }
}

export const coloring: Problem<Graph, Coloring> = defineProblem<Graph, Coloring>({
  ...onGraphs,
  id: 'coloring',
  title: 'Graph Coloring',
  goal: 'minimise',
  valueName: 'colors',
  candidates: colorings,
  solutionCount: ({ instance }) => factorial(instance.vertices.length),
  canonical: (_graph, colors) => colors.map(positionsIn(uniq(colors).sort((a, b) => a - b))),
  feasible({ vertices, edges }, colors) {
    const fault =
      entryFault(
        colors,
        isBelow(Number.MAX_SAFE_INTEGER),
        'color, which is a whole number from 0',
      ) ?? lengthFault(colors, vertices.length, 'vertices');
    if (fault !== undefined) return fault;
    const positionOf = positionsIn(vertices);
    const clash = edges.find(([u, v]) => colors[positionOf(u)] === colors[positionOf(v)]);
    return clash === undefined || `${clash[0]} and ${clash[1]} are adjacent, and have one color`;
  },
  value: (_graph, colors) => new Set(colors).size,
  draw(graph, colors) {
    if (colors === undefined) return graphFigure(graph);
    const { vertices, edges } = byPosition(graph);
    const label = (vertex: number): string => `${graph.vertices[vertex]}: ${colors[vertex]}`;
    const figure = graphFigure({
      vertices: vertices.map(label),
      edges: edges.map(([u, v]) => [label(u), label(v)]),
    });
    return withNotes(figure, ['After each vertex stands its color.']);
  },

  constraints(graph, model) {
    const enough = new Set(greedyColoring(graph)).size;
    const palette = range(0, enough + (model.mayBreakSymmetry ? 0 : SPARE_COLORS) - 1);
    const colors = graph.vertices.map(() => model.integer(0, palette.length - 1));
    const used = model.subset(palette);
    for (const color of palette) {
      const takers = colors.map((each) => each.is(color));
      for (const takes of takers) model.clause([takes.not, used.has(color)]);
      model.clause([used.has(color).not, ...takers]);
      if (color > 0) model.clause([used.has(color).not, used.has(color - 1)]);
    }
    for (const edge of byPosition(graph).edges) {
      for (const color of palette) model.clause(edge.map((end) => at(colors, end).is(color).not));
    }
    if (model.mayBreakSymmetry) {
      for (const [color, vertex] of greedyClique(graph).entries())
        model.clause([at(colors, vertex).is(color)]);
    }
    model.objective(used.variables);
    return (read) => colors.map((color) => read(color));
  },
});
