import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { hardcheck, json, refusal, scratchFolder } from '../helpers.ts';

const file = scratchFolder();
const CLAIMS = `
  const claim = (id, holds) => defineClaim({ id, statements: [
    forAll({ id: 's', text: 'A <b> & $x_1$ | %.', cases: { random: fc.nat() }, check: holds }) ] });`;
const NAMES = '{ defineClaim, forAll, fc }';
const esm = `import ${NAMES} from 'hardcheck'; ${CLAIMS} export const sound = claim('sound', () => true);`;

test('the broken example exits 1, with the JSON of any check and a command that replays it', async () => {
  const args = [
    '--reduction',
    'examples/broken-reduction.ts',
    '--runs',
    '5',
    '--corpus',
    file('corpus'),
  ];
  const { code, out, err } = await hardcheck('check', ...args, '--json');
  const [claim] = JSON.parse(out).claims;
  expect([code, claim.status]).toEqual([1, 'falls']);
  expect(claim.statements.find(({ verdict }) => verdict === 'refuted').replay).toBe(
    `hardcheck check cycle-to-path --seed 1 --runs 5 --corpus ${file('corpus')} --reduction examples/broken-reduction.ts`,
  );
  expect(err).toContain('saved the failure of cycle-to-path/no-instances');
  const again = JSON.parse((await hardcheck('check', ...args, '--json')).out);
  expect(again.claims[0].statements[2].searches[0]).toMatchObject({
    engine: 'corpus',
    verdict: 'refuted',
  });
});

test.each([
  ['module.mjs', esm],
  ['a module.mts', `${esm} enum Typed { A }`],
  [
    'module.cjs',
    `const ${NAMES} = require('hardcheck'); ${CLAIMS} module.exports = claim('sound', () => true);`,
  ],
  ['windows.ts', Buffer.from(`\uFEFF${esm.replaceAll('\n', '\r\n')}`, 'utf16le')],
  ['printing.js', `${esm} process.stdout.write('noise');`],
])('%s loads', async (name, content) => {
  const { claims } = await json('check', '--reduction', file(name, content), '--runs', '20');
  expect(claims).toMatchObject([{ id: 'sound', status: 'stands' }]);
});

const both = file('both.ts', `${esm} export default [claim('unsound', (n) => n < 9)];`);

test('ids choose among the exports', async () => {
  expect((await json('check', 'sound', '--reduction', both, '--runs', '20')).claims).toHaveLength(
    1,
  );
  expect(await refusal('check', 'suond', '--reduction', both)).toContain('choose from');
});

test.each([
  ['syntax.ts', 'export const = 1;', /syntax\.ts: it cannot be loaded: .*Unexpected token/],
  ['import.ts', "import './absent.ts';", /cannot be loaded: .*absent\.ts/],
  ['exit.ts', `${esm} process.exit(0);`, /calls process\.exit/],
  ['empty.ts', 'export const one = 1;', /exports no reduction or claim/],
  ['twice.ts', `${esm} export const twin = { ...sound };`, /two exports have the id sound/],
  ['absent.ts', undefined, /absent\.ts/],
])('%s is refused', async (name, content, message) => {
  expect(await refusal('check', '--reduction', file(name, content))).toMatch(message);
});

test('flags that do not go together are refused, and the module is never overwritten', async () => {
  expect(await refusal('check', '--reduction', both, '--program')).toContain('cannot be used with');
  expect(await refusal('check', '--corpus', 'x')).toContain('goes with --reduction');
  expect(await refusal('check', '--program')).toContain('needs a command');
  await refusal('check', '--reduction', both, '-o', both);
  expect(readFileSync(both, 'utf8')).toContain('unsound');
});
