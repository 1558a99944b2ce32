import { compare } from '../../src/core/assertion.ts';
import type { Statement } from '../../src/core/claim.ts';
import { forAll } from '../../src/core/define-claim.ts';
import type { Arc } from '../../src/core/digraph.ts';
import type { Domain } from '../../src/core/domain.ts';
import { type Exact, exact, ONE, ZERO } from '../../src/core/exact.ts';
import { at, indices } from '../../src/core/lists.ts';
import { instancePart } from '../../src/core/notation.ts';
import { quickRandom } from '../../src/core/random.ts';
import { noInstance, withChoice } from '../../src/generators/choice.ts';
import { letters } from '../../src/generators/ids.ts';
import { wholeNumber } from '../../src/generators/parameters.ts';
import type { AuctionAlgorithm } from '../../src/problems/auction/algorithms/algorithm.ts';
import { Watch } from '../../src/problems/auction/algorithms/color-coding/watch.ts';
import { WindowTable } from '../../src/problems/auction/algorithms/color-coding/window-table.ts';
import { auctionPart } from '../../src/problems/auction/files/notation.ts';
import { gammaTable } from '../../src/problems/auction/generators/auction-grid.ts';
import {
  type AdAdAuction,
  fromTop,
  gammaEntryCount,
  gammaOf,
} from '../../src/problems/auction/model.ts';
import { adAd } from '../../src/problems/auction/problems.ts';
import { welfare } from '../../src/problems/auction/welfare.ts';
import { orderedPairs } from '../../src/problems/graph/generators/graph-families.ts';
import { randomOnly } from './biased.ts';
import { contested } from './no-reset-auctions.ts';
import { optimum } from './optimum.ts';

/** Places in the list whose numbers a slip confuses when it writes them side by side. */
const CONFUSABLE = [
  [1, 11, 0, 2, 3],
  [1, 11, 2, 12, 10],
  [2, 22, 1, 21, 12],
];

/** The auction with its ads moved to these places, among ads that are of no use. */
function scattered(auction: AdAdAuction, places: readonly number[]): AdAdAuction {
  const ids = letters(Math.max(...places) + 1);
  const pairs = orderedPairs(places.length);
  const moved = pairs.map(([upper, lower]): Arc => [at(places, upper), at(places, lower)]);
  return {
    ...auction,
    ads: ids.map((id, place) => ({
      ...(auction.ads[places.indexOf(place)] ?? { quality: ONE, value: ZERO }),
      id,
      neutral: false,
    })),
    gamma: gammaTable(
      ids.length,
      moved,
      pairs.map((pair) => gammaOf(auction, ...pair)),
    ),
    gammaDefault: ZERO,
  };
}

const scatterings = withChoice(
  withChoice(
    noInstance,
    'window',
    wholeNumber('c', '3 ≤ c ≤ 4', () => [3, 4]),
  ),
  'seed',
  wholeNumber('seed', 'five close rivals among up to 23 ads', () => [1, 1_000_000]),
);

/** That the table for one coloring is right wherever its ads stand in a long list. */
export const tableOnLongLists: Statement = forAll({
  id: 'table-on-long-lists',
  role: 'new',
  text: 'For one coloring, that table finds the best allocation wherever its ads stand in a longer list.',
  cases: randomOnly(scatterings),
  check({ window, seed }) {
    const random = quickRandom(seed);
    const drawn = contested({ window, reset: false }, random);
    // The first two places hold equals that lead, so that either order of them may start the best allocation.
    const few = {
      ...drawn,
      ads: drawn.ads.map((ad, index) => (index < 2 ? { ...ad, value: exact(20) } : ad)),
    };
    const places = random.pick(CONFUSABLE);
    const many = scattered(few, places);
    // The useless ads share the color of the first, so they do not multiply the table.
    const coloring = indices(many.ads).map((place) => Math.max(0, places.indexOf(place)));
    const { ads } = new WindowTable(many, many.slots, window).best(coloring, new Watch({}));
    const found = compare(
      'SW(θ)',
      welfare(many, fromTop(many, ads)),
      '=',
      'SW(θ*)',
      optimum(adAd, few),
    );
    return { ...found, evidence: () => [auctionPart(many)] };
  },
});

/** Places that a mask of 32 bits, or a sort by text, confuses. */
const FAR_APART = [0, 1, 2, 10, 32, 33, 34];

/** That the algorithm earns the same when the ads stand far apart in a long list. */
export function ignoresUselessAds(
  algorithm: AuctionAlgorithm,
  domain: Domain<{ instance: AdAdAuction }>,
): Statement {
  return forAll({
    id: `${algorithm.id}-on-long-lists`,
    role: 'new',
    text: `${algorithm.id} earns the same when ads with v = γ = 0 are listed between the others.`,
    cases: randomOnly(domain),
    check({ instance }) {
      const chosen = quickRandom(instance.slots + gammaEntryCount(instance.gamma)).shuffled(
        FAR_APART,
      );
      const places = chosen.slice(0, instance.ads.length).sort((a, b) => a - b);
      if (places.length < instance.ads.length) return [];
      const earned = (auction: AdAdAuction): Exact =>
        welfare(auction, algorithm.allocate(auction, {}).solution);
      // Both are written alike, as the spelling may decide a tie.
      const many = scattered(instance, places);
      return {
        ...compare(
          'SW among more ads',
          earned(many),
          '=',
          'SW',
          earned(scattered(instance, indices(places))),
        ),
        evidence: () => [instancePart(adAd, many, 'longer')],
      };
    },
  });
}
