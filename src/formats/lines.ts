import { InputError, quote, withContext } from '../core/errors.ts';

/** A piece of a file, with the number of the line on which it starts. */
export interface Passage {
  readonly text: string;
  readonly line: number;
}

export interface TextLine extends Passage {
  /** The offset just past the line. */
  readonly end: number;
}

/** The lines that are not blank, trimmed, one at a time: a file may have millions. */
export function* linesOf(whole: string, firstLine = 1): Generator<TextLine> {
  for (let start = 0, line = firstLine; start < whole.length; line++) {
    const lineEnd = whole.indexOf('\n', start);
    const end = lineEnd < 0 ? whole.length : lineEnd;
    const text = whole.slice(start, end).trim();
    if (text !== '') yield { text, line, end };
    start = end + 1;
  }
}

export function* wordsOf(passage: Passage): Generator<Passage> {
  const word = /\S+/g;
  for (const { text, line } of linesOf(passage.text, passage.line)) {
    for (let match = word.exec(text); match !== null; match = word.exec(text)) {
      yield { text: match[0], line };
    }
  }
}

/** Whether a text opens as the line-based formats do, and not as JSON or XML. */
export function startsWithLetter(text: string): boolean {
  return /^\s*\p{L}/u.test(text);
}

export function lineError(line: number, fault: string): InputError {
  return new InputError(`line ${line}: ${fault}`);
}

export function onLine<T>(line: number, action: () => T): T {
  return withContext(`line ${line}`, action);
}

/** True when nothing follows the last digit, so that the number itself may have been cut. */
export function endsInNumber(text: string): boolean {
  return /\d/.test(text.slice(-1));
}

/** The first lines that are not blank and pass the test. */
export function firstLines(
  text: string,
  count: number,
  counts: (line: string) => boolean = () => true,
): TextLine[] {
  const lines: TextLine[] = [];
  for (const line of linesOf(text)) {
    if (counts(line.text) && lines.push(line) === count) break;
  }
  return lines;
}

/** For a format in which nothing but the last line end shows that the last line is whole. */
export function noteOpenEnd(text: string, line: number, notes: string[]): void {
  const rest = text.slice(text.lastIndexOf('\n') + 1);
  if (rest.trim() !== '') notes.push(`line ${line} has no line end; check that it is not cut off`);
}

export function unknownFormat(text: string, remedy: string): InputError {
  const [first = { text: '', line: 1 }] = linesOf(text);
  return lineError(first.line, `${quote(first.text)} starts no known format; ${remedy}`);
}
