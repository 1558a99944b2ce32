import { createHash } from 'node:crypto';
import type { Scope } from '../core/domain.ts';
import { at, range } from '../core/lists.ts';
import { type Stream, streamOf, type Trials, tallyUnit } from './streams.ts';
import { isPastEnd, type SearchRecord, type Tally, withUnit } from './tally.ts';
import { Trial } from './trial.ts';

/** One of `count` equal shares of every search. `index` counts from 0. */
export interface Slice {
  readonly index: number;
  readonly count: number;
}

export const WHOLE: Slice = { index: 0, count: 1 };

export function hashOf(text: string): number {
  return createHash('sha256').update(text).digest().readInt32BE();
}

/** Each statement starts its turns elsewhere, so that searches of a single unit spread out too. */
export function ownerTest({ index, count }: Slice, statementId: string): (unit: number) => boolean {
  const start = Math.abs(hashOf(statementId));
  return (unit) => (start + unit) % count === index;
}

export function split({ index, count }: Slice, ways: number): Slice[] {
  return range(0, ways - 1).map((way) => ({ index: index + count * way, count: count * ways }));
}

/** A piece of a search that one thread does alone. It feeds each trial for as long as that is open. */
export type Unit = (trials: Trials) => void;

/** A record for each statement. */
export function runUnits(
  statements: Stream,
  { scope, units, covers }: { scope: Scope; units: Iterable<Unit>; covers?: 'all' },
  slice: Slice,
): SearchRecord[] {
  const owns = ownerTest(slice, streamOf(statements[0]));
  const records = statements.map((statement) => ({ statement, rounds: [] as Tally[] }));
  let position = 0;
  for (const unit of units) {
    const open = records.filter(({ rounds }) => !isPastEnd(rounds, position));
    if (open.length === 0) break;
    if (owns(position)) {
      const trials = open.map(({ statement }) => new Trial(statement, covers));
      const tallies = tallyUnit(trials, position, () => unit(trials));
      for (const [index, record] of open.entries()) {
        record.rounds = withUnit(record.rounds, position, at(tallies, index));
      }
    }
    position++;
  }
  return records.map(({ rounds }) => ({ scope, rounds }));
}
