import { arcsOf, type Digraph } from '../../core/digraph.ts';
import { InputError } from '../../core/errors.ts';
import { idField, itemsField, listField, rowField } from '../../core/fields.ts';
import type { JsonObject } from '../../core/json.ts';
import { at } from '../../core/lists.ts';
import { showId } from '../../core/notation.ts';
import type { Notation } from '../../core/services.ts';
import { ArcList } from '../../formats/graphs/arc-list.ts';
import { idListInvalidity } from '../../formats/id-list.ts';
import { lookupAmong } from '../../formats/json/ids.ts';
import { indexListNotation } from '../parts/index-lists.ts';
import type { Route } from './routes.ts';

const ARC_COLUMNS = ['from', 'to'];

function describeDigraph(graph: Digraph): string {
  const ids = graph.vertices.map(showId);
  const arcs = Array.from(arcsOf(graph), ([from, to]) => `${at(ids, from)}→${at(ids, to)}`);
  return `vertices ${ids.join(', ')}; ${arcs.length > 0 ? `arcs ${arcs.join(', ')}` : 'no arcs'}`;
}

function digraphToJson(graph: Digraph): JsonObject {
  const { vertices } = graph;
  return {
    vertices,
    arcs: Array.from(arcsOf(graph), (arc) => arc.map((end) => at(vertices, end))),
  };
}

function digraphFromJson(fields: JsonObject, notes: string[]): Digraph {
  const vertices = itemsField(fields.vertices, 'vertices', 'ids', idField);
  // The vertices are judged first: a repeated id would otherwise surface as a puzzling arc.
  const repeated = idListInvalidity('vertices', 'vertex', vertices);
  if (repeated !== undefined) throw new InputError(repeated);
  const vertexOf = lookupAmong(vertices, 'vertex', 'vertices');
  const listed =
    fields.arcs === undefined ? [] : listField(fields.arcs, 'arcs', '[from, to] pairs');
  const arcs = new ArcList({ notes });
  for (const [position, item] of listed.entries()) {
    const field = `arcs[${position}]`;
    const [from, to] = rowField(item, field, ARC_COLUMNS);
    arcs.add('arc', vertexOf(from, field), vertexOf(to, field));
  }
  return arcs.build(vertices).graph;
}

export const digraphNotation: Notation<Digraph, Route> = {
  layout: { fields: ['vertices', 'arcs'], read: digraphFromJson, write: digraphToJson },
  describe: describeDigraph,
  ...indexListNotation<Digraph, Route>({
    ids: ({ vertices }) => vertices,
    lookup: ({ vertices }) => lookupAmong(vertices, 'vertex', 'vertices'),
  }),
};
