import type { Claim } from '../core/claim.ts';
import { at } from '../core/lists.ts';
import { formatCount } from '../display/layout.ts';
import { placeOf } from '../formats/files.ts';
import { GraphStream } from '../formats/graph-stream.ts';
import type { Settings } from './results.ts';
import { isPastEnd, NOTHING_TRIED, type Tally, totalOf, withUnit } from './tally.ts';
import { shareOut, type Work } from './workers.ts';

/** Runs each statement that can on each graph of the input, and says what the input was. */
export async function sweepFile(
  path: string,
  claims: readonly Claim[],
  { shard, store, workers, onProgress }: Work,
): Promise<NonNullable<Settings['graphs']>> {
  const stream = new GraphStream(path);
  const searches = claims.map(({ statements }) =>
    statements
      .filter(({ sweep }) => sweep)
      .map((statement) => ({ statement, rounds: [] as Tally[] })),
  );

  // Two blocks for each thread: one is being read while the other is checked.
  await shareOut(stream.blocks(), 2 * workers.size, async (block) => {
    if (block.unit % shard.count !== shard.index) return;
    const open = searches.map((ofClaim) => {
      const hung = ofClaim.findIndex(({ rounds }) => totalOf(rounds).hang);
      return ofClaim.filter(
        ({ rounds }, position) => !isPastEnd(rounds, block.unit) && (hung < 0 || position <= hung),
      );
    });
    for (const search of searches.flat().filter((each) => !open.flat().includes(each))) {
      // Marked, so that a search which lacks this block can never pass for a whole one.
      if (isPastEnd(search.rounds, block.unit)) continue;
      const crash = { unit: block.unit, reason: 'an earlier statement hangs' };
      search.rounds = withUnit(search.rounds, block.unit, { ...NOTHING_TRIED, crash });
    }
    if (open.flat().length === 0) return;
    const statementIds = open.map((ofClaim) => ofClaim.map(({ statement }) => statement.id));
    const tallies = await workers.sweep({ statementIds, block, place: placeOf(path) });
    for (const [position, search] of open.flat().entries()) {
      search.rounds = withUnit(search.rounds, block.unit, at(tallies, position));
    }
    onProgress('graphs', stream.count, stream.expectedCount());
  });

  for (const { statement, rounds } of searches.flat()) {
    const text = `the ${formatCount(stream.count)} graphs of the input, each as ${statement.sweep?.reading}`;
    store.add([statement.id, 'graphs', { scope: { text }, rounds }]);
  }
  return { count: stream.count, sha256: stream.sha256() };
}
