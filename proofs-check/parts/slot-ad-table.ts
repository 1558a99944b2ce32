import { type Exact, ONE } from '../../src/core/exact.ts';
import { commonStep } from '../../src/core/formulation.ts';
import { at, range } from '../../src/core/lists.ts';
import {
  type Allocation,
  type Occupant,
  reach,
  type SlotAdAuction,
  worth,
} from '../../src/problems/auction/model.ts';
import { link } from '../../src/problems/auction/welfare.ts';

/** Occupants with the same worth, and the same γ in every slot. Empty slots are a kind too. */
interface Kind {
  readonly occupants: Occupant[];
  /** A whole number, in the worths' common unit. */
  readonly worth: number;
  /** By slot, an index into the list of γ. */
  readonly passes: readonly number[];
  /** What showing one more adds to the code of the counts shown; 0 for empty slots. */
  stride: number;
  left: number;
}

const MAX_CELLS = 2 ** 27;
const MAX_WELFARE = 2 ** 31 - 2;

function inCommonUnits(values: readonly Exact[]): number[] {
  const unit = commonStep(new Set(values));
  return values.map((value) => Number(value.div(unit).n));
}

/** The first γ is 1, and the last kind is the empty slot. */
function sortIntoKinds(auction: SlotAdAuction): { kinds: Kind[]; gammas: number[]; codes: number } {
  const gammas = [ONE];
  const slots = range(0, auction.slots - 1);
  function kindOf(upper: Occupant, value: number): Kind {
    const passes = slots.map((slot) => {
      const gamma = link(auction, slot, upper, null);
      const known = gammas.findIndex(({ n, d }) => n === gamma.n && d === gamma.d);
      return known >= 0 ? known : gammas.push(gamma) - 1;
    });
    return { occupants: [], worth: value, passes, stride: 0, left: 0 };
  }

  const alike = new Map<string, Kind>();
  for (const [ad, value] of inCommonUnits(auction.ads.map(worth)).entries()) {
    const own = kindOf(ad, value);
    const key = `${value} ${own.passes}`;
    const kind = alike.get(key) ?? own;
    kind.left = kind.occupants.push(ad);
    alike.set(key, kind);
  }
  let codes = 1;
  for (const kind of alike.values()) {
    kind.stride = codes;
    codes *= kind.left + 1;
  }
  const empty = kindOf(null, 0);
  empty.left = auction.slots;
  return { kinds: [...alike.values(), empty], gammas: inCommonUnits(gammas), codes };
}

/**
 * An optimal allocation for window 1, by a table over the slot, the γ from above, and how many ads
 * of each kind are shown. It knows nothing of how the auction was made, and is quick where ads are
 * many but of few kinds, as they are after a reduction from 3DM.
 */
export function bestSlotAdAllocation(auction: SlotAdAuction): Allocation {
  const { slots, ads } = auction;
  const { kinds, gammas, codes } = sortIntoKinds(auction);
  const fullAttention = at(gammas, 0);
  const totalWorth = kinds.reduce((total, kind) => total + kind.worth * kind.left, 0);
  const leastWorth = Math.min(...kinds.slice(0, -1).map((kind) => kind.worth));
  const cells = slots * codes * gammas.length;
  if (reach(auction) > 1 || cells > MAX_CELLS || totalWorth * fullAttention > MAX_WELFARE) {
    throw new RangeError('the table is for window 1, few kinds of ads and short numbers');
  }
  const cellOf = (slot: number, code: number, above: number): number =>
    (slot * codes + code) * gammas.length + above;
  const bestBelow = new Int32Array(cells);
  /** One more than the index of the best kind, so that 0 is "not yet known". */
  const choice = new Uint8Array(cells);

  function best(
    slot: number,
    code: number,
    above: number,
    adsLeft: number,
    worthLeft: number,
  ): number {
    if (slot === slots) return 0;
    const cell = cellOf(slot, code, above);
    if (choice[cell] !== 0) return bestBelow[cell] as number;
    let most = -1;
    for (let index = 0; index < kinds.length; index++) {
      const kind = kinds[index] as Kind;
      if (kind.left === 0) continue;
      const earned = kind.worth * (gammas[above] as number);
      const adsAfter = kind.stride === 0 ? adsLeft : adsLeft - 1;
      const worthAfter = worthLeft - kind.worth;
      // At best the other ads earn in full, except those for which no slot is left.
      const shutOut = Math.max(0, adsAfter - (slots - slot - 1));
      if (earned + (worthAfter - shutOut * leastWorth) * fullAttention <= most) continue;
      kind.left--;
      const passed = kind.passes[slot] as number;
      const total = earned + best(slot + 1, code + kind.stride, passed, adsAfter, worthAfter);
      kind.left++;
      if (total <= most) continue;
      most = total;
      choice[cell] = index + 1;
    }
    bestBelow[cell] = most;
    return most;
  }

  best(0, 0, 0, ads.length, totalWorth);
  let [code, above] = [0, 0];
  return range(0, slots - 1).map((slot) => {
    const kind = at(kinds, at(choice, cellOf(slot, code, above)) - 1);
    [code, above] = [code + kind.stride, at(kind.passes, slot)];
    return kind.occupants.shift() ?? null;
  });
}
