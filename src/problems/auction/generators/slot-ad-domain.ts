import type { Arc } from '../../../core/digraph.ts';
import { type Domain, LARGE_SIZE } from '../../../core/domain.ts';
import { type Exact, exact, ONE, ZERO } from '../../../core/exact.ts';
import { instanceCases, withListingLookup } from '../../../core/instance-domain.ts';
import { at, range } from '../../../core/lists.ts';
import type { Random } from '../../../core/random.ts';
import { arbitraryOf } from '../../../generators/arbitrary.ts';
import { randomFraction, randomProbability } from '../../../generators/fractions.ts';
import { letters } from '../../../generators/ids.ts';
import { subsetsBySize } from '../../../generators/subsets.ts';
import { thinned } from '../../graph/generators/graph-families.ts';
import { auctionPart } from '../files/notation.ts';
import type { SlotAdAuction } from '../model.ts';
import { auctionInvalidity } from '../validity.ts';
import { describeRange, gammaTable, type Rules } from './auction-grid.ts';
import { largeSizes, withEveryWindow } from './random-auction.ts';
import { smallerSlotAdAuctions } from './slot-ad-shrink.ts';
import { respelled, withNeutralAd } from './spellings.ts';
import { ANY_WEIGHTS, fractionStyle, randomAds } from './weights.ts';

type Case = { instance: SlotAdAuction };
type Range = readonly [fewest: number, most: number];

export interface SlotAdSpace {
  readonly rules: readonly Rules[];
  readonly ads: Range;
  readonly slots: Range;
  /** Only this many ads, the first ones, ever have γ > 0. Slots then compete for them. */
  readonly senders: number;
  /** Random ones have any q and any window, and are written in any way. Every ad may send. */
  readonly anyForm?: boolean;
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

function randomSlotAdAuction(
  space: SlotAdSpace,
  [ads, slots]: Range,
  random: Random,
): SlotAdAuction {
  const whole = (...limits: Range): Exact => exact(random.integer(...limits));
  const tiered = (ad: number): Exact => (ad <= space.senders ? whole(5, 9) : whole(0, 2));
  const value = random.pick([() => ONE, tiered, tiered, () => randomFraction(9, [1, 7], random)]);
  const gamma = random.pick([
    () => whole(0, 1),
    () => whole(0, 1),
    () => randomProbability(random),
  ]);
  const values = range(0, ads - 1).map(value);
  if (!space.anyForm) {
    const cells = cellsOf(ads, slots, space.senders);
    return auctionOf(random.pick(space.rules), slots, values, cells, cells.map(gamma));
  }

  const cells = thinned(cellsOf(ads, slots + 1, ads), Math.max(ads, slots), random);
  const style = fractionStyle(slots <= 12, random);
  const auction = {
    ...auctionOf(
      random.pick(withEveryWindow(space.rules)),
      slots,
      values,
      cells,
      cells.map(() => style(gamma())),
    ),
    ...(random.float() < 1 / 2 && { ads: randomAds(ads, random.pick(ANY_WEIGHTS), random) }),
  };
  return respelled(
    random.float() < 1 / 6 ? withNeutralAd(auction, random.integer(0, ads - 1)) : auction,
    random,
  );
}

function deepened(space: SlotAdSpace, depth: number): SlotAdSpace {
  const { ads, slots } = space;
  return { ...space, ads: [ads[0], ads[1] + depth], slots: [slots[0], slots[1] + depth] };
}

function sizes({ ads, slots, senders }: SlotAdSpace): string {
  const silent = senders < ads[1] ? `, γ > 0 for ${letters(senders).join(' and ')} only` : '';
  return `slot-ad auctions with ${describeRange('N', ads)}, ${describeRange('K', slots)}${silent}`;
}

/** Slot-ad auctions. The random engine may be given a space of its own. */
export function slotAdAuctions(all: SlotAdSpace, drawn: SlotAdSpace = all): Domain<Case> {
  return withListingLookup<Case>({
    sizeOf: ({ instance }) => instance.ads.length,
    large: {
      scope: { text: `slot-ad auctions with N, K ≤ ${LARGE_SIZE}`, size: LARGE_SIZE },
      draw: (size, random) => ({
        instance: randomSlotAdAuction(drawn, largeSizes(size, 1, random), random),
      }),
    },
    exhaustive(depth) {
      const space = deepened(all, depth);
      const text = `all ${sizes(space)}, γ in {0, 1}, q·v = (1, …, 1, 0, …, 0)`;
      return { scope: { text, size: space.ads[1] }, cases: binaryAuctions(space) };
    },
    random(depth) {
      const space = deepened(drawn, depth);
      const text = `${sizes(space)}, varied q·v and γ`;
      return {
        scope: { text, size: space.ads[1] },
        cases: arbitraryOf((random) => ({
          instance: randomSlotAdAuction(
            space,
            [random.integer(...space.ads), random.integer(...space.slots)],
            random,
          ),
        })),
      };
    },
    smaller: ({ instance }) =>
      instanceCases(
        smallerSlotAdAuctions(instance),
        (auction) => auctionInvalidity(auction) === undefined,
      ),
    parts: ({ instance }) => [auctionPart(instance)],
  });
}
