import { type Arc, digraph } from '../../src/core/digraph.ts';
import { exact, ONE, parseExact, ZERO } from '../../src/core/exact.ts';
import { range } from '../../src/core/lists.ts';
import type { Random } from '../../src/core/random.ts';
import type { Auction } from '../../src/problems/auction/model.ts';
import { adAd, cascade, slotAd } from '../../src/problems/auction/problems.ts';

const numbers = (...typed: string[]) => typed.map(parseExact);
const HAIR = parseExact('1e-30');
const THIRD = exact(1, 3);

/** Few choices each, so that ties are common. */
const SHARES = [
  numbers('0', '1'),
  numbers('1/3', '1'),
  numbers('2/3'),
  numbers('0', '1/4', '1/2', '3/4', '1'),
  range(0, 100).map((count) => exact(count, 100)),
  [THIRD, THIRD.add(HAIR), THIRD.sub(HAIR), ONE.sub(HAIR), ONE],
  numbers('0', '1e-400', '1e-20', '1/7', '1'),
];
const VALUES = [
  numbers('1'),
  numbers('0', '1', '2'),
  range(1, 100).map((value) => exact(value)),
  [ONE, ONE.add(HAIR), ONE.sub(HAIR)],
  numbers('1e-1000', '2e-1000', '3e-1000'),
  numbers('0', '1e-1000', '1', '3', '1e1000'),
];

export function problemOf(auction: Auction) {
  return { 'fne-aa': adAd, 'fne-sa': slotAd, cascade }[auction.model] as typeof adAd &
    typeof slotAd &
    typeof cascade;
}

export function randomAuction(random: Random, adCount: number, slots: number): Auction {
  const model = random.pick(['fne-aa', 'fne-aa', 'fne-sa', 'cascade'] as const);
  const [shares, values] = [random.pick(SHARES), random.pick(VALUES)];
  const qualities = random.pick([[ONE], [ONE], shares]);
  const neutralShare = random.pick([0, 0, 0.4]);
  const ads = range(1, adCount).map((number) => ({
    id: `a${number}`,
    quality: random.pick(qualities),
    value: random.pick(values),
    neutral: model !== 'cascade' && random.float() < neutralShare,
  }));
  const dimming = random.pick([[ONE], random.pick(SHARES)]);
  const lower = range(2, slots).map(() => random.pick(dimming));
  const prominence = [ONE, ...lower.sort((a, b) => b.compare(a))];
  if (model === 'cascade') {
    const continued = ads.map((ad) => ({ ...ad, continuation: random.pick(shares) }));
    return { model, slots, prominence, ads: continued };
  }

  const density = random.pick([0.2, 0.6, 1]);
  const row = (skipped?: number) =>
    new Map(
      range(0, adCount - 1)
        .filter((ad) => ad !== skipped && !ads[ad].neutral && random.float() < density)
        .map((ad) => [ad, random.pick(shares)]),
    );
  const shared = {
    slots,
    ads,
    window: random.pick([1, 1, 2, 3, 4, 'K', 'K'] as const),
    reset: random.pick([true, false]),
    gammaDefault: random.pick([ZERO, random.pick(shares)]),
  };
  if (model === 'fne-sa') return { model, ...shared, gamma: prominence.map(() => row()) };
  const gamma = ads.map((ad, upper) => (ad.neutral ? new Map() : row(upper)));
  return { model, ...shared, prominence, gamma };
}

export function randomGraph(random: Random, order: number) {
  const density = random.pick([0.5, 1, 1.5, 2, 3, 4]) / order;
  const symmetric = random.pick([true, false]);
  const arcs: Arc[] = [];
  for (const from of range(0, order - 1)) {
    for (const to of range(symmetric ? from : 0, order - 1)) {
      if (random.float() >= density) continue;
      arcs.push([from, to]);
      if (symmetric) arcs.push([to, from]);
    }
  }
  return digraph(range(1, order).map(String), arcs);
}

/** GP(n, 2): a ring, spokes, and a star that joins every second spoke. */
export function generalisedPetersen(spokes: number) {
  const edges = range(0, spokes - 1).flatMap((spoke): Arc[] => [
    [spoke, (spoke + 1) % spokes],
    [spoke, spokes + spoke],
    [spokes + spoke, spokes + ((spoke + 2) % spokes)],
  ]);
  const arcs = edges.flatMap(([from, to]): Arc[] => [
    [from, to],
    [to, from],
  ]);
  return digraph(range(1, 2 * spokes).map(String), arcs);
}
