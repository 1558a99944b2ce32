import { readdirSync } from 'node:fs';
import { resolve } from 'node:path';
import { expect, test } from 'vitest';
import { hardcheck, refusal, scratchFolder } from '../helpers.ts';
import { shell } from './program.ts';

const file = scratchFolder();
const PROGRAM = ['--program', '--', process.execPath, 'test/integration/reversing-program.js'];
const ONE_ARC = { problem: 'longest-path', vertices: ['a', 'b'], arcs: [['a', 'b']] };

async function run(fault, ...flags) {
  const args = ['--json', '--engine', 'exhaustive', '--corpus', file(fault), ...flags];
  const { code, out, err } = await hardcheck('check', ...args, ...PROGRAM, fault);
  expect(out, err).not.toBe('');
  const [{ status, statements }] = JSON.parse(out).claims;
  return { code, status, back: statements.find(({ id }) => id === 'reverse/back-map') };
}

test('the Python example stands', async () => {
  const command = ['--program', 'python3', 'examples/clique_to_independent_set.py'];
  const { code, out, err } = await hardcheck('check', '--runs', '30', '--no-corpus', ...command);
  expect(code, err).toBe(0);
  expect(out).toContain('clique-to-independent-set: stands');
});

test.each(['none', 'lists', 'chunks'])(
  'a correct program between built-in problems stands: %s',
  async (manner) => {
    expect(await run(manner)).toMatchObject({ code: 0, status: 'stands' });
  },
);

test('a list of results that is too short is not blamed on the maps', async () => {
  const { back } = await run('short-lists');
  expect(back.verdict).toBe('unknown');
  expect(back.searches[0].reason).toMatch(/must be a list with a result for each/);
});

test.each([
  ['crash', /the back map crashes \(exit code 1: RangeError: no such vertex\)/],
  ['chatter', /garbage \(no JSON.*"debug: here/],
  ['stale', /garbage \(not an object with the id/],
  ['error', /reports an error: "cannot"/],
  ['infeasible', /no feasible solution: .*"nowhere"/],
  ['huge', /beyond 2\^53/],
])('%s is reported as such, with the least input that causes it', async (fault, message) => {
  const { code, back } = await run(fault);
  expect([code, back.verdict]).toEqual([1, 'refuted']);
  expect(back.counterexample).toMatchObject({ instance: ONE_ARC, targetSolution: ['b', 'a'] });
  expect(back.counterexample.failed.fault).toMatch(message);
  expect(readdirSync(file(fault))).toHaveLength(1);
});

test('a poor answer breaks the guarantee', async () => {
  const { back } = await run('poor');
  expect(back.counterexample.failed).toMatchObject({ left: { value: '0' }, right: { value: '1' } });
});

test('a hang is unknown, and its input is given and saved', async () => {
  const { code, back } = await run('hang', '--time-limit', '4');
  expect([code, back.verdict]).toEqual([1, 'unknown']);
  expect(back.searches[0].reason).toMatch(
    /hangs: no answer to "back" within 4 s.*the instance was .*a/,
  );
  expect(readdirSync(file('hang'))).toHaveLength(1);
});

test('a program that cannot say what it is gets one error', async () => {
  expect(await refusal('check', '--program', file('absent'))).toContain('cannot be started');
  expect(await refusal('check', '--program', 'true')).toMatch(
    /"describe".* crashes \(exit code 0\)/,
  );
  expect(await refusal('check', ...PROGRAM, 'newer')).toContain('"protocol": 1');
  expect(await refusal('check', ...PROGRAM, 'misspelt')).toContain('did you mean longest-path');
});

test.each([
  ['hardcheck has ended', '', '--time-limit 2'],
  ['hardcheck was killed', 'kill -s KILL $!;', '--time-limit 100'],
])('what a wrapper started is gone once %s', async (_name, killer, limit) => {
  // The sleeper holds the pipe to `cat` open, so the line ends only when it is gone.
  const line = `mkfifo "$1"; $HARDCHECK check ${limit} --program -- sh -c '(echo started; sleep 600) >"$0"; true' "$1" & { head -n 1; ${killer} cat; } <"$1"`;
  expect((await shell(line, file(limit))).out).toBe('started\n');
});

test('a timer that a module leaves running does not keep the command alive', async () => {
  const module = file(
    'timer.ts',
    `export { default } from '${resolve('examples/l-reduction.ts')}'; setInterval(() => {}, 1000);`,
  );
  expect((await shell('$HARDCHECK check --runs 20 --reduction "$1"', module)).out).toContain(
    'equal the recorded ones',
  );
});
