import katex from 'katex';
import { type Content, Markup, markup } from '../../src/core/markup.ts';
import { toTex } from './tex.ts';

const OPERATOR = /^[=<>≤≥≫−+/·…]$/;

/** Greek, scripts and operators, a known name, or a letter that stands alone. */
const SURELY_MATH =
  /[\p{Script=Greek}₀-₉²³⁴⁺′″·½⌊⌈ℙ⊥]|\b(?:SW|CTR)[(_]|\bFNE|^[({]*(?:log|min|max)\b|(?<![A-Za-z'’])[b-zB-HJ-Z](?![A-Za-z'’])|\b[av]\d\b/u;
/** Numbers and brackets go with a formula beside them, and are otherwise prose. */
const NUMERIC = /^[\d/(){}[\],.]*\d[\d/(){}[\],.]*$|^(?:SW|CTR)\W*$/;

const rendered = new Map<string, Markup | undefined>();

/** MathML needs no fonts or style sheet. Nothing for TeX that KaTeX cannot read. */
function mathml(tex: string): Markup | undefined {
  if (!rendered.has(tex)) {
    const html = katex.renderToString(tex, {
      output: 'mathml',
      throwOnError: false,
      strict: false,
    });
    const row = /<semantics>(.*)<annotation/s.exec(html)?.[1];
    rendered.set(tex, row === undefined ? undefined : new Markup(`<math>${row}</math>`));
  }
  return rendered.get(tex);
}

function depthOf(text: string): number {
  return text.replace(/[^({[]/g, '').length - text.replace(/[^)}\]]/g, '').length;
}

/** Browsers do not break lines inside MathML, so a formula is cut after operators and commas. */
function piecesOf(words: readonly string[]): string[] {
  const pieces = [''];
  for (const word of words) {
    const piece = `${pieces.pop()} ${word}`.trim();
    const isInGroup = /([_^]\([^)]*|\{[^}]*)$/.test(piece);
    const isJoint = OPERATOR.test(word) || word.endsWith(',');
    const isCut = isJoint && !isInGroup && piece.length >= (depthOf(piece) > 0 ? 12 : 6);
    pieces.push(piece, ...(isCut ? [''] : []));
  }
  return pieces.filter((piece) => piece !== '').flatMap(factorsOf);
}

/** A long product is cut after a dot too. */
function factorsOf(piece: string): string[] {
  return piece.length > 20 ? piece.split(/(?<=[^⌊\d]·)/u) : [piece];
}

function formula(piece: string): Content {
  // What ends a sentence, or joins the formula to a word as in "α-approximate", is prose.
  const [, body = piece, tail = ''] = /^(.+?)((?:-[a-z]{3,}|'s)?[.,;:"]*)$/u.exec(piece) ?? [];
  const isOpen = OPERATOR.test(body.at(-1) ?? '');
  const [, quote = '', inner = body] = /^("?)(.*)$/u.exec(body) ?? [];
  const math = mathml(`${toTex(inner)}${isOpen ? '{}' : ''}`) ?? inner;
  return [
    markup`<span class="formula">${quote}${math}${tail}</span>`,
    isOpen ? markup`<wbr>` : ' ',
  ];
}

/** For each word, whether it belongs to a formula. */
function mathWords(words: readonly string[]): boolean[] {
  const isOperator = (index: number): boolean => OPERATOR.test(words[index] ?? '');
  const sure = words.map(
    (word, index) =>
      // An id such as window-k-to-1 is no formula.
      !/^[a-z]{2,}(-\w+)+\W*$/.test(word) &&
      // Nor is the complexity class P.
      !(words[index - 1] === 'in' && /^P\W*$/.test(word)) &&
      (SURELY_MATH.test(word) || [index - 1, index, index + 1].some(isOperator)),
  );
  const isOpenBefore = (index: number): boolean => {
    const start = sure.lastIndexOf(false, index - 1) + 1;
    return index > 0 && depthOf(words.slice(start, index).join()) > 0;
  };
  for (const [index, word] of words.entries()) {
    if (NUMERIC.test(word) && isOpenBefore(index)) sure[index] = true;
  }
  return sure;
}

/** Prose in which the formulas are typeset. Never for users' ids, which stay as they were typed. */
export function typeset(prose: string): Markup {
  const words = prose.split(/\s+/);
  const isMath = mathWords(words);
  const output: Content[] = [];
  let run: string[] = [];
  for (const [index, word] of words.entries()) {
    if (isMath[index]) run.push(word);
    else output.push(`${word} `);
    if (!isMath[index + 1] || /[.;:]$/.test(word)) {
      output.push(piecesOf(run).map(formula));
      run = [];
    }
  }
  return new Markup(markup`${output}`.source.trimEnd());
}

/** An exact number, such as "21/20", as a stacked fraction. */
export function fraction(value: string): Content {
  const [, sign, top, bottom] = /^(-?)(\d+)\/(\d+)$/.exec(value) ?? [];
  return mathml(bottom === undefined ? toTex(value) : `${sign}\\dfrac{${top}}{${bottom}}`) ?? value;
}
