import {
  appendFileSync,
  cpSync,
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  rmSync,
} from 'node:fs';
import { parse } from 'csv-parse/sync';
import { expect, test } from 'vitest';
import { sha256Of } from '../../src/engine/suites/stored.ts';
import { hardcheck, json, refusal, scratchFolder } from '../helpers.ts';

const file = scratchFolder();
const read = (path) => JSON.parse(readFileSync(path, 'utf8'));
const STORED = 'test/families/stored-v1';
const [PATH, CYCLE, CASCADE] = ['planted-path', 'planted-cycle', 'uniform-cascade'].map(
  (family) => `${family}-n4-s1`,
);

function folder(name, files = {}) {
  mkdirSync(file(name));
  for (const [each, content] of Object.entries(files)) file(`${name}/${each}`, content);
  return file(name);
}

/** A copy of the stored suite, with `edit` applied to its manifest. */
function editedSuite(name, edit) {
  cpSync(`${STORED}/open`, file(name), { recursive: true });
  const manifest = read(file(`${name}/manifest.json`));
  edit(manifest);
  file(`${name}/manifest.json`, manifest);
  return file(name);
}

test('a suite holds what generate writes, under true checksums', async () => {
  const flags = ['--sizes', '4,5', '--seeds', '2-3', '--formats', 'lp', '--slots', '3'];
  const written = await json('suite', 'circles', 'planted-path', ...flags, '-o', file('all'));
  expect(written.optima).toBe(8);
  const { instances } = read(file('all/manifest.json'));
  expect(readdirSync(file('all'))).toHaveLength(17);
  for (const { name, sha256, optimum } of instances) {
    expect(sha256Of(readFileSync(file(`all/${name}.lp`)))).toBe(sha256.lp);
    expect(read(file(`all/${name}.json`)).known.optimum).toBe(optimum);
  }
  const same = ['circles', '--size', '5', '--seed', '3', '--slots', '3', '-o', file('one.json')];
  const { sha256, recipe } = await json('generate', ...same);
  expect(instances[3]).toMatchObject({ name: 'circles-n5-s3', recipe, sha256: { json: sha256 } });
});

test('a blind suite names no family, seed or optimum, and its answers grade as equal', async () => {
  const [suite, answers] = [file('blind'), file('answers')];
  await json('suite', 'planted-auction', '--sizes', '4,5', '-o', suite, '--answers', answers);
  for (const name of readdirSync(suite)) {
    expect(name + readFileSync(`${suite}/${name}`)).not.toMatch(/planted|seed|known|optimum/);
  }
  expect((await json('grade', suite, answers)).counts.feasible).toBe(2);
  expect((await json('grade', suite, answers, '--answers', answers)).counts.equal).toBe(2);
  const others = ['--answers', `${STORED}/answers`];
  expect(await refusal('grade', suite, answers, ...others)).toMatch(/answer to another instance/);
});

test('a suite that fails halfway leaves nothing, and none replaces a file', async () => {
  const failing = ['suite', 'circles', '--sizes', '6,4', '--slots', '5', '-o'];
  expect(await refusal(...failing, file('half'), '--answers', file('rest'))).toMatch(/cannot fill/);
  expect([file('half'), file('rest')].filter(existsSync)).toEqual([]);
  const used = folder('used', { 'manifest.json': 'mine' });
  expect(await refusal(...failing, used)).toMatch(/not empty/);
  expect(readFileSync(`${used}/manifest.json`, 'utf8')).toBe('mine');
  expect(await refusal(...failing, file('x'), '--answers', file('x/y'))).toMatch(/handed out/);
});

test('a stored blind suite of version 1 is graded by its stored answers', async () => {
  const answers = `${STORED}/answers`;
  const { grades } = await json('grade', `${STORED}/blind`, answers, '--answers', answers);
  expect(grades).toMatchObject([{ status: 'equal', value: '2', optimum: '2', ratio: '1' }]);
});

