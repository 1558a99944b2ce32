import fc from 'fast-check';
import type { Arc } from '../../../core/digraph.ts';
import type { Domain } from '../../../core/domain.ts';
import { type Exact, exact, ONE, ZERO } from '../../../core/exact.ts';
import { at, range } from '../../../core/lists.ts';
import { arbitraryProbability, fractions } from '../../../generators/fractions.ts';
import { subsetsBySize } from '../../../generators/subsets.ts';
import { letters } from '../../graph/generators/graph-families.ts';
import { auctionPart } from '../files/notation.ts';
import type { SlotAdAuction } from '../model.ts';
import { auctionInvalidity } from '../validity.ts';
import { describeRange, gammaTable, type Rules } from './auction-grid.ts';
import { smallerSlotAdAuctions } from './slot-ad-shrink.ts';

type Case = { instance: SlotAdAuction };
type Range = readonly [fewest: number, most: number];

export interface SlotAdSpace {
  readonly rules: readonly Rules[];
  readonly ads: Range;
  readonly slots: Range;
  /** Only this many ads, the first ones, ever have γ > 0. Slots then compete for them. */
  readonly senders: number;
}

/** Each slot but the last, whose γ reaches nobody, with each ad that may have γ > 0. */
function cellsOf(ads: number, slots: number, senders: number): Arc[] {
  return range(0, slots - 2).flatMap((slot) =>
    range(0, Math.min(ads, senders) - 1).map((ad): Arc => [slot, ad]),
  );
}

function auctionOf(
  rules: Rules,
  slots: number,
  values: readonly Exact[],
  cells: readonly Arc[],
  gammas: readonly Exact[],
): SlotAdAuction {
  const ads = letters(values.length).map((id, ad) => ({ id, quality: ONE, value: at(values, ad) }));
  const gamma = gammaTable(slots, cells, gammas);
  return { model: 'fne-sa', ...rules, slots, ads, gamma, gammaDefault: ZERO };
}

function* binaryAuctions(space: SlotAdSpace): Generator<Case> {
  for (const ads of range(...space.ads)) {
    for (const slots of range(...space.slots)) {
      const cells = cellsOf(ads, slots, space.senders);
      for (const ones of subsetsBySize(cells, cells.length)) {
        const gammas = ones.map(() => ONE);
        for (const valued of range(1, ads)) {
          const values = range(1, ads).map((rank) => (rank <= valued ? ONE : ZERO));
          for (const rules of space.rules) {
            yield { instance: auctionOf(rules, slots, values, ones, gammas) };
          }
        }
      }
    }
  }
}

function arbitraryAuction(space: SlotAdSpace): fc.Arbitrary<Case> {
  const within = ([min, max]: Range): fc.Arbitrary<number> => fc.integer({ min, max });
  const whole = (...limits: Range): fc.Arbitrary<Exact> => within(limits).map((n) => exact(n));
  const tiered = (ad: number): fc.Arbitrary<Exact> =>
    ad <= space.senders ? whole(5, 9) : whole(0, 2);
  const outline = fc.tuple(
    fc.constantFrom(...space.rules),
    within(space.ads),
    within(space.slots),
    fc.constantFrom(
      () => whole(1, 1),
      tiered,
      tiered,
      () => fractions(9, [1, 7]),
    ),
    fc.constantFrom(whole(0, 1), whole(0, 1), arbitraryProbability),
  );
  return outline.chain(([rules, ads, slots, value, gamma]) => {
    const cells = cellsOf(ads, slots, space.senders);
    return fc
      .tuple(fc.tuple(...range(0, ads - 1).map(value)), fc.tuple(...cells.map(() => gamma)))
      .map(([values, gammas]) => ({ instance: auctionOf(rules, slots, values, cells, gammas) }));
  });
}

function deepened(space: SlotAdSpace, depth: number): SlotAdSpace {
  const { ads, slots } = space;
  return { ...space, ads: [ads[0], ads[1] + depth], slots: [slots[0], slots[1] + depth] };
}

function sizes({ ads, slots, senders }: SlotAdSpace): string {
  const silent = senders < ads[1] ? `, γ > 0 for ${letters(senders).join(' and ')} only` : '';
  return `slot-ad auctions with ${describeRange('N', ads)}, ${describeRange('K', slots)}${silent}`;
}

/** Slot-ad auctions with q = 1. The random engine may be given a space of its own. */
export function slotAdAuctions(all: SlotAdSpace, drawn: SlotAdSpace = all): Domain<Case> {
  return {
    exhaustive(depth) {
      const space = deepened(all, depth);
      const text = `all ${sizes(space)}, γ in {0, 1}, q·v = (1, …, 1, 0, …, 0)`;
      return { scope: { text, size: space.ads[1] }, cases: binaryAuctions(space) };
    },
    random(depth) {
      const space = deepened(drawn, depth);
      const text = `${sizes(space)}, varied q·v and γ`;
      return { scope: { text, size: space.ads[1] }, cases: arbitraryAuction(space) };
    },
    smaller: ({ instance }) =>
      [...smallerSlotAdAuctions(instance)]
        .filter((auction) => auctionInvalidity(auction) === undefined)
        .map((auction) => ({ instance: auction })),
    parts: ({ instance }) => [auctionPart(instance)],
  };
}
