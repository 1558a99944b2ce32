import { formatExact } from '../core/exact.ts';
import { type Content, Markup, markup } from '../core/markup.ts';
import type { Posed } from '../core/problem.ts';
import { solvedFigures } from '../display/draw.ts';
import { line, moved, shortened, text, textWidth } from '../display/figure.ts';
import { FIGURE_STYLE } from '../display/style.ts';

/** An instance to draw, with a line that says where it comes from. */
export interface Subject {
  readonly posed: Posed;
  readonly solution?: unknown;
  readonly role?: string;
}

const MARGIN = 20;
const GAP = 32;
const HEADING = 56;

function subtitle({ posed: { problem, instance }, solution, role }: Subject): string {
  const value =
    solution !== undefined && shortened(formatExact(problem.value(instance, solution)), 60);
  return [role, value && `${problem.valueName} ${value}`].filter(Boolean).join(' · ');
}

/** A standalone SVG file, with the subjects side by side. */
export function svgFile(subjects: readonly Subject[]): string {
  const body: Content[] = [];
  const descriptions: string[] = [];
  let [x, height] = [MARGIN, 0];
  for (const subject of subjects) {
    const [left, { title }, under] = [x, subject.posed.problem, subtitle(subject)];
    const top = MARGIN + (under === '' ? HEADING - 20 : HEADING);
    descriptions.push(`${title}. ${under}`);
    for (const panel of solvedFigures(subject.posed, subject.solution)) {
      body.push(moved(panel, { x, y: top }));
      descriptions.push(panel.description);
      x += panel.width + GAP;
      height = Math.max(height, top + panel.height + MARGIN);
    }
    x = Math.max(x, left + Math.max(textWidth(title) * 1.1, textWidth(under)) + GAP);
    body.push(
      text({ x: left, y: MARGIN + 6 }, title, 'strong'),
      text({ x: left, y: MARGIN + 26 }, under),
      line({ x: left, y: top - 14 }, { x: x - GAP, y: top - 14 }, 'rule'),
    );
  }
  const width = x - GAP + MARGIN;
  return markup`<svg xmlns="http://www.w3.org/2000/svg" class="figure" role="img" viewBox="0 0 ${width} ${height}" width="${width}" height="${height}">
    <title>${subjects.map(({ posed }) => posed.problem.title).join(', reduced to: ')}</title>
    <desc>${descriptions.join(' ')}</desc>
    <style>${new Markup(FIGURE_STYLE)}</style>
    <rect width="100%" height="100%" class="paper"/>
    ${body}
    </svg>
  `.source;
}
