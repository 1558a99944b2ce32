// Formats that are known only so that they can be refused by name.

import { InputError } from '../../core/errors.ts';
import { firstLines } from '../lines.ts';
import type { Fit, GraphReader } from './reader.ts';

const DOT_OPENING = /^(strict\s+)?(di)?graph\s*("[^"]*"|[^\s{"]+)?\s*\{/i;
const DOT_PADDING = /\s+|(\/\/|#)[^\n]*|\/\*[\s\S]*?\*\//y;

/** A list of lists, or bracketed numbers with more after them. No instance in JSON starts so. */
const PRINTED_LIST = /^\s*([[{]\s*([[(]\s*['"\d]|\{\d)|\[,|[[{]\s*\d[^\n\]}]{0,100}[\]}]\s*\S)/;

function opensAsDot(text: string): boolean {
  let start = 0;
  for (DOT_PADDING.lastIndex = 0; DOT_PADDING.test(text); ) start = DOT_PADDING.lastIndex;
  return DOT_OPENING.test(text.slice(start, start + 1000));
}

function opensAsPajek(text: string): boolean {
  const lines = firstLines(text, 2, (line) => !/^[%#]/.test(line));
  return lines.some((line) => /^\*(vertices\s+\d|network(\s|$))/i.test(line.text));
}

function refused(fault: string): GraphReader['read'] {
  return () => {
    throw new InputError(fault);
  };
}

export const UNREAD_FORMATS: readonly GraphReader[] = [
  {
    format: 'dot',
    extensions: ['dot', 'gv'],
    recognises: opensAsDot,
    read: refused(
      'this is Graphviz DOT, which is not read; convert it with Graphviz: gv2gml graph.dot > graph.gml',
    ),
  },
  {
    format: 'pajek',
    extensions: ['net', 'paj'],
    recognises: opensAsPajek,
    read: refused(
      `this is a Pajek network, which is not read; convert it with igraph: python3 -c "import igraph; igraph.Graph.Read_Pajek('graph.net').write_gml('graph.gml')"`,
    ),
  },
  {
    format: 'printed-list',
    extensions: [],
    recognises: (text: string): boolean => PRINTED_LIST.test(text),
    read: refused(
      'this looks like a list or a matrix as a program prints it, which is not read; save it with one edge or row on each line, and without brackets',
    ),
  },
  {
    format: 'sif',
    extensions: ['sif'],
    fit: (_text: string, hasExtension: boolean): Fit | undefined =>
      hasExtension ? 'sure' : undefined,
    read: refused(
      "this is Cytoscape's SIF, which is not read; export GraphML from Cytoscape, or give --columns source,_,target if each line has one target",
    ),
  },
].map((reader) => ({ ...reader, namesWeights: true }));
