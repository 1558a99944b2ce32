import { groupBy } from 'es-toolkit';
import { type Exact, isOne, isZero } from '../../../../core/exact.ts';
import { at, indices, repeat, without } from '../../../../core/lists.ts';
import {
  type LossSolver,
  type LossSolvers,
  MAX_LOSS,
  MIN_ITEMS,
} from '../../../../solvers/portfolio.ts';
import { Encoding } from '../../../../solvers/sat/encoding.ts';
import type { Pausing } from '../../../../solvers/sat/search.ts';
import type { Code, Turn } from '../../../../solvers/sat/trail.ts';
import {
  type Allocation,
  type Auction,
  adsIn,
  gammaEntries,
  type Occupant,
  reach,
  type SlotAdAuction,
  worth,
} from '../../model.ts';

/** An ad in a slot where its γ is 1, so that the ad below it earns. */
export interface Giver {
  readonly slot: number;
  readonly ad: number;
}

/**
 * What the reduction from 3DM produces: a slot-ad auction with window 1 and no reset, in which every γ
 * is 0 or 1, and all ads that are worth anything are worth the same. Its welfare counts the givers.
 */
export interface GiverAuction {
  readonly auction: SlotAdAuction;
  readonly givers: readonly Giver[];
  readonly isValuable: readonly boolean[];
  readonly unit: Exact;
}

export function asGiverAuction(auction: Auction): GiverAuction | undefined {
  if (
    auction.model !== 'fne-sa' ||
    auction.reset ||
    auction.slots < MIN_ITEMS ||
    reach(auction) !== 1
  )
    return undefined;
  const worths = auction.ads.map(worth);
  const unit = worths.find((each) => !isZero(each));
  if (unit === undefined || !worths.every((each) => isZero(each) || each.equals(unit)))
    return undefined;
  if (!isZero(auction.gammaDefault) || auction.ads.some(({ neutral }) => neutral)) return undefined;
  const entries = [...gammaEntries(auction.gamma)].filter(
    ([slot, , gamma]) => slot < auction.slots - 1 && !isZero(gamma),
  );
  if (!entries.every(([, , gamma]) => isOne(gamma))) return undefined;
  return {
    auction,
    givers: entries.map(([slot, ad]) => ({ slot, ad })),
    isValuable: worths.map((each) => !isZero(each)),
    unit,
  };
}

/** The chosen givers, with a valuable ad in each slot that earns and holds none of them. */
function allocationOf({ auction, isValuable }: GiverAuction, chosen: readonly Giver[]): Allocation {
  const allocation = repeat<Occupant>(null, auction.slots);
  for (const { slot, ad } of chosen) allocation[slot] = ad;
  const spare = without(
    indices(isValuable).filter((ad) => isValuable[ad]),
    adsIn(allocation),
  );
  for (const slot of [0, ...chosen.map((giver) => giver.slot + 1)])
    allocation[slot] ??= spare.pop() ?? null;
  return allocation;
}

/**
 * For `earners` ads to earn, that many slots must be slot 1 or lie under a giver, and hold no worthless
 * giver. That is counted from two sides, each of which misses little when the loss is small: the ads that
 * could give and do not, and the valuable ads that are spent on giving where they earn nothing.
 */
export function* giversByClauses(
  shape: GiverAuction,
  earners: number,
  turn: Turn,
  encoding = new Encoding(),
): Pausing<Allocation> {
  const { givers, isValuable } = shape;
  const placed = givers.map((giver) => ({ ...giver, code: encoding.fresh() }));
  const codesOf = (list: typeof placed = []): Code[] => list.map(({ code }) => code);
  const bySlot = groupBy(placed, ({ slot }) => slot);
  const topEarnsNothing = encoding.fresh();

  for (const list of Object.values(bySlot)) encoding.atMostOne(codesOf(list));
  const byAd = Object.values(groupBy(placed, ({ ad }) => ad));
  const idle = byAd.map((list) => {
    const isIdle = encoding.fresh();
    encoding.exactlyOne([isIdle, ...codesOf(list)]);
    return isIdle;
  });
  const wasted = byAd.flatMap((list) => {
    if (!isValuable[at(list, 0).ad]) {
      for (const { slot, code } of list) {
        const feeders = slot === 0 ? [topEarnsNothing ^ 1] : codesOf(bySlot[slot - 1]);
        for (const feeder of feeders) encoding.require([code ^ 1, feeder ^ 1]);
      }
      return [];
    }
    const isWasted = encoding.fresh();
    for (const { slot, code } of list) {
      encoding.require([
        code ^ 1,
        isWasted,
        ...(slot === 0 ? [topEarnsNothing ^ 1] : codesOf(bySlot[slot - 1])),
      ]);
    }
    return [isWasted];
  });
  encoding.atMost(byAd.length + 1 - earners, [topEarnsNothing, ...idle]);
  encoding.atMost(isValuable.filter(Boolean).length - earners, wasted);

  const isTrue = yield* encoding.search.run(turn);
  return (
    isTrue &&
    allocationOf(
      shape,
      placed.filter(({ code }) => isTrue(code)),
    )
  );
}

const MAX_VARIABLES = 500_000;
export function giverSolvers(shape: GiverAuction): LossSolvers<Allocation> {
  const limits = [
    new Set(shape.givers.map(({ ad }) => ad)).size + 1,
    shape.isValuable.filter(Boolean).length,
  ];
  const ideal = Math.min(...limits);
  const solver: LossSolver<Allocation> = {
    maxLoss: Math.min(MAX_LOSS, ideal - 1),
    share: 4,
    find: (loss, turn) => giversByClauses(shape, ideal - loss, turn),
  };
  const fits =
    (Math.max(...limits) - ideal + MAX_LOSS) * shape.auction.ads.length + shape.givers.length <=
    MAX_VARIABLES;
  return { valueAt: (loss) => shape.unit.mul(ideal - loss), solvers: fits ? [solver] : [] };
}
