import { type Assertion, compare } from '../../src/core/assertion.ts';
import type { Statement } from '../../src/core/claim.ts';
import { forAll } from '../../src/core/define-claim.ts';
import type { Domain } from '../../src/core/domain.ts';
import { type Exact, exact, ONE, sum, ZERO } from '../../src/core/exact.ts';
import { at, indices, range } from '../../src/core/lists.ts';
import { withChoice } from '../../src/generators/choice.ts';
import { wholeNumber } from '../../src/generators/parameters.ts';
import { auctions } from '../../src/problems/auction/generators/auction-domain.ts';
import type { Rules } from '../../src/problems/auction/generators/auction-grid.ts';
import { UNRESTRICTED } from '../../src/problems/auction/generators/externalities.ts';
import { slotAdAuctions } from '../../src/problems/auction/generators/slot-ad-domain.ts';
import {
  type AdAdAuction,
  type Allocation,
  type Auction,
  type PaperAuction,
  reach,
} from '../../src/problems/auction/model.ts';
import { adAd, slotAd } from '../../src/problems/auction/problems.ts';
import { clickThroughRates, slotRates, welfare } from '../../src/problems/auction/welfare.ts';
import { everyWindow } from './approximation-domains.ts';
import { withSolution } from './solution-choice.ts';

// Most claims compare one welfare with another, so a slip that both sides share can go unseen.
// Here Section 2 is written out a second time, with none of the code that it checks.

/** The factor of Γ that comes from `slot`, for an ad further down. */
function factorFrom(auction: Auction, allocation: Allocation, slot: number): Exact {
  const [upper, lower] = [at(allocation, slot), at(allocation, slot + 1)];
  if (auction.model === 'cascade')
    return upper === null ? ONE : at(auction.ads, upper).continuation;
  const [row, column] = auction.model === 'fne-aa' ? [upper, lower] : [slot, upper];
  if (row === null || column === null) return exact(auction.reset ? 1 : 0);
  const involved = auction.model === 'fne-aa' ? [row, column] : [column];
  if (involved.some((ad) => at(auction.ads, ad).neutral)) return ONE;
  return at(auction.gamma, row).get(column) ?? auction.gammaDefault;
}

function windowAbove(auction: Auction, slot: number): number[] {
  const seesAll = auction.model === 'cascade' || auction.window === 'K';
  return range(seesAll ? 0 : Math.max(0, slot - auction.window), slot - 1);
}

function definedRate(auction: Auction, allocation: Allocation, ad: number): Exact {
  const slot = allocation.indexOf(ad);
  if (slot < 0) return ZERO;
  return windowAbove(auction, slot)
    .map((above) => factorFrom(auction, allocation, above))
    .concat(auction.model === 'fne-sa' ? [] : [at(auction.prominence, slot)])
    .reduce((rate, factor) => rate.mul(factor), at(auction.ads, ad).quality);
}

function followsDefinition(auction: Auction, allocation: Allocation): Assertion[] {
  const rates = clickThroughRates(auction, allocation);
  const defined = indices(auction.ads).map((ad) => definedRate(auction, allocation, ad));
  const total = sum(defined.map((rate, ad) => rate.mul(at(auction.ads, ad).value)));
  const widest = windowAbove(auction, auction.slots - 1).length;
  return [
    compare(`the reach in ${auction.model}`, reach(auction), '=', 'min(c, K − 1)', widest),
    ...defined.map((rate, ad) =>
      compare(
        `CTR of ${at(auction.ads, ad).id} in ${auction.model}`,
        at(rates, ad),
        '=',
        'q·Γ',
        rate,
      ),
    ),
    compare(
      `Σ CTR over the slots in ${auction.model}`,
      sum(slotRates(auction, allocation)),
      '=',
      'Σ q·Γ',
      sum(defined),
    ),
    compare(`SW in ${auction.model}`, welfare(auction, allocation), '=', 'Σ q·Γ·v', total),
  ];
}

function ratesLaw<A extends PaperAuction>(
  id: string,
  text: string,
  domain: Domain<{ instance: A; solution: Allocation }>,
  readings: (auction: A) => Auction[],
): Statement {
  const neutralAds = wholeNumber('neutral', 'the first ad neutral or not', () => [0, 1]);
  return forAll({
    id,
    role: 'new',
    text,
    recorded: 'survived',
    cases: withChoice(domain, 'neutral', neutralAds),
    takesLargeCases: true,
    check({ instance, solution, neutral }) {
      const ads = instance.ads.map((ad, index) => ({
        ...ad,
        neutral: ad.neutral || index < neutral,
      }));
      return readings({ ...instance, ads }).flatMap((each) => followsDefinition(each, solution));
    },
  });
}

const rules: Rules[] = [...everyWindow(false), ...everyWindow(true)];

export function slotAdRates(id: string): Statement {
  const domain = slotAdAuctions(
    { rules, ads: [2, 2], slots: [3, 3], senders: 1 },
    { rules, ads: [1, 5], slots: [1, 6], senders: 5, anyForm: true },
  );
  const text = 'In slot-ad auctions, each CTR and the welfare are what Section 2 defines.';
  return ratesLaw(id, text, withSolution(domain, slotAd), (auction) => [auction]);
}

function asCascade({ slots, ads, prominence }: AdAdAuction): Auction {
  const continued = ads.map((ad, index) => ({ ...ad, continuation: exact(1, index + 2) }));
  return { model: 'cascade', slots, prominence, ads: continued };
}

export function adAdRates(id: string): Statement {
  const grids = [{ ads: [2, 2], slots: [3, 3] }] as const;
  const domain = withSolution(auctions({ rules, grids, externalities: UNRESTRICTED }), adAd);
  const text =
    'In ad-ad auctions, each CTR and the welfare are what Section 2 defines. So they are in the cascade model, with the same ads and continuations 1/2, 1/3, …';
  return ratesLaw(id, text, domain, (auction) => [auction, asCascade(auction)]);
}
