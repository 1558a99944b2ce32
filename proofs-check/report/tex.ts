// Statements are written in plain text, such as "SW(θ^δ) ≥ (1 − δ)·SW(θ*)". This reads it as TeX.

const SUBSCRIPTS = '₀₁₂₃₄₅₆₇₈₉';
const SUPERSCRIPTS: Readonly<Record<string, string>> = {
  '²': '2',
  '³': '3',
  '⁴': '4',
  '⁺': '+',
  '*': '*',
};

const SYMBOLS: Readonly<Record<string, string>> = {
  '−': '-',
  '·': '\\cdot ',
  '…': '\\dots ',
  '{': '\\{',
  '}': '\\}',
  '½': '\\tfrac12 ',
  '↑': '{\\uparrow}',
  '↓': '{\\downarrow}',
  '⊥': '{\\bot}',
  // The sign is raised already; as a superscript too it floats away in most fonts.
  '′': '\\text{′}',
  '″': '\\text{″}',
  Σ: '\\sum ',
  Π: '\\prod ',
  ℙ: '\\mathrm{P}',
  log: '\\log\\,',
  'B-': '\\text{B-}',
};

const SCRIPT = String.raw`[_^](?:\([^()]*\)|\{[^{}]*\}|−?(?:\d+(?:\.\d+)?|[a-z]+|[α-ω]+|[A-Z]′?))`;
const TOKEN = new RegExp(
  `${SCRIPT}|[₀-₉]+|(?<=[γΛva])\\d+|(?<=γ)(?:min|z4)|B-(?=FNE)|-n?r\\b|[A-Za-z]+|.`,
  'gu',
);

function scriptOf(token: string): string {
  const body = token.slice(1).replace(/^[({](.*)[)}]$/, '$1');
  return `${token[0]}{${toTex(body)}}`;
}

function tokenToTex(token: string, previous: string): string {
  if (/^[_^]./.test(token)) return scriptOf(token);
  if (SUBSCRIPTS.includes(token[0] ?? '')) {
    return `_{${[...token].map((digit) => SUBSCRIPTS.indexOf(digit)).join('')}}`;
  }
  // γ34, Λ3, v4, γmin.
  if (/^[γΛva]$/.test(previous) && /^(\d+|min|z4)$/.test(token)) return `_{${toTex(token)}}`;
  if (Object.hasOwn(SUPERSCRIPTS, token)) return `^{${SUPERSCRIPTS[token]}}`;
  if (Object.hasOwn(SYMBOLS, token)) return `${SYMBOLS[token]}`;
  if (/^-n?r$/.test(token)) return `\\text{${token}}`;
  if (/^[A-Za-z]{2,}/.test(token)) return `\\mathrm{${token}}`;
  return /[\\%$#&~_^]/.test(token) ? `\\${token}` : token;
}

export function toTex(formula: string): string {
  const tokens = formula.match(TOKEN) ?? [];
  return tokens.map((token, index) => tokenToTex(token, tokens[index - 1] ?? '')).join('');
}
