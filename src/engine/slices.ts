import { createHash } from 'node:crypto';
import type { Statement } from '../core/claim.ts';
import { range } from '../core/lists.ts';
import { isPastEnd, type Tally, withUnit } from './tally.ts';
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

/**
 * A piece of a search that one thread does alone. It stops at its first counterexample. It adds to
 * `hashes` where another unit may have the same cases.
 */
export type Unit<C> = (trial: Trial<C>, hashes: number[]) => void;

export function runUnits<C>(
  statement: Statement<C>,
  units: Iterable<Unit<C>>,
  slice: Slice,
  covers?: 'all',
): Tally[] {
  const owns = ownerTest(slice, statement.id);
  let rounds: Tally[] = [];
  let position = 0;
  for (const unit of units) {
    if (isPastEnd(rounds, position)) break;
    if (owns(position)) {
      const trial = new Trial(statement, covers);
      const hashes: number[] = [];
      const tally = trial.tally(position, () => unit(trial, hashes));
      rounds = withUnit(rounds, position, hashes.length > 0 ? { ...tally, hashes } : tally);
    }
    position++;
  }
  return rounds;
}
