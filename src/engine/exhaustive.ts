import type { Statement } from '../core/claim.ts';
import { groupsOf } from '../core/domain.ts';
import type { Settings } from './results.ts';
import { runUnits, type Slice, type Unit } from './slices.ts';
import type { SearchRecord } from './tally.ts';

const GROUPS_IN_A_UNIT = 128;

function unitOf<C>(groups: readonly Iterable<C>[]): Unit<C> {
  return (trial) => {
    for (const group of groups) {
      for (const testCase of group) if (trial.refutedBy(testCase)) return;
    }
  };
}

function* unitsOf<C>(groups: Iterable<Iterable<C>>): Generator<Unit<C>> {
  let batch: Iterable<C>[] = [];
  try {
    for (const group of groups) {
      if (batch.push(group) < GROUPS_IN_A_UNIT) continue;
      yield unitOf(batch);
      batch = [];
    }
  } catch (error) {
    // Thrown within its unit, so that it ends the search in the same place however the work is shared.
    batch.push({
      [Symbol.iterator]() {
        throw error;
      },
    });
  }
  if (batch.length > 0) yield unitOf(batch);
}

/** Tries every case in the domain's scope, small ones first. */
export function searchExhaustively(
  statement: Statement,
  { depth }: Settings,
  slice: Slice,
): SearchRecord {
  const listing = statement.domain.exhaustive(depth);
  return {
    scope: listing.scope,
    rounds: runUnits(statement, unitsOf(groupsOf(listing)), slice, 'all'),
  };
}
