import { forceCollide, forceLink, forceSimulation, type SimulationNodeDatum } from 'd3-force';
import { at, indices, repeat } from '../core/lists.ts';
import type { Point } from './figure.ts';

const LARGEST_RING = 7;
const TICKS = 400;

interface Ends {
  readonly from: number;
  readonly to: number;
}

/** Clockwise. It ignores the arcs, so both sides of a reduction put a vertex in the same place. */
function onRing(widths: readonly number[]): Point[] {
  const count = widths.length;
  const radius = count === 1 ? 0 : Math.max(64, Math.min(100, count * 18), count * 8);
  const stretch = Math.max(radius * 1.2, Math.max(...widths) * (count > 4 ? 1 : 0.7) + 20);
  const start = count % 2 === 0 ? -Math.PI / count : 0;
  return widths.map((_, node) => {
    const angle = start + (2 * Math.PI * node) / count;
    return { x: stretch * Math.sin(angle), y: -radius * Math.cos(angle) };
  });
}

/** The number of arcs between any two nodes, whichever way they point. Separate parts get a fair gap. */
function hops(count: number, arcs: readonly Ends[]): number[][] {
  const table = Array.from({ length: count }, () => repeat(Number.POSITIVE_INFINITY, count));
  for (const { from, to } of arcs) {
    at(table, from)[to] = 1;
    at(table, to)[from] = 1;
  }
  for (const [middle, onward] of table.entries()) {
    for (const row of table) {
      for (const to of indices(row))
        row[to] = Math.min(at(row, to), at(row, middle) + at(onward, to));
    }
  }
  const apart = Math.max(...table.flat().filter(Number.isFinite)) / 2 + 2;
  return table.map((row) => row.map((length) => (Number.isFinite(length) ? length : apart)));
}

/** A spring for every pair, as long as the way between them. d3 is seeded: one graph, one picture. */
function bySprings(widths: readonly number[], arcs: readonly Ends[]): Point[] {
  const nodes = widths.map((): SimulationNodeDatum => ({}));
  const unit = Math.max(...widths) / 2 + 50;
  const springs = hops(widths.length, arcs).flatMap((row, source) =>
    row.slice(0, source).map((length, target) => ({ source, target, length })),
  );
  const pull = forceLink(springs)
    .distance(({ length }) => length * unit)
    .strength(({ length }) => Math.min(1, 12 / widths.length) / length);
  forceSimulation(nodes)
    .force('springs', pull)
    .force(
      'room',
      forceCollide((_, node) => at(widths, node) / 2 + 14),
    )
    .stop()
    .tick(TICKS);
  return nodes.map(({ x = 0, y = 0 }) => ({ x, y }));
}

/** The centres of nodes with these widths, around (0, 0). */
export function placed(widths: readonly number[], arcs: readonly Ends[]): Point[] {
  const isRing = widths.length <= LARGEST_RING || arcs.length === 0;
  return isRing ? onRing(widths) : bySprings(widths, arcs);
}
