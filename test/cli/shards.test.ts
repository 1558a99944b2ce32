import { readFileSync } from 'node:fs';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { lemma1 } from '../../proofs-check/lemma-1.ts';
import { longestPathToAuction } from '../../reductions/longest-path-to-auction.ts';
import { range } from '../../src/core/lists.ts';
import { hardcheck, json, refusal, scratchFolder } from '../helpers.ts';

const file = scratchFolder();
const SMALL = ['check', 'lemma-2', '--engine', 'random', '--runs', '150'];

async function shard(name, part, ...args) {
  const path = file(`${name}-${part.replace('/', '-of-')}.json`);
  await hardcheck(...args, '--jobs', '1', '--shard', part, '-o', path);
  return path;
}

afterEach(() => vi.restoreAllMocks());

test('merged shards equal one run, in counts and counterexamples, in any order', async () => {
  const args = ['check', 'lemma-1', '--seed', '5', '--runs', '700'];
  const paths = await Promise.all([3, 1, 2].map((index) => shard('all', `${index}/3`, ...args)));
  expect(await json('merge', ...paths)).toEqual(await json(...args, '--jobs', '1'));
});

test('a shard alone gives no status, and exits 0', async () => {
  const { claims, shard: stored } = await json(...SMALL, '--shard', '2/2');
  expect([claims[0].status, stored.index, stored.count]).toEqual(['unknown', 2, 2]);
});

describe('shards of version 1', () => {
  const paths = [1, 2].map((index) => `test/cli/stored-v1/shard-${index}.json`);
  const statementsIn = ({ claims }) => claims.flatMap((claim) => claim.statements);

  test('merge whole', async () => {
    const { claims } = await json('merge', ...paths);
    expect(claims.map(({ status }) => status)).toEqual(['repaired', 'stands']);
  });

  test('keep their statements when a claim has gained or reworded some since', async () => {
    const before = statementsIn(await json('merge', ...paths));
    const [first, ...others] = lemma1.statements;
    const changed = [
      { ...first, text: 'Other words.' },
      ...others,
      { ...first, id: 'lemma-1/new' },
    ];
    vi.spyOn(lemma1, 'statements', 'get').mockReturnValue(changed);
    expect(statementsIn(await json('merge', ...paths))).toEqual(before);
  });
});

describe('merge refuses', async () => {
  const first = await shard('small', '1/2', ...SMALL);
  const second = await shard('small', '2/2', ...SMALL);

  test('a missing or repeated shard', async () => {
    expect(await refusal('merge', first)).toMatch(/shard 2\/2 is missing/);
    expect(await refusal('merge', first, second, first)).toMatch(/shard 1\/2 is repeated/);
  });

  test.each([
    ['seed', '2/2', ['--seed', '2']],
    ['runs', '2/2', ['--runs', '151']],
    ['claims', '2/2', ['lemma-1']],
    ['shard count', '2/3', []],
  ])('another %s', async (trait, part, flags) => {
    const other = await shard(trait, part, ...SMALL, ...flags);
    expect(await refusal('merge', first, other)).toContain(`its ${trait} (`);
  });

  test('another version', async () => {
    const { default: manifest } = await import('../../package.json', { with: { type: 'json' } });
    vi.spyOn(manifest, 'version', 'get').mockReturnValue('0.0.1');
    const older = await shard('older', '2/2', ...SMALL);
    expect(await refusal('merge', first, older)).toContain('its version (0.0.1)');
  });

  test('a file that is cut off, edited or no shard', async () => {
    const text = readFileSync(second, 'utf8');
    const merging = (content) => refusal('merge', first, file('other.json', content));
    expect(await merging(text.slice(0, 500))).toMatch(/other\.json: it is cut off/);
    expect(await merging(text.replace('"index": 2', '"index": 1'))).toMatch(/edited or damaged/);
    expect(await merging(await json(...SMALL))).toMatch(/no "shard" field/);
  });

  test('nothing in a shard that was only saved another way', async () => {
    const compact = JSON.stringify(JSON.parse(readFileSync(second, 'utf8')));
    const saved = file('saved.json', Buffer.from(`\uFEFF${compact}\r\n`, 'utf16le'));
    expect(await json('merge', first, saved)).toEqual(await json(...SMALL));
  });
});

describe('shards of a sweep', () => {
  const lines = range(0, 63).map((bits) => `C${String.fromCharCode(63 + bits)}\n`);
  const sweep = (graphs) => ['check', 'thm-2', '--graphs', graphs];
  const graphs = file('four.g6', lines.join(''));

  test('merge to the same first counterexample as one run', async () => {
    const right = longestPathToAuction.instance;
    vi.spyOn(longestPathToAuction, 'instance').mockImplementation((graph) => {
      const auction = right(graph, {});
      return { ...auction, slots: 3, prominence: auction.prominence.slice(1) };
    });
    const paths = await Promise.all(
      range(1, 4).map((i) => shard('bad', `${i}/4`, ...sweep(graphs))),
    );
    const merged = await hardcheck('merge', ...paths, '--json');
    expect(merged.code).toBe(1);
    expect(JSON.parse(merged.out).claims[0].statements[0].verdict).toBe('refuted');
    expect(merged).toEqual(await hardcheck(...sweep(graphs), '--jobs', '1', '--json'));
  });

  test('are refused when their inputs differ', async () => {
    const shuffled = file('shuffled.g6', lines.toReversed().join(''));
    const paths = [
      await shard('a', '1/2', ...sweep(graphs)),
      await shard('b', '2/2', ...sweep(shuffled)),
    ];
    expect(await refusal('merge', ...paths)).toContain('its input (64 graphs');
  });
});
