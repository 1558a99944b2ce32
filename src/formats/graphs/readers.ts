import { InputError, quote } from '../../core/errors.ts';
import { suggestion } from '../../core/lookup.ts';
import { looksLikeJson } from '../json/parse.ts';
import { firstLines, unknownFormat } from '../lines.ts';
import { NAUTY_READERS } from '../nauty/read.ts';
import { csv } from '../tables/csv.ts';
import { edgeList } from '../tables/edge-list.ts';
import { tsplib } from '../tsplib/graph.ts';
import { gexf } from '../xml/gexf.ts';
import { graphml } from '../xml/graphml.ts';
import { dimacs } from './dimacs.ts';
import { matrixMarket } from './matrix-market.ts';
import type { GraphReader } from './reader.ts';

/** Where a file shows the signs of two formats, the earlier one reads it. */
const READERS: readonly GraphReader[] = [
  graphml,
  gexf,
  matrixMarket,
  ...NAUTY_READERS,
  tsplib,
  dimacs,
  csv,
  edgeList,
];

/** These two are told apart once the JSON is parsed. */
const JSON_FORMATS = ['json', 'graphology'];

const READ_FORMATS: readonly string[] = [
  ...JSON_FORMATS,
  ...READERS.map(({ format }) => format),
  'cnf',
];

/** `name` is a format or one of its extensions. */
function readerNamed(name: string): GraphReader | undefined {
  const reader = READERS.find((each) => [each.format, ...each.extensions].includes(name));
  if (reader !== undefined || JSON_FORMATS.includes(name)) return reader;
  throw new InputError(`there is no format ${quote(name)}; ${suggestion(name, READ_FORMATS)}`);
}

/** The reader that `format` names, or else the content shows, or else the extension. None for JSON. */
export function readerFor(
  text: string,
  extension: string,
  format?: string,
): GraphReader | undefined {
  if (format !== undefined) return readerNamed(format);
  const hinted = READERS.find(({ extensions }) => extensions.includes(extension));
  if (looksLikeJson(text)) {
    // graph6 on 28 or 60 vertices starts with [ or {.
    const isGraph6 = (reader: GraphReader): boolean =>
      reader.recognises(text) || (reader === hinted && reader.resembles?.(text, true) === true);
    return NAUTY_READERS.find(isGraph6);
  }
  const reader =
    READERS.find((each) => each.recognises(text)) ??
    READERS.find((each) => each.resembles?.(text, each === hinted)) ??
    hinted;
  if (reader !== undefined || extension === 'json') return reader;
  throw unknownFormat(text, `give one of ${READ_FORMATS.join(', ')}, and name it with --format`);
}

/** Blanks one line of text above the line that must open a format. Line numbers stay as they are. */
export function withoutTitle(
  text: string,
  { opening }: Pick<GraphReader, 'opening'>,
  notes: string[],
): string {
  const [title, next] = firstLines(text, 2);
  if (!opening || !title || !next || opening.test(title.text) || !opening.test(next.text)) {
    return text;
  }
  notes.push(`skipped ${quote(title.text)} on line ${title.line} as a title`);
  return '\n'.repeat(title.line - 1) + text.slice(title.end);
}
