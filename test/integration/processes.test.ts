import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { setTimeout } from 'node:timers/promises';
import { describe, expect, test } from 'vitest';
import { range } from '../../src/core/lists.ts';
import { scratchFolder } from '../helpers.ts';
import { PROGRAM, shell } from './program.ts';

const file = scratchFolder();

test('the output is the same whatever --jobs is, built or from the source', async () => {
  const check = 'check lemma-1 thm-6 --seed 3 --runs 3500 --json';
  const alone = await shell(`$HARDCHECK ${check} --jobs 1`);
  expect(alone.code, alone.err).toBe(0);
  expect(await shell(`$HARDCHECK ${check} --jobs 3`)).toEqual(alone);
  expect(await shell(`npm start -s -- ${check} --jobs 2`)).toEqual(alone);
});

test("nauty's 9,608 digraphs on 5 vertices stream through all four reductions", async () => {
  const line = 'nauty-geng -q 5 | nauty-directg -q | $HARDCHECK check --graphs - --jobs 2 --json';
  const { out, err, code } = await shell(line);
  expect(code, err).toBe(0);
  const optima = JSON.parse(out).claims.map(({ statements: [{ verdict, cases }] }) => [
    verdict,
    cases,
  ]);
  expect(optima).toEqual(range(1, 4).map(() => ['survived', 9608]));
});

test('a bad line in an endless stream ends the run with exit 2', async () => {
  const line = '$HARDCHECK check --graphs - --jobs 2 < <(echo C~; echo C; yes C~ 2>/dev/null)';
  const { err, code } = await shell(line);
  expect([code, err]).toEqual([2, expect.stringMatching(/^hardcheck: standard input: line 2: /)]);
});

test('solve reads standard input, and a closed pipe is no error', async () => {
  expect((await shell('$HARDCHECK solve - < examples/cars.json')).out).toContain('proven optimal');
  expect(await shell('$HARDCHECK list | true')).toEqual({ code: 0, out: '', err: '' });
});

test('a command that reads no standard input leaves it to the next', async () => {
  const line = 'echo rest | { $HARDCHECK convert examples/cars.json -o - >/dev/null; cat; }';
  expect((await shell(line)).out).toBe('rest\n');
});

describe('running out of heap is exit 2, with the setting to raise', () => {
  const graph = file('large.col', 'p edge 2000000 1\ne 1 2\n');
  const greedy = file(
    'greedy.ts',
    readFileSync('examples/independent-set-to-vertex-cover.ts', 'utf8').replace(
      'defineReduction(',
      `((definition) => defineReduction({ ...definition, instance() {
        for (const kept = []; ; ) kept.push(new Array(1000).fill(kept.length));
      } }))(`,
    ),
  );

  test.each([
    `solve ${graph}`,
    `info ${graph} --as clique`,
    `check --no-corpus --time-limit 100 --jobs 1 --module ${greedy}`,
    `check --no-corpus --time-limit 100 --jobs 2 --module ${greedy}`,
    'check --no-corpus --program -- node --max-old-space-size=500 test/integration/reversing-program.js bulky',
  ])('in command %#', async (args) => {
    const { code, err } = await shell(`NODE_OPTIONS=--max-old-space-size=64 $HARDCHECK ${args}`);
    expect([code, err]).toEqual([2, expect.stringMatching(/^hardcheck: .*--max-old-space-size=/m)]);
  });
});

describe('Ctrl-C', () => {
  /** The reader's note about a loop shows that the search is about to start. */
  async function interrupt(...args) {
    const vertices = range(1, 40).map(String);
    const graph = file('forty.json', { problem: 'atsp12', vertices, arcs: [['1', '1']] });
    const child = spawn('node', [PROGRAM, 'solve', graph, '--json', ...args]);
    const [out, closed] = [child.stdout.toArray(), once(child, 'close')];
    await once(child.stderr, 'data');
    await setTimeout(2000);
    child.kill('SIGINT');
    return { code: (await closed)[0], out: (await out).join('') };
  }

  test('makes solve give its best solution so far', async () => {
    const { code, out } = await interrupt('--algorithm', 'brute-force', '--time-limit', '1000');
    expect(code).toBe(0);
    expect(JSON.parse(out)).toMatchObject({ value: '80', optimal: false });
  });
});

describe('Z3 and HiGHS', () => {
  const hook = file(
    'refuse-solvers.mjs',
    `export function resolve(name, context, next) {
       if (name === 'z3-solver' || name === 'highs') throw new Error('loaded ' + name);
       return next(name, context);
     }`,
  );
  const register = file(
    'register.mjs',
    `import { register } from 'node:module'; register('file://${hook}');`,
  );
  const guarded = (args) => shell(`node --import "$1" ${PROGRAM} ${args}`, register);

  test.each([
    'list',
    'check lemma-2',
    'auction examples/cars.json --mechanism vcg',
    'convert examples/cars.json -o - --to lp',
  ])('are not loaded by %s', async (args) => {
    const { code, err } = await guarded(args);
    expect(code, err).toBe(0);
  });

  test.each([
    ['check prop-1', /loaded highs/],
    ['check lemma-2 --symbolic', /unknown: Z3 did not load/],
  ])('%s loads one, and exits by itself', async (args, complaint) => {
    const { out, err } = await guarded(args);
    expect(out + err).toMatch(complaint);
    expect((await shell(`$HARDCHECK ${args}`)).code).toBe(0);
  });
});
