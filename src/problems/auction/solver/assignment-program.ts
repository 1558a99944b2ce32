import { groupBy } from 'es-toolkit';
import { type Exact, formatExact, isZero, ZERO } from '../../../core/exact.ts';
import { at, indices, range } from '../../../core/lists.ts';
import { MAX_ROWS } from '../../../solvers/lp/branch-and-cut.ts';
import { inequality } from '../../../solvers/lp/program.ts';
import { toFloat } from '../../../solvers/unreduced-fraction.ts';
import type { LayoutProgram } from '../../graph/solver/path-program.ts';
import { type Occupant, worth } from '../model.ts';
import { link } from '../welfare.ts';
import type { FloatAuction } from './floats.ts';
import type { PreparedAuction } from './prepared.ts';

const MAX_VARIABLES = 200_000;

/** The occupants, in groups that agree in a number. Those for which it is 0 are left out. */
function classesOf(
  occupants: readonly Occupant[],
  numberOf: (occupant: Occupant) => Exact,
): { number: Exact; members: number[] }[] {
  const numbers = occupants.map(numberOf);
  const groups = groupBy(indices(occupants), (position) => formatExact(at(numbers, position)));
  return Object.values(groups)
    .map((members) => ({ number: at(numbers, at(members, 0)), members }))
    .filter(({ number }) => !isZero(number));
}

/**
 * A slot-ad auction with window 1, in the units of `floats`. A variable puts an occupant in a slot, and
 * another pairs a γ in one slot with a worth in the next. So it is small when there are few different
 * numbers, as after a reduction. Nothing for any other auction, or where it would be too large.
 */
export function assignmentProgram(
  { auction, window }: PreparedAuction,
  floats: FloatAuction,
): LayoutProgram | undefined {
  const { ads, slots } = auction;
  if (auction.model !== 'fne-sa' || window !== 1 || ads.length * slots > MAX_VARIABLES)
    return undefined;
  const occupants: Occupant[] = [...indices(ads), null];
  const worths = classesOf(occupants, (ad) => (ad === null ? ZERO : worth(at(ads, ad))));
  const placed = (slot: number, position: number): number => slot * occupants.length + position;
  const allSlots = range(0, slots - 1);
  // With one worth and a full page, an ad's γ decides alone what the slot below it earns.
  const isLinear =
    !auction.reset && ads.length >= slots && worths[0]?.members.length === ads.length;
  const passedOn = (slot: number, ad: Occupant): number =>
    isLinear && slot < slots - 1 ? toFloat(link(auction, slot, ad, null)) : 0;
  const costs = allSlots.flatMap((slot) =>
    occupants.map(
      (ad, position) => at(floats.worths, position) * (Number(slot === 0) + passedOn(slot, ad)),
    ),
  );
  const rows = [
    ...indices(ads).map((ad) =>
      inequality(
        allSlots.map((slot) => placed(slot, ad)),
        [],
        1,
      ),
    ),
    ...allSlots.map((slot) =>
      inequality(
        indices(occupants).map((each) => placed(slot, each)),
        [],
        1,
      ),
    ),
  ];

  for (const slot of isLinear ? [] : allSlots.slice(1)) {
    const gammas = classesOf(occupants, (upper) => link(auction, slot - 1, upper, null));
    if (rows.length + gammas.length + worths.length > MAX_ROWS) return undefined;
    const pairs = gammas.map(({ number }) =>
      worths.map(
        ({ members }) => costs.push(toFloat(number) * at(floats.worths, at(members, 0))) - 1,
      ),
    );
    for (const [rank, { members }] of gammas.entries()) {
      rows.push(
        inequality(
          at(pairs, rank),
          members.map((each) => placed(slot - 1, each)),
          0,
        ),
      );
    }
    for (const [rank, { members }] of gammas.length > 0 ? worths.entries() : []) {
      rows.push(
        inequality(
          pairs.map((row) => at(row, rank)),
          members.map((each) => placed(slot, each)),
          0,
        ),
      );
    }
  }

  return {
    costs,
    rows,
    layoutAt(point) {
      const layout = new Map<number, Occupant>();
      const shown = new Set<Occupant>();
      const chosen = range(0, placed(slots, 0) - 1).filter(
        (variable) => at(point, variable) > 1e-6,
      );
      for (const variable of chosen.sort((a, b) => at(point, b) - at(point, a))) {
        const [slot, occupant] = [
          Math.floor(variable / occupants.length),
          at(occupants, variable % occupants.length),
        ];
        if (layout.has(slot) || shown.has(occupant)) continue;
        layout.set(slot, occupant);
        if (occupant !== null) shown.add(occupant);
      }
      const spare = isLinear ? indices(ads).filter((ad) => !shown.has(ad)) : [];
      return allSlots.map((slot) => layout.get(slot) ?? spare.pop() ?? null);
    },
  };
}
