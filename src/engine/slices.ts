import { createHash } from 'node:crypto';
import type { Statement } from '../core/claim.ts';
import type { Scope } from '../core/domain.ts';
import { at, range } from '../core/lists.ts';
import { isPastEnd, type SearchRecord, type Tally, withUnit } from './tally.ts';
import { Trial } from './trial.ts';
import { settled, valueIn, type WatchedStatement } from './watchdog.ts';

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

/** Statements that get the same cases, and so are searched together. Most stand alone. */
export type Stream = readonly [WatchedStatement, ...WatchedStatement[]];

export function streamOf({ stream, id }: Pick<Statement, 'stream' | 'id'>): string {
  return stream ?? id;
}

/** A piece of a search that one thread does alone. It feeds each trial for as long as that is open. */
export type Unit = (trials: readonly Trial<unknown>[]) => void;

export function openIn<C>(trials: readonly Trial<C>[]): readonly Trial<C>[] {
  return trials.every(({ isOpen }) => isOpen) ? trials : trials.filter(({ isOpen }) => isOpen);
}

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
      // An error in making the cases is one for every statement.
      const outcome = settled(() => unit(trials));
      for (const trial of openIn(trials)) trial.attempt(() => valueIn(outcome));
      for (const [index, record] of open.entries()) {
        record.rounds = withUnit(record.rounds, position, at(trials, index).tally(position));
      }
    }
    position++;
  }
  return records.map(({ rounds }) => ({ scope, rounds }));
}
