import { describe, expect, test } from 'vitest';
import { compare } from '../../src/core/assertion.ts';
import { asCondition } from '../../src/core/condition.ts';
import { digraphSize } from '../../src/core/digraph.ts';
import { ENGINES } from '../../src/core/domain.ts';
import { exact } from '../../src/core/exact.ts';
import { DEFAULT_SETTINGS } from '../../src/engine/results.ts';
import { digraphs } from '../../src/problems/graph/generators/digraph-domain.ts';
import { longestPath } from '../../src/problems/graph/longest-path.ts';
import { checkClaim, checkStatement } from '../built-in.ts';

const arcs = ({ instance }) => digraphSize(instance).arcs;
const fewerArcsThan = (limit) => (testCase) => [
  compare('arcs', exact(arcs(testCase)), '<', 'limit', exact(limit)),
];

const truth = {
  id: 'toy/true',
  role: 'printed',
  text: '',
  recorded: 'survived',
  domain: digraphs(longestPath, 3),
  check: fewerArcsThan(100),
};
const falsehood = { ...truth, id: 'toy/false', check: fewerArcsThan(2) };
const vacuous = {
  ...truth,
  id: 'toy/vacuous',
  hypotheses: [{ name: 'never', miss: () => 'never' }],
};

describe.each(ENGINES)('the %s engine', (engine) => {
  const settings = { ...DEFAULT_SETTINGS, runs: 100, engines: [engine] };
  const verdict = async (statement) => (await checkStatement(statement, settings)).verdict;

  test('computes the verdict, whatever is recorded', async () => {
    expect(await verdict({ ...truth, recorded: 'refuted' })).toBe('survived');
    expect(await verdict(falsehood)).toBe('refuted');
  });

  test('gives a minimal counterexample, with both sides', async () => {
    const found = (await checkStatement(falsehood, settings)).counterexample;
    expect(found.parts[0].json.arcs).toHaveLength(2);
    expect(new Set(found.parts[0].json.arcs.flat()).size).toBe(found.parts[0].json.vertices.length);
    expect([found.failed.left.value, found.failed.right.value]).toEqual(['2', '2']);
  });

  test('says unknown when almost no case meets the hypotheses', async () => {
    const rare = { name: 'one vertex', holds: ({ instance }) => instance.vertices.length === 1 };
    const result = await checkStatement(
      { ...truth, hypotheses: [asCondition(rare)] },
      { ...settings, runs: 60 },
    );
    expect(result.cases).toBeGreaterThan(0);
    expect(result.verdict).toBe('unknown');
    expect(result.reason).toMatch(/only \d+ of \d+ cases/);
  });

  test('says unknown when nothing is asserted', async () => {
    expect(await verdict({ ...truth, check: () => [] })).toBe('unknown');
  });

  test('takes an error in a check for no refutation', async () => {
    const result = await checkStatement({ ...truth, check: () => JSON.parse('{') }, settings);
    expect(result.verdict).toBe('unknown');
    expect(result.reason).toMatch(/ended in an error/);
  });

  test('shows that an assumption is needed, without refuting the statement', async () => {
    const few = { name: 'few arcs', holds: (testCase) => arcs(testCase) < 4 };
    const statement = { ...truth, check: fewerArcsThan(4), assumptions: [asCondition(few)] };
    const result = await checkStatement(statement, settings);
    expect(result.verdict).toBe('survived');
    expect(Number(result.withoutAssumptions.failed.left.value)).toBeGreaterThanOrEqual(4);
  });
});

test('the seed decides the random cases', async () => {
  async function casesFor(seed) {
    const seen = [];
    const check = (testCase) => fewerArcsThan(100 + seen.push(arcs(testCase)))(testCase);
    await checkStatement({ ...truth, check }, { ...DEFAULT_SETTINGS, seed, engines: ['random'] });
    return seen;
  }
  expect(await casesFor(5)).toEqual(await casesFor(5));
  expect(await casesFor(5)).not.toEqual(await casesFor(6));
});

const repairBy = (statement) => ({
  ...statement,
  id: 'toy/repair',
  role: 'repaired',
  repairs: [falsehood.id],
});

test.each([
  ['stands', [truth]],
  ['repaired', [truth, falsehood, repairBy(truth)]],
  ['falls', [truth, falsehood]],
  ['falls', [falsehood, { ...truth, role: 'new' }]],
  ['unknown', [truth, vacuous]],
  ['unknown', [falsehood, repairBy(vacuous)]],
  ['stands', [{ ...truth, role: 'new' }]],
  ['falls', [{ ...falsehood, role: 'new' }]],
])('a claim is derived to be %s (%#)', async (status, statements) => {
  const settings = { ...DEFAULT_SETTINGS, engines: ['exhaustive'] };
  expect((await checkClaim({ id: 'toy', statements }, settings)).status).toBe(status);
});
