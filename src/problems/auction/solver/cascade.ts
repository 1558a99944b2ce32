import type { Budget } from '../../../core/budget.ts';
import { isOne, isZero, ONE, ZERO } from '../../../core/exact.ts';
import { at, range, repeat } from '../../../core/lists.ts';
import { exceeds, product, type Ratio } from '../../../solvers/unreduced-fraction.ts';
import {
  type Allocation,
  type Auction,
  type CascadeAuction,
  fromTop,
  prominenceOf,
  worth,
} from '../model.ts';

/** Of the table. Its numbers grow with K, so a larger one is left to the search. */
const MAX_CELLS = 5_000_000;

/** An allocation of the lowest slots, with its welfare if they got all the attention. */
interface Tail {
  readonly welfare: Ratio;
  readonly ads?: { readonly first: number; readonly rest: Tail['ads'] };
}

/** How many slots have Λ = 1, if all others have Λ = 0. */
export function equallyProminentSlots(auction: Auction): number | undefined {
  const prominences = range(0, auction.slots - 1).map((slot) => prominenceOf(auction, slot));
  return prominences.every((each) => isOne(each) || isZero(each))
    ? prominences.filter(isOne).length
    : undefined;
}

/**
 * With equal Λ, exchanging two neighbours shows that the ads stand best by falling w/(1 − c). So it
 * remains to choose them, by a table over that order and the number of slots. Nothing where that does
 * not apply, or when it is stopped.
 */
export function solveCascade(auction: CascadeAuction, budget: Budget): Allocation | undefined {
  const { ads } = auction;
  const slots = Math.min(equallyProminentSlots(auction) ?? Number.NaN, ads.length);
  if (!(slots * ads.length <= MAX_CELLS)) return undefined;
  const entries = ads
    .map((ad, index) => ({
      index,
      worth: worth(ad),
      passed: ad.continuation,
      lost: ONE.sub(ad.continuation),
    }))
    .filter((entry) => !isZero(entry.worth));
  entries.sort((a, b) => {
    const [one, other] = [product(a.worth, b.lost), product(b.worth, a.lost)];
    return Number(exceeds(one, other)) - Number(exceeds(other, one));
  });

  const best: Tail[] = repeat({ welfare: ZERO }, slots + 1);
  for (const [seen, { index, worth: own, passed }] of entries.entries()) {
    for (let count = slots; count >= 1; count--) {
      if (budget.visit(20 + Math.min(count, seen))) return undefined;
      const below = at(best, count - 1);
      const rest = product(passed, below.welfare);
      const welfare = { n: own.n * rest.d + rest.n * own.d, d: own.d * rest.d };
      if (exceeds(welfare, at(best, count).welfare))
        best[count] = { welfare, ads: { first: index, rest: below.ads } };
    }
  }
  const occupants: number[] = [];
  for (let link = at(best, slots).ads; link; link = link.rest) occupants.push(link.first);
  return fromTop(auction, occupants);
}
