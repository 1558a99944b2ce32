import { cpSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { claims } from '../../proofs-check/index.ts';
import { scratchFolder } from '../helpers.ts';
import { follow } from './manual.ts';
import { shell } from './program.ts';
import { testSecondSubject } from './second-subject.ts';

// Everything here starts from the last commit, outside the checkout, as a new user would.

const file = scratchFolder();
const clone = file('clone');
const PATIENCE = 900_000;
/** The variables of the npm that runs these tests would steer the npm inside them. */
const AS_A_USER =
  'unset $(compgen -e | grep -E "^(npm_(package|lifecycle|command|config_(local_)?prefix)|VITEST|NODE_ENV)")';

async function succeeds(folder, line, ...args) {
  const { code, out, err } = await shell(
    `cd "$1" && shift && ${AS_A_USER} && ${line}`,
    folder,
    ...args,
  );
  expect(code, `${line}\n${out}\n${err}`).toBe(0);
  return out;
}

function emptyFolder(name) {
  mkdirSync(file(name));
  return file(name);
}

let tarball = '';

beforeAll(async () => {
  await succeeds('.', 'git clone --quiet . "$1"', clone);
  tarball = resolve(clone, (await succeeds(clone, 'npm ci >&2 && npm pack --silent')).trim());
}, PATIENCE);

// The CI script runs `npm test` on a fresh clone itself.
test(
  'the README works in a fresh clone',
  () => follow(`${clone}/README.md`, clone, { setUp: AS_A_USER, leaveOut: /npm test/ }),
  PATIENCE,
);

test(
  'the tutorial works in an empty folder',
  () =>
    follow(`${clone}/docs/tutorial.md`, emptyFolder('tutorial'), {
      setUp: `${AS_A_USER} && PACKAGE='${tarball}'`,
    }),
  PATIENCE,
);

describe.each([
  ['npm pack', () => tarball],
  ['a git URL', () => `git+file://${clone}`],
])('installed from %s', (name, source) => {
  const folder = emptyFolder(name);
  const installed = `${folder}/node_modules/hardcheck`;
  const hardcheck = async (args) =>
    JSON.parse(await succeeds(folder, `node_modules/.bin/hardcheck ${args} --json`));

  beforeAll(async () => {
    writeFileSync(`${folder}/package.json`, '{ "type": "module" }');
    await succeeds(folder, 'npm install --no-audit --no-fund "$1"', source());
    cpSync(`${installed}/examples`, `${folder}/examples`, { recursive: true });
  }, PATIENCE);

  test(
    'the main job runs on worker threads, with HiGHS',
    async () => {
      const result = await hardcheck('check --jobs 2');
      expect(result.claims.map(({ id }) => id)).toEqual(claims.map(({ id }) => id));
      expect((await hardcheck('solve examples/cars.json --algorithm milp')).value).toBe(
        (await hardcheck('solve examples/cars.json')).value,
      );
    },
    PATIENCE,
  );

  if (name === 'npm pack') describe('a second subject', () => testSecondSubject(folder, succeeds));

  test('Z3 decides a statement', async () => {
    const [{ statements }] = (await hardcheck('check prop-3 --symbolic')).claims;
    expect(statements.flatMap(({ searches }) => searches)).toContainEqual(
      expect.objectContaining({ engine: 'symbolic', verdict: 'refuted' }),
    );
  });

  test('the report is written', async () => {
    await succeeds(folder, 'node_modules/.bin/hardcheck report lemma-1 -o report.html');
    expect(readFileSync(`${folder}/report.html`, 'utf8')).toContain('lemma-1/blank-upper');
  });

  test('the library imports, and its types hold the examples to account', async () => {
    writeFileSync(
      `${folder}/wrong.ts`,
      `import { type Digraph, defineReduction, reductions } from 'hardcheck';
      // @ts-expect-error: a text is no tour.
      defineReduction({ ...reductions.atspToAuction, back: () => 'a' });
      export const direct = (graph: Digraph): number => reductions.atspToAuction.instance(graph).slots;
      export const spread: typeof reductions.atspToAuction = {
        ...reductions.atspToAuction,
        instance: (graph, options) => reductions.atspToAuction.instance(graph, { slots: options.slots ?? 3 }),
      };`,
    );
    const flags =
      '--noEmit --strict --module nodenext --target es2023 --allowImportingTsExtensions';
    await succeeds(
      folder,
      `"$1" ${flags} wrong.ts examples/*.ts examples/*/*.ts`,
      resolve('node_modules/.bin/tsc'),
    );
    const script = "import('hardcheck').then(({ exact }) => console.log(exact(2, 6).toFraction()))";
    expect(await succeeds(folder, 'node -e "$1"', script)).toBe('1/3\n');
  });

  test('it holds no sources or tests, and uses every dependency', async () => {
    const files = readdirSync(installed, { recursive: true }).filter(
      (path) => !path.startsWith('node_modules'),
    );
    expect(readdirSync(installed).filter((entry) => entry !== 'node_modules')).toEqual([
      'README.md',
      'dist',
      'docs',
      'examples',
      'package.json',
      'recipes',
      'schema',
    ]);
    const code = files
      .filter((path) => /^dist.*\.js$/.test(path))
      .map((path) => readFileSync(`${installed}/${path}`, 'utf8'))
      .join();
    const manifestOf = (path) => JSON.parse(readFileSync(`${path}/package.json`, 'utf8'));
    const names = Object.keys(manifestOf(installed).dependencies);
    const peers = names.flatMap((each) =>
      Object.keys(manifestOf(`${folder}/node_modules/${each}`).peerDependencies ?? {}),
    );
    expect(
      names.filter(
        (each) =>
          !peers.includes(each) && !new RegExp(`(from |\\(\\s*)['"]${each}['"/]`).test(code),
      ),
    ).toEqual([]);
  });
});
