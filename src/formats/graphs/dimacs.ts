import { digraphSize } from '../../core/digraph.ts';
import { InputError, quote } from '../../core/errors.ts';
import { LIMITS } from '../../core/limits.ts';
import { at } from '../../core/lists.ts';
import { endsInNumber, firstLines, lineError, linesOf, type Passage } from '../lines.ts';
import { ArcList, type Kind } from './arc-list.ts';
import { headerCount, miscount, numberedVertices, vertexCount, vertexIndex } from './numbering.ts';
import type { GraphReader, GraphRequest, ReadGraph } from './reader.ts';

interface Statement {
  readonly letter: string;
  readonly values: readonly Passage[];
  readonly source: Passage;
}

interface Header {
  readonly kind: Kind;
  readonly vertices: number;
  readonly promised: number;
  readonly line: number;
}

const STATEMENT = /^(c(\s|$)|[ean]\s+\d+\s+\d|p(\s|$))/i;
const HEADER = /^[ \t]*p[ \t]+[a-z]+[ \t]+\d+[ \t]+\d/im;

const KINDS = new Map<string, Kind>([
  ['edge', 'edge'],
  ['edges', 'edge'],
  ['col', 'edge'],
  ['clq', 'edge'],
  ['sp', 'arc'],
]);

const SHAPES = {
  edge: { letter: 'e', fewestValues: 2, form: 'e U V' },
  arc: { letter: 'a', fewestValues: 3, form: 'a FROM TO WEIGHT' },
} as const;

/** One word more than any statement has, so that a surplus shows. */
const MAX_WORDS = 5;

function* statementsOf(text: string): Generator<Statement> {
  for (const source of linesOf(text)) {
    if (/^c/i.test(source.text)) continue;
    const [letter = '', ...words] = source.text.split(/\s+/, MAX_WORDS);
    const values = words.map((word) => ({ text: word, line: source.line }));
    yield { letter: letter.toLowerCase(), values, source };
  }
}

function headerOf(statement: Statement | undefined): Header {
  const remedy = 'start the graph with "p edge VERTICES EDGES" or "p sp VERTICES ARCS"';
  if (statement === undefined) {
    throw new InputError(`it has only comments, so it may be cut off; ${remedy}`);
  }
  const { letter, values, source } = statement;
  const kind = KINDS.get(values[0]?.text.toLowerCase() ?? '');
  if (letter !== 'p' || kind === undefined || values.length !== 3) {
    throw lineError(source.line, `${quote(source.text)} is no DIMACS graph header; ${remedy}`);
  }
  return {
    kind,
    vertices: vertexCount(at(values, 1), 'the number of vertices'),
    promised: headerCount(at(values, 2), `the number of ${kind}s`, LIMITS.arcs),
    line: source.line,
  };
}

function checkShape({ letter, values, source }: Statement, { kind }: Header): void {
  const shape = SHAPES[kind];
  if (letter === shape.letter && values.length >= shape.fewestValues && values.length <= 3) return;
  const cause = shape.letter === letter && values.length < 3 ? 'is cut short' : `is no ${kind}`;
  throw lineError(
    source.line,
    `${quote(source.text)} ${cause}; write "${shape.form}", or start a comment with "c"`,
  );
}

/** The count of lines cannot reveal a cut inside the very last number. */
function mayHaveLostDigits(text: string, last: Statement, header: Header): boolean {
  if (!endsInNumber(text) || !text.endsWith(last.source.text)) return false;
  return last.values.length === 3 || 10 * Number(at(last.values, 1).text) <= header.vertices;
}

function read(text: string, request: GraphRequest): ReadGraph {
  const statements = statementsOf(text);
  const header = headerOf(statements.next().value);
  const { kind, vertices, promised } = header;
  const arcs = new ArcList(request);
  let listed = 0;
  let hasVertexLines = false;
  let last: Statement | undefined;

  for (const statement of statements) {
    if (statement.letter === 'n') {
      hasVertexLines = true;
      continue;
    }
    checkShape(statement, header);
    const { values } = statement;
    const weight = values[2] ?? { text: '', line: statement.source.line };
    if (weight.text !== '') arcs.weights.numerals.float(weight);
    const from = vertexIndex(at(values, 0), vertices);
    arcs.add(kind, from, vertexIndex(at(values, 1), vertices), weight);
    listed++;
    last = statement;
  }

  const disagreement = (): Error => miscount(header.line, `${kind}s`, promised, listed);
  // Some files list each edge in both directions and count it once.
  const listedTwice = kind === 'edge' && listed === 2 * promised;
  if (listed !== promised && !listedTwice) throw disagreement();
  const result = arcs.build(numberedVertices(vertices));
  if (listedTwice && digraphSize(result.graph).arcs > listed) throw disagreement();

  const { notes } = request;
  if (hasVertexLines) notes.push('ignored the vertex values on the "n" lines');
  if (last !== undefined && mayHaveLostDigits(text, last, header)) {
    notes.push(`line ${last.source.line} has no line end; check that its last number is whole`);
  }
  return result;
}

export const dimacs: GraphReader = {
  format: 'dimacs',
  extensions: ['col', 'clq', 'edge', 'gr', 'dimacs'],
  opening: /^(c|[eanp](\s|$))/i,
  recognises: (text) => HEADER.test(text),
  resembles: (text) => firstLines(text, 20).every((line) => STATEMENT.test(line.text)),
  read,
};
