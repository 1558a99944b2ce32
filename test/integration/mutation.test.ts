import { readFileSync } from 'node:fs';
import { beforeAll, expect, test } from 'vitest';
import { judge } from '../../mutation/judge.ts';
import { compareSurvivors, listedIn } from '../../mutation/listed.ts';
import { summary } from '../../mutation/report.ts';
import { mutate, type Outcome } from '../../mutation/run.ts';
import { inSandbox } from '../../mutation/sandbox.ts';
import { attempt } from '../../src/engine/laws/maps.ts';
import { noInstance } from '../../src/generators/choice.ts';

const FOLDER = 'test/integration/mutation';
const file = `${FOLDER}/subject.ts`;
const source = readFileSync(file, 'utf8');

let outcomes: Outcome[];
beforeAll(async () => {
  ({ outcomes } = (await mutate([file], `${FOLDER}/claims.ts`).next()).value);
});

test.each([
  ['«total += term → total -= term»', 'refutation'],
  ['const LEAST = «0 → 1»', 'refutation'],
  ['triangle(last) «{', 'crash'],
  ['«term++ → term--»', 'hang'],
  ['let term = «0 → 1»', 'survived'],
  ['«last < 3 → true»', 'survived'],
  ["formula: «'n(n + 1)/2'", 'left out'],
])('%s: %s', (piece, fate) => {
  expect(outcomes.filter(({ change }) => change.includes(piece))).toMatchObject([{ fate }]);
});

test('the file is left as it was', () => {
  expect(readFileSync(file, 'utf8')).toBe(source);
});

test('a survivor must be listed, and an entry must survive', () => {
  const [first, ...others] = outcomes.filter(({ fate }) => fate === 'survived');
  const caught = outcomes.find(({ fate }) => fate === 'refutation');
  const equivalent = [{ file, reason: '', changes: [first.change, caught.change] }];
  const comparison = compareSurvivors(outcomes, listedIn({ equivalent, gap: [] }));
  expect(comparison.unlisted).toEqual(others);
  expect(comparison.stale).toEqual([{ file, change: caught.change, excuse: 'equivalent' }]);

  const ran = outcomes.length - 1;
  const raw = `${ran - others.length - 1} of ${ran} `;
  expect(summary(outcomes, comparison)).toMatch(new RegExp(`^caught +${raw}`));
});

test('claims that fail with no mutant stop the run', async () => {
  const run = mutate([file], `${FOLDER}/wrong-record.ts`);
  await expect(run.next()).rejects.toThrow('sum/closed-form differs from its recorded verdict');
});

test('a loop that counts no steps ends at the limit on CPU time', async () => {
  const ended = await inSandbox('for (;;);', (box) => box.within(0.5, box.ask('load', '0', 0)));
  expect(ended.caught).toBe('hang');
});

test.each([
  ['crash', () => [attempt('back', () => JSON.parse('{'))]],
  ['lost verdict', () => []],
])('a map that throws, or a check with no cases, is no refutation: %s', (caught, check) => {
  expect(judge({ id: 'a/b', recorded: 'survived', domain: noInstance, check }).caught).toBe(caught);
});
