import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { certify, verify } from '../../proofs-check/verifier/verify.ts';

/** Certifies a kept case with some parts changed. Only the rule can object: no working is read. */
function crafted(name, parts, instanceParts = {}) {
  const kept = JSON.parse(readFileSync(`proofs-check/certificates/kept/${name}.json`, 'utf8'));
  const instance = { ...kept.case.instance, ...instanceParts };
  return () => certify(kept.refutes, { ...kept.case, ...parts, instance }, kept.failed);
}

function theorem6With(changes) {
  const ads = [{ value: '101' }, { value: '100' }, {}, { value: '3/5' }].map((ad, index) => {
    const id = `a${index + 1}`;
    return { id, ...ad, ...changes[id] };
  });
  return crafted('thm-6.threshold', {}, { ads });
}

test.each(['a1', 'a2', 'a3', 'a4'])('Theorem 6 is not refuted with q = 1/2 for %s', (ad) => {
  expect(theorem6With({ [ad]: { quality: '1/2' } })).toThrow(/every q = 1/);
});

test('Theorem 6 is not refuted unless a1 and a2 lead, and take the first block', () => {
  expect(theorem6With({})).not.toThrow();
  expect(theorem6With({ a1: { value: '1/100' } })).toThrow(/v1, v2 > v3, v4/);
  expect(
    crafted('thm-6.threshold', { bids: ['1/2', '2'] }, { prominence: ['1', '1', '1', '1'] }),
  ).toThrow(/a1 and a2 in the first block/);
});

test('the color-coding example is not refuted by a δ that discards its allocations', () => {
  const withDelta = (δ) => crafted('color-coding-witness.ctr-falls', { δ });
  expect(withDelta('1')).toThrow(/keeps both θ1 and θ2/);
  expect(withDelta('1/15')).toThrow(/keeps both θ1 and θ2/);
  expect(withDelta('1/16')).not.toThrow();
});

test('nor by a bid so high that a2 takes slot 1', () => {
  expect(crafted('color-coding-witness.ctr-falls', { 'high bid': '1000' })).toThrow(
    /a1 stays in slot 1/,
  );
});

test('a rounding too fine to compute with is refused', () => {
  expect(crafted('monotone.color-coding', { '2^−τ': '999/1000' })).toThrow(/at most 200 digits/);
});

/** The point that is uniform over all walks, at N = K = `size`. */
function uniformDistribution(size) {
  const ids = [...'abcdefghijklmnopqrst'].slice(0, size);
  const pairs = ids.flatMap((upper) => ids.filter((ad) => ad !== upper).map((ad) => [upper, ad]));
  const point = ids.flatMap((_, above) =>
    above === 0
      ? ids.map((ad) => ({ slot: 1, ads: [ad], value: `1/${size}` }))
      : pairs.map((ads) => ({ slot: above + 1, ads, value: `1/${pairs.length}` })),
  );
  return crafted('prop-1.distribution', { point }, { slots: size, ads: ids.map((id) => ({ id })) });
}

test('a distribution too large to list is refused', () => {
  expect(uniformDistribution(12)).toThrow(/at most 10000 ways to draw/);
  expect(uniformDistribution(20)).toThrow(/at most 2000 variables/);
});

test.each([
  ['names no ad', 'lemma-1.blank-upper', [['\u0430', 'b', '1']], /\\u0430.* two different ads/],
  ['names one ad twice', 'lemma-1.blank-upper', [['a', 'a', '1']], /two different ads/],
  ['has a further entry', 'lemma-1.blank-upper', [['b', 'a', '0', '1']], /two different ads/],
  ['names no slot', 'prop-1.integral', [['01', 'a', '1']], /a slot and an ad/],
  ['names a slot past the last', 'prop-1.integral', [[9, 'a', '1']], /a slot and an ad/],
])('a row of γ that %s is refused', (_, name, gamma, reason) => {
  expect(crafted(name, {}, { gamma })).toThrow(reason);
});

test('a field that the verifier would ignore is refused', () => {
  expect(crafted('prop-1.integral', {}, { prominence: ['1', '1', '0'] })).toThrow(
    /no field "prominence"/,
  );
  expect(theorem6With({ a3: { Value: '7' } })).toThrow(/no field "Value"/);
});

test('Theorem 5 is held to γmin^c, also where fewer than c pairs exist', () => {
  const ads = ['1', '1', '40', '40'].map((value, ad) => ({ id: 'abcd'[ad], value }));
  const instance = {
    ads,
    slots: 6,
    prominence: new Array(6).fill('1'),
    gamma: [],
    gammaDefault: '1/2',
  };
  const withWindow = (window) =>
    crafted(
      'thm-5.weight',
      { allocation: ['a', 'b', null, null, 'c', 'd'] },
      { ...instance, window },
    );
  expect(withWindow('K')).toThrow(/it holds on this case/);
  expect(withWindow(5)).toThrow(/"right":"123\/64"/);
});

test('a witness against color coding says that it takes K′ = K, or is read so', () => {
  const kept = JSON.parse(
    readFileSync('proofs-check/certificates/kept/monotone.color-coding.json', 'utf8'),
  );
  expect(kept.working).toContain('✓ K′ = K: Approximation 1 is off');
  expect(crafted('monotone.color-coding', { 'K′': '2' })).toThrow(/K′ = K/);
  const released = JSON.parse(
    readFileSync('test/certificates/stored-v1/monotone.color-coding.json', 'utf8'),
  );
  expect(verify(released).trusted).toEqual([expect.stringContaining('K′ = K')]);
});
