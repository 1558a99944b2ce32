import { expect, onTestFinished, test, vi } from 'vitest';
import { exact, parseExact } from '../../src/core/exact.ts';
import { greedy } from '../../src/problems/auction/algorithms/greedy.ts';
import { hardcheck, json, refusal, scratchFolder } from '../helpers.ts';

const file = scratchFolder();
const SMALL = ['--ads', '3', '--slots', '3', '--runs', '80'];

test('greedy gets within 0.55, on an auction shrunk to even size', async () => {
  const { ratio, guaranteedRatio, instance } = await json('worst', 'greedy', ...SMALL);
  expect(parseExact(ratio).lte(exact(55, 100))).toBe(true);
  expect([guaranteedRatio, instance.ads.length, instance.slots]).toEqual(['1/2', 2, 2]);
});

test('the walk finds what shrinking a random start does not', async () => {
  const flags = ['worst', 'second-price', '--ads', '4', '--slots', '4', '--runs'];
  expect(parseExact((await json(...flags, '4')).ratio).gt(exact(1, 4))).toBe(true);
  expect((await json(...flags, '800')).ratio).toBe('1/4');
});

test('the seed fixes the output', async () => {
  const at = (seed) => hardcheck('worst', 'color-coding', ...SMALL, '--seed', seed);
  expect(await at('5')).toEqual(await at('5'));
  expect(await at('5')).not.toEqual(await at('6'));
});

test.each([
  ['second-price', [], []],
  ['sorted', [], ['--window', '2']],
  ['set-packing', ['--packing', 'greedy'], ['--gamma-min', '1/3']],
  ['block-greedy', [], []],
  ['color-coding', ['--top-slots', '1', '--delta', '1/2'], []],
  ['window-color-coding', [], ['--window', 'K']],
  ['dag', [], []],
])('solve and brute force confirm the file that %s writes', async (id, tuning, space) => {
  const path = file(`${id}.json`);
  const worst = await json('worst', id, ...SMALL, ...tuning, ...space, '-o', path);
  const found = await json('solve', path, '--algorithm', id, ...tuning);
  const best = await json('solve', path, '--algorithm', 'brute-force');
  expect([found.value, best.value]).toEqual([worst.value, worst.optimum]);
  expect(parseExact(found.value).div(parseExact(best.value)).toFraction()).toBe(worst.ratio);
  expect(worst.guaranteedRatio).toBe(found.guaranteedRatio ?? '1');
  expect(worst.ratio === '1').toBe(id === 'dag');
});

test('the result stays within the sizes, the window and the least γ', async () => {
  const flags = ['--window', '2', '--gamma-min', '3/4'];
  const { instance, guaranteedRatio } = await json('worst', 'sorted', ...SMALL, ...flags);
  expect([instance.ads.length, instance.slots, instance.window]).toEqual([3, 3, 2]);
  expect(guaranteedRatio).toBe('9/16');
});

function promise(details) {
  const run = greedy.run;
  const spy = vi
    .spyOn(greedy, 'run')
    .mockImplementation((...args) => ({ ...run(...args), details }));
  onTestFinished(() => spy.mockRestore());
}

test('a ratio below the proven one fails the check, with the smallest auction that shows it', async () => {
  promise({ guaranteedRatio: '9/10' });
  const { out, code } = await hardcheck('worst', 'greedy', ...SMALL, '--json');
  const { breaksGuarantee, instance } = JSON.parse(out);
  expect([code, breaksGuarantee, instance.ads.length]).toEqual([1, true, 2]);
  expect((await hardcheck('worst', 'greedy', ...SMALL)).out).toMatch(/^greedy: FAILED/);
});

test('but not where the promise may fail by chance', async () => {
  promise({ guaranteedRatio: '9/10', failureProbability: '1/2' });
  const { out, code } = await hardcheck('worst', 'greedy', ...SMALL);
  expect([code, out]).toEqual([0, expect.stringContaining('except with probability 1/2')]);
});

test('-o - puts the instance alone on standard output, with its optimum', async () => {
  const { out, err } = await hardcheck('worst', 'greedy', ...SMALL, '-o', '-');
  const path = file('piped.json', out);
  const { known } = JSON.parse(out);
  expect((await json('eval', path, file('known.json', known.solution))).value).toBe(known.optimum);
  expect(err).toMatch(/found ratio.*promised/s);
});

test.each([
  [['gredy'], /did you mean greedy/],
  [['greedy', '--packing', 'exact'], /takes no --packing/],
  [['greedy', '--ads', '13'], /from 1 to 12/],
  [['greedy', '--window', '0'], /whole number from 1.*, or K/],
  [['greedy', '--gamma-min', '2'], /from 0 to 1/],
  [['sorted', '--gamma-min', '0'], /needs γmin > 0/],
  [['color-coding', '--window', '1'], /needs window K/],
  [['color-coding', '--delta', '2'], /δ is 2/],
  [['dag', '--gamma-min', '1', '--runs', '1'], /met no auction/],
])('worst %j is refused', async (args, message) => {
  expect(await refusal('worst', ...args)).toMatch(message);
});
