import { arcsOf, digraphSize } from '../../core/digraph.ts';
import { InputError, quote } from '../../core/errors.ts';
import { at } from '../../core/lists.ts';
import { type DecimalGraph, weightedGraph } from './graph-view.ts';
import type { Writer } from './writer.ts';

const XML_DECLARATION = '<?xml version="1.0" encoding="UTF-8"?>';
/** XML 1.0 has no way to write these, and Graphviz passes its ids on to SVG. */
const UNWRITABLE = /[^\t\n\r\x20-\uD7FF\uE000-\uFFFD\u{10000}-\u{10FFFF}]/u;

/** White space is escaped too: a parser would turn it into plain spaces. */
function xmlQuoted(id: string): string {
  return `"${id.replace(/[&<>"\t\n\r]/g, (character) => `&#${character.charCodeAt(0)};`)}"`;
}

function* graphmlLines({ graph, weightOf }: DecimalGraph): Generator<string> {
  const ids = graph.vertices.map(xmlQuoted);
  yield* [XML_DECLARATION, '<graphml xmlns="http://graphml.graphdrawing.org/xmlns">'];
  if (weightOf) yield '  <key id="weight" for="edge" attr.name="weight" attr.type="double"/>';
  yield '  <graph edgedefault="directed">';
  for (const id of ids) yield `    <node id=${id}/>`;
  for (const [from, to] of arcsOf(graph)) {
    const end = weightOf ? `><data key="weight">${weightOf(from, to)}</data></edge>` : '/>';
    yield `    <edge source=${at(ids, from)} target=${at(ids, to)}${end}`;
  }
  yield* ['  </graph>', '</graphml>'];
}

function* gexfLines({ graph, weightOf }: DecimalGraph): Generator<string> {
  const ids = graph.vertices.map(xmlQuoted);
  // Version 1.2 is the newest that both Gephi and older releases of networkx read.
  yield* [XML_DECLARATION, '<gexf xmlns="http://www.gexf.net/1.2draft" version="1.2">'];
  yield* ['  <graph defaultedgetype="directed">', `    <nodes count="${ids.length}">`];
  for (const id of ids) yield `      <node id=${id} label=${id}/>`;
  yield* ['    </nodes>', `    <edges count="${digraphSize(graph).arcs}">`];
  let edge = 0;
  for (const [from, to] of arcsOf(graph)) {
    const weight = weightOf ? ` weight="${weightOf(from, to)}"` : '';
    yield `      <edge id="${edge++}" source=${at(ids, from)} target=${at(ids, to)}${weight}/>`;
  }
  yield* ['    </edges>', '  </graph>', '</gexf>'];
}

/** DOT cannot end a name in one backslash, so each is doubled. Graphviz draws the pair as one. */
function dotQuoted(id: string): string {
  return `"${id.replace(/["\\]/g, '\\$&')}"`;
}

function* dotLines({ graph, weightOf }: DecimalGraph): Generator<string> {
  const ids = graph.vertices.map(dotQuoted);
  yield 'digraph {';
  for (const id of ids) {
    // Left alone, Graphviz draws "&lt;" as "<", and a number for a name that starts with %.
    yield /&|^"%/.test(id) ? `  ${id} [label=${id.replaceAll('&', '&amp;')}];` : `  ${id};`;
  }
  for (const [from, to] of arcsOf(graph)) {
    const label = weightOf ? ` [label="${weightOf(from, to)}"]` : '';
    yield `  ${at(ids, from)} -> ${at(ids, to)}${label};`;
  }
  yield '}';
}

function writer(
  format: string,
  extensions: readonly string[],
  linesOf: (view: DecimalGraph) => Iterable<string>,
): Writer {
  return {
    format,
    extensions,
    write(posed, { notes }) {
      const view = weightedGraph(posed, notes);
      const unwritable = view.graph.vertices.find((id) => UNWRITABLE.test(id));
      if (unwritable === undefined) return { lines: linesOf(view) };
      throw new InputError(
        `the id ${quote(unwritable)} has a character that ${format} cannot hold; rename it, or write json`,
      );
    },
  };
}

export const NAMED_WRITERS: readonly Writer[] = [
  writer('graphml', ['graphml'], graphmlLines),
  writer('gexf', ['gexf'], gexfLines),
  writer('dot', ['dot', 'gv'], dotLines),
];
