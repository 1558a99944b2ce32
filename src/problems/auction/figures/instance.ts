import { type Exact, formatExact, isOne, isZero } from '../../../core/exact.ts';
import { at, consecutivePairs, indices } from '../../../core/lists.ts';
import type { Figure } from '../../../core/services.ts';
import { drawnTable, textColumn } from '../../../display/columns.ts';
import { shortened, withNotes } from '../../../display/figure.ts';
import { type GridCell, grid } from '../../../display/grid.ts';
import { isTangled, type Link, network } from '../../../display/network.ts';
import { describeModel } from '../files/describe.ts';
import {
  type AdAdAuction,
  type Allocation,
  type Auction,
  adIds,
  gammaEntries,
  gammaOf,
  type PaperAuction,
  prominenceOf,
  type SlotAdAuction,
} from '../model.ts';
import { link } from '../welfare.ts';

/** Past this many, arcs with numbers on them are harder to read than a matrix. */
const MAX_NUMBERED_ARCS = 14;

/** The pairs of ads that stand next to each other, as "upper,lower". */
function pairsIn(allocation: Allocation): Set<string> {
  return new Set(consecutivePairs(allocation).map((pair) => pair.join()));
}

/** The default is a dot, so that the entries that matter stand out. */
function gammaCell(gamma: Exact, { gammaDefault }: PaperAuction): GridCell {
  return gamma.equals(gammaDefault) ? { text: '·', faint: true } : { text: formatExact(gamma) };
}

function pairMatrix(auction: AdAdAuction, allocation: Allocation): Figure {
  const [ids, pairs] = [adIds(auction), pairsIn(allocation)];
  const rows = ids.map((name, upper) => ({
    name,
    cells: indices(ids).map((lower) => ({
      ...(upper === lower ? { text: '' } : gammaCell(gammaOf(auction, upper, lower), auction)),
      chosen: pairs.has(`${upper},${lower}`),
    })),
  }));
  return withNotes(grid(ids, rows, 'The matrix of γ.'), [
    'γ of the row’s ad just above the column’s.',
    `Dot: γ = ${formatExact(auction.gammaDefault)}.`,
    allocation.length > 0 && 'Framed: neighbours in the allocation.',
  ]);
}

/** Arcs for each γ that differs from the default, and for each pair that the allocation makes. */
function contextualGraph(auction: AdAdAuction, allocation: Allocation): Figure {
  const pairs = pairsIn(allocation);
  const drawn = indices(auction.ads).filter((ad) => !at(auction.ads, ad).neutral);
  const listed = [...gammaEntries(auction.gamma)]
    .map(([, , gamma]) => gamma)
    .filter((gamma) => !gamma.equals(auction.gammaDefault));
  const plain = listed.every(isOne);
  const isCrowded = plain
    ? isTangled(drawn.length, listed.length)
    : listed.length > MAX_NUMBERED_ARCS;
  if (drawn.length === 0 || isCrowded) return pairMatrix(auction, allocation);
  const links = drawn.flatMap((upper, from) =>
    drawn.flatMap((lower, to): Link[] => {
      const gamma = gammaOf(auction, upper, lower);
      const [chosen, extra] = [pairs.has(`${upper},${lower}`), gamma.equals(auction.gammaDefault)];
      if (upper === lower || (extra && !chosen)) return [];
      const label = plain && isOne(gamma) ? undefined : formatExact(gamma);
      return [{ from, to, label, chosen, extra, dashed: isZero(gamma) }];
    }),
  );
  const ids = drawn.map((ad) => at(auction.ads, ad).id);
  const shown = allocation.map((ad) => (ad === null ? null : drawn.indexOf(ad)));
  const neutral = auction.ads.filter((ad) => ad.neutral).map(({ id }) => shortened(id));
  const fallback = formatExact(auction.gammaDefault);
  return withNotes(network(ids, links, shown, 'The contextual graph.'), [
    listed.length === 0
      ? `Every γ is ${fallback}.`
      : `Arc: ${plain ? 'γ = 1' : 'γ'}, from the upper ad to the lower.`,
    listed.length > 0 &&
      listed.length < drawn.length * (drawn.length - 1) &&
      `Any other γ is ${fallback}.`,
    links.some(({ chosen }) => chosen) && 'Thick: neighbours in the allocation.',
    neutral.length > 0 && `Not drawn: ${neutral.join(', ')}, with γ = 1 to and from every ad.`,
  ]);
}

function slotMatrix(auction: SlotAdAuction, allocation: Allocation): Figure {
  const rows = indices(auction.gamma).map((slot) => ({
    name: `slot ${slot + 1}`,
    cells: indices(auction.ads).map((ad) => ({
      ...gammaCell(link(auction, slot, ad, null), auction),
      chosen: allocation[slot] === ad,
    })),
  }));
  return withNotes(grid(adIds(auction), rows, 'The matrix of γ.'), [
    'γ that an ad passes on from a slot.',
    `Dot: γ = ${formatExact(auction.gammaDefault)}.`,
    allocation.length > 0 && 'Framed: the allocation.',
  ]);
}

/** Each ad's numbers. With nothing to tell the ads apart by, a line says it all. */
function adTable(auction: Auction): Figure | undefined {
  const qualities = auction.ads.map(({ quality }) => quality);
  const values = auction.ads.map(({ value }) => value);
  const cascade = auction.model === 'cascade' && auction.ads.map((ad) => ad.continuation);
  if (!cascade && [...qualities, ...values].every(isOne)) return undefined;
  const columns = [
    textColumn('ad', adIds(auction)),
    ...(qualities.every(isOne) ? [] : [textColumn('q', qualities.map(formatExact))]),
    textColumn('v', values.map(formatExact)),
    ...(cascade ? [textColumn('γ', cascade.map(formatExact))] : []),
  ];
  return drawnTable(columns, auction.ads.length, 'The ads, with their qualities and values.');
}

/** The instance: its γ and its ads. An empty `allocation` marks nothing. */
export function auctionFigures(auction: Auction, allocation: Allocation): Figure[] {
  const prominence = Array.from({ length: auction.slots }, (_, slot) =>
    prominenceOf(auction, slot),
  );
  const ads = adTable(auction);
  const panels = [
    ...(auction.model === 'fne-aa' ? [contextualGraph(auction, allocation)] : []),
    ...(auction.model === 'fne-sa' ? [slotMatrix(auction, allocation)] : []),
    ...(ads === undefined ? [] : [ads]),
  ];
  const rules = [
    `${describeModel(auction)}.`,
    ads === undefined && 'Every q and v is 1.',
    !prominence.every(isOne) &&
      `Λ = (${prominence.map((each) => shortened(formatExact(each))).join(', ')}).`,
  ];
  return panels.with(0, withNotes(at(panels, 0), rules));
}
