import { arcsOf, type Digraph, hasArc } from '../../core/digraph.ts';
import { at, consecutivePairs, range } from '../../core/lists.ts';
import type { Figure } from '../../core/services.ts';
import { barColumn, drawnTable, textColumn } from '../../display/columns.ts';
import { withNotes } from '../../display/figure.ts';
import { adjacencyGrid } from '../../display/figures.ts';
import { formatCount } from '../../display/layout.ts';
import { isTangled, type Link, network } from '../../display/network.ts';
import { legsOf, type Route } from './routes.ts';

/** A graph with a path or, when `closed`, a tour. An empty `route` marks nothing. */
export function routeFigure(graph: Digraph, route: Route, closed: boolean): Figure {
  const legs = closed ? legsOf(route) : consecutivePairs(route);
  const used = new Set(legs.map((leg) => leg.join()));
  const name = closed ? 'tour' : 'path';
  const arcs = Array.from(
    arcsOf(graph),
    ([from, to]): Link => ({ from, to, chosen: used.has(`${from},${to}`) }),
  );
  const heavyLegs = legs
    .filter(([from, to]) => !hasArc(graph, from, to))
    .map(([from, to]): Link => ({ from, to, label: '2', chosen: true, extra: true, dashed: true }));
  if (isTangled(graph.vertices.length, arcs.length)) {
    return withNotes(adjacencyGrid(graph.vertices, [...arcs, ...heavyLegs]), [
      `Dot: an arc${closed ? ' of weight 1' : ''} from the row to the column.`,
      route.length > 0 && `Framed: the ${name}.`,
    ]);
  }
  return withNotes(network(graph.vertices, [...arcs, ...heavyLegs], route, 'The graph.'), [
    closed && 'Arc: weight 1. Any other pair: weight 2.',
    route.length > 0 && `Thick: the ${name}.`,
  ]);
}

/** How many vertices have 0, 1, 2–3, 4–7, … arcs out. */
export function degreeFigure({ successors }: Digraph): Figure {
  const counts = new Map<number, number>();
  for (const { size } of successors) {
    const band = 32 - Math.clz32(size);
    counts.set(band, (counts.get(band) ?? 0) + 1);
  }
  const bands = range(Math.min(...counts.keys()), Math.max(...counts.keys()));
  const names = bands.map((band) => (band < 2 ? `${band}` : `${2 ** (band - 1)}–${2 ** band - 1}`));
  const tallies = bands.map((band) => counts.get(band) ?? 0);
  const shares = tallies.map((count) => count / successors.length);
  return drawnTable(
    [textColumn('arcs out', names), barColumn('vertices', tallies.map(formatCount), shares)],
    bands.length,
    `Vertices by their number of arcs out: ${names.map((name, row) => `${at(tallies, row)} with ${name}`).join(', ')}.`,
  );
}
