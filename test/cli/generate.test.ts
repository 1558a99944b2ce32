import { existsSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { hardcheck, json, refusal, scratchFolder } from '../helpers.ts';

const file = scratchFolder();
const read = (path) => JSON.parse(readFileSync(path, 'utf8'));
const PLANTED = ['generate', 'planted-cycle', '--size', '7', '--via', 'atsp-to-auction'];

test('the file is an ordinary reduced instance, and info shows its optimum', async () => {
  const output = file('open.json');
  expect(await json(...PLANTED, '--slots', '6', '-o', output)).toMatchObject({
    optimum: '6',
    recipe: { family: 'planted-cycle', size: 7, seed: 1, via: ['atsp-to-auction'], slots: 6 },
  });
  expect(await json('info', output)).toMatchObject({ slots: 6, knownOptimum: '6' });
  const page = file('page.json', read(output).known);
  expect((await json('back', output, page)).solution).toHaveLength(7);
});

test('reduce carries the optimum, and writes what generate --via writes', async () => {
  const [graph, direct, reduced] = ['g.json', 'd.json', 'r.json'].map((name) => file(name));
  await json(...PLANTED.slice(0, 4), '-o', graph);
  await json(...PLANTED, '-o', direct);
  await json('reduce', graph, '--via', 'atsp-to-auction', '-o', reduced);
  expect(read(reduced).known.optimum).toBe('7');
  expect(read(reduced)).toEqual(read(direct));
});

test('a blind file is the open one without known, and nothing printed gives the answer', async () => {
  const [open, blind, answer] = ['a.json', 'b.json', 'answer.json'].map((name) => file(name));
  await json(...PLANTED, '-o', open);
  const printed = await json(...PLANTED, '-o', blind, '--answer', answer);
  const { known, ...rest } = read(open);
  expect(read(blind)).toEqual(rest);
  expect(readFileSync(blind, 'utf8')).not.toMatch(/known|seed|planted/);
  expect(Object.keys(printed)).toEqual(['problem', 'output', 'sha256', 'size', 'answer']);
  expect(read(answer)).toMatchObject({ ...known, version: 1, sha256: printed.sha256 });
  expect((await json('eval', blind, answer)).value).toBe('7');
});

test('flags shape the auction, and the extension picks the format', async () => {
  const flags = ['generate', 'market', '--size', '5', '--slots', '3', '--window', 'K', '--reset'];
  expect((await json(...flags, '-o', file('market.json'))).optimum).toBeNull();
  expect(read(file('market.json'))).toMatchObject({ slots: 3, window: 'K', reset: true });
  const { err } = await hardcheck('generate', 'petersen', '--size', '11', '-o', file('gp.hcp'));
  expect(err).toMatch(/next size of petersen is 22 vertices.*"known" is lost/s);
  expect(await json('info', file('gp.hcp'))).toMatchObject({ format: 'tsplib', vertices: 22 });
});

test('a false known decides nothing', async () => {
  const known = { optimum: '0', solution: ['a'], argument: 'Trust\u001b[2J me.' };
  const graph = { problem: 'longest-path', vertices: ['a', 'b'], arcs: [['a', 'b']], known };
  const path = file('false.json', graph);
  expect(await json('solve', path)).toMatchObject({ value: '1', optimal: true });
  expect((await hardcheck('info', path)).out).toContain('Trust [2J me.');
});

test.each([
  ['planted-paht --size 5', /did you mean planted-path/],
  ['planted-path --size 1', /from 2 to 2000000 vertices, not 1/],
  ['planted-path --size 5 --slots 3', /planted-path takes no --slots/],
  ['planted-path --size 5 --seed 1.5', /a whole number from 0/],
  ['planted-path --size 2000000 --degree 9', /18000000 entries, over the limit/],
  ['circles --size 5 --via atsp-to-auction', /starts from atsp12, but this family gives fne-aa/],
  ['circles --size 5 --slots 6', /5 ads cannot fill 6 slots/],
  ['lp-gap --size 8 --window 3', /the window is at most 2/],
  [`circles --size 5 --answer ${file('none.json')}`, /-o writes this file too/],
])('generate %s is refused', async (args, message) => {
  expect(await refusal('generate', ...args.split(' '), '-o', file('none.json'))).toMatch(message);
  expect(existsSync(file('none.json'))).toBe(false);
});

test('an answer gives way only along with its instance', async () => {
  const blind = (seed, output) => [
    'generate',
    'circles',
    '--size',
    '6',
    '--seed',
    seed,
    '-o',
    output,
    '--answer',
    file('only.json'),
  ];
  expect((await hardcheck(...blind('1', file('first.json')))).err).toContain('guesses the seed');
  expect(await refusal(...blind('2', file('absent/other.json')))).toContain('would be lost');
  expect(read(file('only.json')).recipe.seed).toBe(1);
  expect((await hardcheck(...blind('730518264', file('first.json')))).err).not.toContain('guesses');
  expect(read(file('only.json')).recipe.seed).toBe(730518264);
});

test('a format that loses the ids lists them, and takes no answer', async () => {
  const args = ['generate', 'planted-cycle', '--size', '4', '-o', file('numbered.hcp')];
  expect((await json(...args)).ids).toEqual(['v1', 'v2', 'v3', 'v4']);
  expect(await refusal(...args, '--answer', file('unfit.json'))).toContain('loses the ids');
});

test('reduce --to carries the optimum too, and says when its JSON has another name', async () => {
  await json('generate', 'planted-cycle', '--size', '5', '-o', file('five.json'));
  const { err } = await hardcheck(
    'reduce',
    file('five.json'),
    '--to',
    'fne-aa',
    '-o',
    file('five.lp'),
  );
  expect([read(file('five.lp')).known.optimum, err]).toEqual([
    '5',
    expect.stringContaining('plain JSON'),
  ]);
});

test.each([
  [['suite', 'circles', '--sizes', '8', '16', '-o', file('never')], /--sizes 8,16/],
  [['suite', 'circles', '--sizes', '8', '--seeds', '1..5', '-o', file('never')], /1-5/],
  [['grade', 'examples', 'test/families/stored-v1/open'], /suite's folder first/],
  [['grade', 'test/families/stored-v1/open', 'examples/cars.json'], /this is a file/],
  [['draw', 'examples/cars.json', '-o', file('solution.json')], /SVG only/],
])('slip %$ gets its remedy', async (args, remedy) => {
  expect(await refusal(...args)).toMatch(remedy);
});
