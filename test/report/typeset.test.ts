import { expect, test } from 'vitest';
import { claims } from '../../proofs-check/index.ts';
import { toTex } from '../../proofs-check/report/tex.ts';
import { typeset } from '../../proofs-check/report/typeset.ts';
import { markup } from '../../src/core/markup.ts';

/** What is left outside the formulas, with $ for each run of them. */
function prose(text) {
  const { source } = typeset(text);
  return source
    .replace(/<math>.*?<\/math>/g, '$')
    .replace(/<[^>]*>/g, '')
    .replace(/\$+/g, '$');
}

test.each([
  ['SW(θ_B*)', String.raw`\mathrm{SW}(θ_{B}^{*})`],
  ['2^(−K′τ)·x', String.raw`2^{-K\text{′}τ}\cdot x`],
  ['2^−τ', '2^{-τ}'],
  ['γmin^c', String.raw`γ_{\mathrm{min}}^{c}`],
  ['Λ4·γ₁₂', String.raw`Λ_{4}\cdot γ_{12}`],
  ['FNE⁺_aa(1)-nr', String.raw`\mathrm{FNE}^{+}_{\mathrm{aa}}(1)\text{-nr}`],
])('%s is read as TeX', (formula, tex) => {
  expect(toTex(formula)).toBe(tex);
});

test.each([
  ['A tour has cost ≤ K + 1, as a rule.', 'A tour has $, as a rule.'],
  ["Theorem 5's window-k-to-1 is 1/K-approximate.", "Theorem 5's window-k-to-1 is $-approximate."],
  ['FNE_sa(c) is in P for constant c', '$ is in P for constant $'],
])('prose stays prose in "%s"', (text, expected) => {
  expect(prose(text)).toBe(expected);
});

test('no statement of the paper keeps a formula that is not typeset', () => {
  const texts = claims.flatMap((claim) => [
    claim.title,
    ...claim.statements.map(({ text }) => text),
  ]);
  expect(texts.map(prose).filter((text) => /[_^≤≥·\p{Script=Greek}]/u.test(text))).toEqual([]);
});

test('what KaTeX cannot read is kept as text', () => {
  expect(typeset('see θ_a_b<i>').source).toContain('θ_a_b&lt;i&gt;');
});

test('markup escapes text, but not markup', () => {
  const text = '"><b>&\u0001';
  expect(markup`<p title="${text}">${[markup`<br>`, false, 2]}</p>`.source).toBe(
    '<p title="&quot;&gt;&lt;b&gt;&amp;\uFFFD"><br>2</p>',
  );
});
