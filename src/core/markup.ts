/** HTML or SVG that is safe to print as it is. Anything else is escaped on its way in. */
export class Markup {
  constructor(readonly source: string) {}
}

export type Content = Markup | string | number | false | undefined | readonly Content[];

const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };

/** Also replaces what XML cannot hold at all: control codes, and halves of a surrogate pair. */
function escaped(text: string): string {
  return text
    .replace(/[&<>"]/g, (character) => ENTITIES[character] ?? character)
    .replace(/(?![\t\n])[\p{Cc}\p{Cs}\uFFFE\uFFFF]/gu, '\uFFFD');
}

function sourceOf(content: Content): string {
  if (content instanceof Markup) return content.source;
  if (content === false || content === undefined) return '';
  // Numbers are counts or coordinates; exact values arrive as text.
  if (typeof content === 'number') return String(Math.round(content * 10) / 10);
  return typeof content === 'string' ? escaped(content) : content.map(sourceOf).join('');
}

/** A template whose values are escaped. Attributes must stand in double quotes. */
export function markup(template: TemplateStringsArray, ...values: Content[]): Markup {
  const pieces = template.map(
    (text, index) => text.replace(/\n\s*/g, '\n') + sourceOf(values[index]),
  );
  return new Markup(pieces.join(''));
}

export function joined(items: readonly Content[], separator: Content): Markup {
  return markup`${items.map((item, index) => [index > 0 && separator, item])}`;
}
