import type { Exact } from '../core/exact.ts';
import { type Content, type Markup, markup } from '../core/markup.ts';
import type { Figure } from '../core/services.ts';

export interface Point {
  readonly x: number;
  readonly y: number;
}

const LINE_HEIGHT = 17;
/** Notes are set smaller than labels. */
const NOTE_SCALE = 0.92;
export const EMPTY_ENTRY = '⊥';
const LONGEST_LABEL = 28;

export function shortened(text: string, longest = LONGEST_LABEL): string {
  const characters = [...text];
  return characters.length > longest ? `${characters.slice(0, longest - 1).join('')}…` : text;
}

function characterWidth(character: string): number {
  if (character >= '\u2E80' || /[mwMW@%…]/.test(character)) return 13;
  if (/[ .,:;'()/filrtj]/.test(character)) return 5;
  return /[a-z]/.test(character) ? 8 : 9;
}

/** No font is at hand to measure with, so this errs on the wide side. */
export function textWidth(text: string): number {
  return [...text].reduce((width, character) => width + characterWidth(character), 0);
}

export function widestLabel(labels: readonly string[]): number {
  return Math.max(0, ...labels.map((text) => textWidth(shortened(text))));
}

/** Text centred on the height `y`. The classes "middle" and "end" move its anchor. */
export function text({ x, y }: Point, content: Content, classes = ''): Markup {
  return markup`<text x="${x}" y="${y + 4.5}" class="${classes}">${content}</text>`;
}

/** An id or a number. One that is too long is cut, and shown whole on hovering. */
export function label(place: Point, whole: string, classes = ''): Markup {
  const shown = shortened(whole);
  return text(place, [shown, shown !== whole && markup`<title>${whole}</title>`], classes);
}

export function box({ x, y }: Point, width: number, height: number, classes: string): Markup {
  return markup`<rect x="${x}" y="${y}" width="${width}" height="${height}" rx="4" class="${classes}"/>`;
}

export function line(from: Point, to: Point, classes: string): Markup {
  return markup`<path d="M${from.x} ${from.y}L${to.x} ${to.y}" class="${classes}"/>`;
}

export function moved({ body }: Figure, { x, y }: Point): Markup {
  return markup`<g transform="translate(${x} ${y})">${body}</g>`;
}

function wrappedLines(note: string, width: number): string[] {
  const lines: string[] = [];
  for (const word of note.split(' ')) {
    const longer = `${lines.at(-1)} ${word}`;
    if (lines.length > 0 && textWidth(longer) <= width) lines[lines.length - 1] = longer;
    else lines.push(word);
  }
  return lines;
}

/** The panel with a legend under it. */
export function withNotes(panel: Figure, notes: readonly (string | false)[]): Figure {
  const given = notes.filter((note) => note !== false);
  const lines = given.flatMap((note) =>
    wrappedLines(note, Math.max(panel.width, 280) / NOTE_SCALE),
  );
  const top = panel.height + LINE_HEIGHT / 2 + 2;
  return {
    width: Math.max(panel.width, ...lines.map((note) => textWidth(note) * NOTE_SCALE)),
    height: panel.height + lines.length * LINE_HEIGHT + 1,
    description: [panel.description, ...given].join(' '),
    body: [
      panel.body,
      lines.map((note, row) => text({ x: 0, y: top + row * LINE_HEIGHT }, note, 'note')),
    ],
  };
}

/** For a page, which brings the style. A wide drawing scrolls rather than shrinks past reading. */
export function inlineSvg({ width, height, description, body }: Figure): Markup {
  return markup`<div class="drawing"><svg class="figure" role="img" aria-label="${description}" viewBox="-2 -2 ${width + 4} ${height + 4}" width="${width + 4}" style="min-width:${width * 0.7}px">${body}</svg></div>`;
}

/** For a length in a drawing. Dividing first keeps a fraction with a thousand digits finite. */
export function roughly({ s: sign, n: numerator, d: denominator }: Exact): number {
  return Number((sign * numerator * 1_000_000n) / denominator) / 1_000_000;
}
