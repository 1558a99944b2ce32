import { groupsOf } from '../core/domain.ts';
import type { Settings } from './results.ts';
import { runUnits, type Slice, type Unit } from './slices.ts';
import { judgeCases, type Stream } from './streams.ts';
import type { SearchRecord } from './tally.ts';

const GROUPS_IN_A_UNIT = 128;

function unitOf(groups: readonly Iterable<unknown>[]): Unit {
  function* cases(): Generator<unknown> {
    for (const group of groups) yield* group;
  }
  return (trials) => judgeCases(trials, cases());
}

function* unitsOf(groups: Iterable<Iterable<unknown>>): Generator<Unit> {
  let batch: Iterable<unknown>[] = [];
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
  statements: Stream,
  { depth }: Settings,
  slice: Slice,
): SearchRecord[] {
  const listing = statements[0].domain.exhaustive(depth);
  const units = unitsOf(groupsOf(listing));
  return runUnits(statements, { scope: listing.scope, units, covers: 'all' }, slice);
}
