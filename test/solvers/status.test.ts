import { expect, test, vi } from 'vitest';
import { StatusLine } from '../../src/cli/status-line.ts';
import { seededRandom } from '../../src/core/random.ts';
import { uniformAuction } from '../../src/problems/auction/families/uniform.ts';
import { posedAuction } from '../../src/problems/auction/problems.ts';
import { plantedMatching } from '../../src/problems/sets/planted-matching.ts';
import { exactAlgorithm } from '../../src/solvers/algorithms/exact.ts';

test.each([
  [
    'an auction',
    posedAuction(uniformAuction({ ads: 30, slots: 30, window: 2 }, seededRandom(1))),
    'welfare',
  ],
  ['a 3DM', plantedMatching.generate(64, seededRandom(1)), 'triples'],
])('exact tells how far it is with %s, and its gap when it is stopped', (_, posed, valueName) => {
  const statuses = [];
  let polls = 0;
  const { details } = exactAlgorithm.run(posed, {
    shouldStop: () => ++polls > 600,
    onStatus: (status) => polls % 200 === 0 && statuses.push(status()),
  });
  expect(statuses.at(-1)).toMatch(
    new RegExp(`^${valueName} [\\d.]+, bound [\\d.]+, gap [\\d.]+%$`),
  );
  expect(details.gap).toMatch(/^[\d.]+%$/);
});

test('a status line waits, is rewritten on a terminal, and is wiped', () => {
  const now = vi.spyOn(performance, 'now').mockReturnValue(0);
  const written = [];
  const line = new StatusLine(
    { streams: { interactive: true, err: (text) => written.push(text) } },
    'exact',
  );
  for (const time of [100, 1000, 1100]) {
    now.mockReturnValue(time);
    line.show(() => `at ${time}`);
  }
  line.clear();
  now.mockRestore();
  expect(written).toEqual(['\r\u001b[Kexact, after 1 s: at 1000', '\r\u001b[K']);
});
