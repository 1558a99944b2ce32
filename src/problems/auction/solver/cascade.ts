import type { Budget, SearchOutcome } from '../../../core/budget.ts';
import { type Exact, exact, isOne, isZero, max, ONE, ZERO } from '../../../core/exact.ts';
import { at, range, repeat } from '../../../core/lists.ts';
import { exceeds, product, type Ratio, toFloat } from '../../../solvers/unreduced-fraction.ts';
import {
  type Allocation,
  type Auction,
  type CascadeAuction,
  fromTop,
  prominenceOf,
  worth,
} from '../model.ts';

/** Of the table, which is filled even after the budget has ended. */
const MAX_CELLS = 20_000_000;

interface Entry {
  readonly index: number;
  readonly worth: Exact;
  readonly passed: Exact;
}

/** An allocation of the lowest slots, with its welfare if they got all the attention. */
interface Tail {
  /** In units of the greatest worth. */
  readonly estimate: number;
  /** Worked out only where estimates are too close to tell. */
  welfare?: Ratio;
  readonly ads?: { readonly first: Entry; readonly rest: Tail };
}

function welfareOf(tail: Tail, budget: Budget): Ratio {
  const open: [Tail, Entry][] = [];
  let known = tail;
  for (; known.welfare === undefined && known.ads; known = known.ads.rest)
    open.push([known, known.ads.first]);
  let welfare = known.welfare ?? ZERO;
  for (const [each, { worth: own, passed }] of open.reverse()) {
    const rest = product(passed, welfare);
    welfare = each.welfare = { n: own.n * rest.d + rest.n * own.d, d: own.d * rest.d };
  }
  budget.spend(100 * (open.length + 1));
  return welfare;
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
 * not apply.
 */
export function solveCascade(
  auction: CascadeAuction,
  budget: Budget,
): SearchOutcome<Allocation> | undefined {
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

  const greatest = entries.reduce((most, entry) => max(most, entry.worth), ZERO);
  // An estimate is at most K, and takes under eight roundings for each of its ads.
  const tolerance = (slots + 1) ** 2 * 2 ** -46;
  const best: Tail[] = repeat({ estimate: 0 }, slots + 1);
  for (const first of entries) {
    const [own, passed] = [toFloat(first.worth.div(greatest)), toFloat(first.passed)];
    budget.visit(slots);
    for (let count = slots; count >= 1; count--) {
      const [rest, rival] = [best[count - 1] as Tail, best[count] as Tail];
      const estimate = own + passed * rest.estimate;
      if (estimate < rival.estimate - tolerance) continue;
      const tail = { estimate, ads: { first, rest } };
      const isBetter =
        estimate > rival.estimate + tolerance ||
        (!budget.stopped && exceeds(welfareOf(tail, budget), welfareOf(rival, budget)));
      if (isBetter) best[count] = tail;
    }
  }

  const occupants: number[] = [];
  for (let { ads: link } = at(best, slots); link; link = link.rest.ads)
    occupants.push(link.first.index);
  const solution = fromTop(auction, occupants);
  if (!budget.stopped) return { solution };
  // Each ad may have cost a close comparison that was left undecided.
  const most = at(best, slots).estimate + 3 * tolerance * (entries.length + 1);
  return { solution, bound: greatest.mul(exact(BigInt(Math.ceil(most * 2 ** 40)), 1n << 40n)) };
}