test('each solution to a stored suite of version 1 gets its status, in JSON and as CSV', async () => {
  const solutions = folder('solutions', {
    [`${PATH}.a.json`]: ['v1', 'v2', 'v3', 'v4'],
    [`${PATH}.b.json`]: { solution: ['v1', 'v2', 'v3'], value: '3', optimal: true },
    [`${PATH}.c.json`]: ['v1', 'v2', 'v1'],
    [`${PATH}.d.json`]: '["v1", "v2"',
    [`${CASCADE}.json`]: [],
    '=1+1;=2,"x".json': [],
    '.DS_Store': '',
  });
  const csv = file('grades.csv');
  const { grades } = await json('grade', `${STORED}/open`, solutions, '--csv', csv);
  expect(grades).toMatchObject([
    { instance: PATH, status: 'equal', feasible: true, value: '3', ratio: '1' },
    { status: 'worse', value: '2', optimum: '3', ratio: '2/3', ratioDecimal: '0.666666' },
    { status: 'infeasible', feasible: false, reason: expect.stringMatching(/"v1" is repeated/) },
    { status: 'unreadable', feasible: null, reason: expect.stringMatching(/^line 1.*cut off/) },
    { instance: CYCLE, status: 'missing', file: null, optimum: '4' },
    { instance: CASCADE, status: 'feasible', value: '0', optimum: null, ratio: null },
    { instance: null, status: 'stray', file: '=1+1;=2,"x".json' },
  ]);
  const rows = parse(readFileSync(csv), { columns: true });
  expect(rows.map(({ status }) => status)).toEqual(grades.map(({ status }) => status));
  expect(rows[1]).toMatchObject({ feasible: 'true', ratio: '2/3', reason: '' });
  expect(rows[6].file).toBe(`'=1+1;'=2,"x".json`);
  const { out } = await hardcheck('grade', `${STORED}/open`, solutions);
  expect(out).toMatch(/b\.json +worse +2 +3 +0\.666666\n.*\n1 equal, 1 worse, 1 feasible/s);
});

test('beating a recorded optimum fails the run, for either goal', async () => {
  const suite = editedSuite('wrong', ({ instances }) => {
    [instances[0].optimum, instances[1].optimum] = ['2', '5'];
  });
  // Beside the instances, where a solver would put them.
  for (const name of [PATH, CYCLE]) file(`wrong/${name}.sol`, ['v1', 'v2', 'v3', 'v4']);
  const { out, code } = await hardcheck('grade', suite, suite, '--json');
  expect(code).toBe(1);
  expect(JSON.parse(out).grades).toMatchObject([
    { status: 'better', ratio: '3/2' },
    { status: 'better', ratio: '5/4' },
    { status: 'missing' },
  ]);
});

test('an instance that was changed or removed is not graded, and fails the run', async () => {
  const suite = editedSuite('changed', () => {});
  appendFileSync(`${suite}/${PATH}.json`, ' ');
  rmSync(`${suite}/${CYCLE}.json`);
  const { out, code } = await hardcheck('grade', suite, suite, '--json');
  expect(code).toBe(1);
  expect(JSON.parse(out).counts).toMatchObject({ changed: 2, missing: 1, stray: 0 });
});

test.each([
  ['newer', (manifest) => Object.assign(manifest, { version: 2 }), /upgrade hardcheck/],
  ['other', (manifest) => Object.assign(manifest, { kind: 'answer' }), /is not "suite"/],
  ['outside', ({ instances }) => Object.assign(instances[0], { name: '../a' }), /\[0\]\.name/],
  ['twice', ({ instances }) => instances.push(instances[0]), /\[3\]\.name: .* is repeated/],
  ['unsummed', ({ instances }) => Object.assign(instances[1], { sha256: {} }), /sha256\.json/],
])('a manifest that is %s is refused', async (name, edit, message) => {
  const suite = editedSuite(name, edit);
  expect(await refusal('grade', suite, suite)).toMatch(message);
});
