import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { json, refusal, scratchFolder } from '../helpers.ts';

const file = scratchFolder();
const sweep = (content, ...ids) => [
  'check',
  ...ids,
  '--jobs',
  '1',
  '--graphs',
  file('graphs', content),
];

// One vertex, then K4 in graph6, a directed triangle in digraph6 and a graph in sparse6.
const GRAPHS = '@\nC~\n&BP_\n:Fa@x^\n';

test('the statements about optima run once for each graph that is an instance', async () => {
  const { claims, graphs } = await json(...sweep(GRAPHS));
  expect(graphs.count).toBe(4);
  expect(claims.map(({ id, status, statements }) => [id, status, statements[0].cases])).toEqual([
    ['thm-2', 'stands', 4],
    ['thm-3', 'stands', 3],
    ['prop-6', 'stands', 3],
    ['prop-7', 'stands', 3],
  ]);
});

test.each([
  ['a header', `>>graph6<<${GRAPHS}`],
  ['CRLF and a byte-order mark', `\uFEFF${GRAPHS.replaceAll('\n', '\r\n')}`],
  ['bare CR', GRAPHS.replaceAll('\n', '\r')],
  ['blank lines and no last line end', `\n${GRAPHS.trim().replaceAll('\n', ' \n\n')}`],
  ['UTF-16', Buffer.from(`\uFEFF${GRAPHS}`, 'utf16le')],
  ['gzip', gzipSync(GRAPHS)],
])('a file with %s gives the same result', async (_name, content) => {
  expect(await json(...sweep(content, 'thm-2'))).toEqual(await json(...sweep(GRAPHS, 'thm-2')));
});

test.each([
  ['a line that is cut off', `${GRAPHS}\nE~\n`, /graphs: line 6/],
  ['no graph', '\n', /holds no graph/],
  ['gzip data that is cut off', gzipSync(GRAPHS).subarray(0, 20), /gzip data is cut off/],
])('a file with %s is refused', async (_name, content, cause) => {
  expect(await refusal(...sweep(content, 'thm-2'))).toMatch(cause);
});

test('a claim without such statements, or a missing file, is refused', async () => {
  expect(await refusal(...sweep(GRAPHS, 'lemma-1'))).toMatch(
    /lemma-1 has no statement that runs on graphs/,
  );
  expect(await refusal('check', '--graphs', 'nowhere.g6', '--jobs', '1')).toMatch(/no such file/);
});
