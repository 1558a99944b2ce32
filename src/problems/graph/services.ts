import { type Digraph, digraphSize } from '../../core/digraph.ts';
import type { Figure, GraphView } from '../../core/services.ts';
import { degreeFigure } from './figure.ts';
import { digraphNotation } from './json.ts';

/** What every problem on directed graphs has in common. */
export const onDigraphs = {
  ...digraphNotation,
  size: digraphSize,
  fromGraph: (graph: Digraph): Digraph => graph,
  toGraph: (graph: Digraph): GraphView => ({ graph }),
  maxDrawn: { vertices: 40 },
  summary: (graph: Digraph): { figure: Figure } => ({ figure: degreeFigure(graph) }),
};
