import { at } from '../core/lists.ts';
import { type Markup, markup } from '../core/markup.ts';
import type { Figure } from '../core/services.ts';
import { box, label, type Point, widestLabel } from './figure.ts';
import { placed } from './placement.ts';

export interface Link {
  readonly from: number;
  readonly to: number;
  readonly label?: string | undefined;
  /** Part of the solution. */
  readonly chosen?: boolean;
  /** Drawn only because the solution uses it, so it has no say in the layout. */
  readonly extra?: boolean;
  readonly dashed?: boolean;
  readonly undirected?: boolean;
}

interface Node extends Point {
  readonly width: number;
}

const NODE_HEIGHT = 26;
const MARGIN = 12;
const BEND = 26;
const HEAD = 9;
const LABEL_AT = 0.29;

export function between(from: Point, to: Point, share: number): Point {
  return { x: from.x + (to.x - from.x) * share, y: from.y + (to.y - from.y) * share };
}

function direction(from: Point, to: Point): Point {
  const length = Math.hypot(to.x - from.x, to.y - from.y) || 1;
  return { x: (to.x - from.x) / length, y: (to.y - from.y) / length };
}

/** Where a line from the node's centre to `toward` is just clear of its box. */
function rim(node: Node, toward: Point): Point {
  const { x, y } = direction(node, toward);
  const reach = Math.min((node.width / 2 + 2) / Math.abs(x), (NODE_HEIGHT / 2 + 2) / Math.abs(y));
  return { x: node.x + x * reach, y: node.y + y * reach };
}

export function arrowHead(from: Point, tip: Point, classes: string): Markup {
  const { x, y } = direction(from, tip);
  const base = { x: tip.x - x * HEAD, y: tip.y - y * HEAD };
  return markup`<polygon points="${tip.x},${tip.y} ${base.x - y * 4},${base.y + x * 4} ${base.x + y * 4},${base.y - x * 4}" class="head ${classes}"/>`;
}

/** A number on a line, with the line cleared behind it. */
export function tag(place: Point, content: string, classes = ''): Markup {
  const width = widestLabel([content]) + 2;
  const corner = { x: place.x - width / 2, y: place.y - 8 };
  return markup`${box(corner, width, 16, 'paper')}${label(place, content, `middle ${classes}`)}`;
}

/** Labels stand off the middle, where the diagonals of a ring cross. */
function arc(link: Link, nodes: readonly Node[], isBent: boolean): [Markup, Markup | false] {
  const [from, to] = [at(nodes, link.from), at(nodes, link.to)];
  const [middle, along, bend] = [between(from, to, 0.5), direction(from, to), isBent ? BEND : 0];
  const control = { x: middle.x + along.y * bend, y: middle.y - along.x * bend };
  const [start, tip] = [rim(from, control), rim(to, control)];
  const last = direction(control, tip);
  const end = link.undirected
    ? tip
    : { x: tip.x - last.x * (HEAD - 2), y: tip.y - last.y * (HEAD - 2) };
  const chosen = link.chosen ? 'chosen' : '';
  const place = between(
    between(start, control, LABEL_AT),
    between(control, tip, LABEL_AT),
    LABEL_AT,
  );
  return [
    markup`<path d="M${start.x} ${start.y}Q${control.x} ${control.y} ${end.x} ${end.y}" class="arc ${chosen} ${link.dashed && 'dashed'}"/>${!link.undirected && arrowHead(control, tip, chosen)}`,
    link.label !== undefined && tag(place, link.label, link.chosen ? 'strong' : 'note'),
  ];
}

function nodesFor(ids: readonly string[], links: readonly Link[]): Node[] {
  const widths = ids.map((id) => Math.max(NODE_HEIGHT, widestLabel([id]) + 14));
  const lasting = links.filter((link) => !link.extra);
  const nodes = placed(widths, lasting).map((place, node) => ({
    ...place,
    width: at(widths, node),
  }));
  const left = Math.min(...nodes.map(({ x, width }) => x - width / 2)) - MARGIN;
  const top = Math.min(...nodes.map(({ y }) => y)) - NODE_HEIGHT / 2 - MARGIN;
  return nodes.map((node) => ({ ...node, x: node.x - left, y: node.y - top }));
}

/** So many arcs make a hairball, and a matrix reads better. */
export function isTangled(nodes: number, arcs: number): boolean {
  return arcs > Math.max(24, 4 * nodes);
}

/** A graph. What is chosen is drawn heavier, and not only in another color. */
export function network(
  ids: readonly string[],
  links: readonly Link[],
  chosenNodes: readonly (number | null)[],
  description: string,
): Figure {
  const nodes = nodesFor(ids, links);
  const byEnds = new Map(links.map((link) => [`${link.from},${link.to}`, link]));
  // Two opposite arcs share one line, unless a number or the solution must tell them apart.
  const isBent = ({ from, to, label: own }: Link): boolean => {
    const twin = byEnds.get(`${to},${from}`);
    return twin !== undefined && (twin.chosen === true || (own ?? twin.label) !== undefined);
  };
  const arcs = links
    .toSorted((a, b) => Number(a.chosen ?? false) - Number(b.chosen ?? false))
    .map((link) => arc(link, nodes, isBent(link)));
  const boxes = nodes.map((node, index) => {
    const corner = { x: node.x - node.width / 2, y: node.y - NODE_HEIGHT / 2 };
    const classes = chosenNodes.includes(index) ? 'node chosen' : 'node';
    return [box(corner, node.width, NODE_HEIGHT, classes), label(node, at(ids, index), 'middle')];
  });
  return {
    width: Math.max(...nodes.map(({ x, width }) => x + width / 2)) + MARGIN,
    height: Math.max(...nodes.map(({ y }) => y)) + NODE_HEIGHT / 2 + MARGIN,
    description,
    body: [arcs.map(([curve]) => curve), arcs.map(([, number]) => number), boxes],
  };
}
