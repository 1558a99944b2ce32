import { type Exact, ONE, times, ZERO } from '../../src/core/exact.ts';
import {
  type LinearModel,
  type LinearTerm,
  ModelBuilder,
  minus,
  plus,
} from '../../src/core/linear-model.ts';
import { at, indices, range } from '../../src/core/lists.ts';
import {
  type Occupant,
  reach,
  type SlotAdAuction,
  worth,
} from '../../src/problems/auction/model.ts';
import { link } from '../../src/problems/auction/welfare.ts';

/** What one variable says: these occupants stand in the slots that end with `slot`. */
export interface Run {
  readonly slot: number;
  readonly occupants: readonly Occupant[];
}

interface PaperIlp {
  readonly model: LinearModel;
  /** One for each variable, slot by slot. */
  readonly runs: readonly Run[];
}

/** The ads in a run differ. An empty slot is a choice only with reset, and may repeat. */
function runsOf(auction: SlotAdAuction, length: number): Occupant[][] {
  if (length === 0) return [[]];
  const choices = [...indices(auction.ads), ...(auction.reset ? [null] : [])];
  return runsOf(auction, length - 1).flatMap((above) =>
    choices.filter((ad) => ad === null || !above.includes(ad)).map((ad) => [...above, ad]),
  );
}

function lastOf({ occupants }: Run): Occupant {
  return at(occupants, occupants.length - 1);
}

/** What the run's last ad earns. */
function earning(auction: SlotAdAuction, run: Run): Exact {
  const last = lastOf(run);
  if (last === null) return ZERO;
  const top = run.slot - run.occupants.length + 1;
  return run.occupants
    .slice(0, -1)
    .map((upper, offset) => link(auction, top + offset, upper, null))
    .reduce(times, worth(at(auction.ads, last)));
}

/** The runs that end in `slot` and those that end just below it agree on the slots that they share. */
function agreements(runs: readonly Run[], slot: number, window: number): LinearTerm[][] {
  const rows = new Map<string, LinearTerm[]>();
  const add = (shared: readonly Occupant[], terms: LinearTerm[]): void => {
    rows.set(shared.join(), [...(rows.get(shared.join()) ?? []), ...terms]);
  };
  for (const [variable, run] of runs.entries()) {
    if (run.slot === slot) add(run.occupants.slice(-window), plus([variable]));
    if (run.slot === slot + 1) add(run.occupants.slice(0, -1), minus([variable]));
  }
  return [...rows.values()];
}

/**
 * The ILP of Section 3. For window 1 without reset it is the printed one, variable for variable.
 * A longer window and reset follow the paper's sketch: a variable names the c occupants above its
 * ad, and the empty slot is one more occupant.
 */
export function paperIlp(auction: SlotAdAuction): PaperIlp {
  const slots = range(0, auction.slots - 1);
  const window = reach(auction);
  const runs = slots.flatMap((slot) =>
    runsOf(auction, Math.min(slot, window) + 1).map((occupants) => ({ slot, occupants })),
  );
  const model = new ModelBuilder('maximise');
  for (const run of runs) {
    const ads = run.occupants.map((ad) => (ad === null ? 0 : ad + 1));
    model.binary(['x', run.slot + 1, ...ads], earning(auction, run));
  }

  const where = (fits: (run: Run) => boolean): LinearTerm[] =>
    plus(indices(runs).filter((variable) => fits(at(runs, variable))));
  for (const ad of indices(auction.ads)) {
    const showing = where((run) => lastOf(run) === ad);
    model.require(showing, '≤', ONE);
  }
  for (const slot of slots) {
    const filling = where((run) => run.slot === slot);
    model.require(filling, '=', ONE);
  }
  for (const slot of slots.slice(0, -1)) {
    for (const terms of agreements(runs, slot, window)) model.require(terms, '=', ZERO);
  }
  return { model, runs };
}
