import { type Exact, isZero, ONE, ZERO } from '../../../core/exact.ts';
import { at, indices } from '../../../core/lists.ts';
import type { Random } from '../../../core/random.ts';
import { awkwardIds, plainerIds } from '../../../generators/ids.ts';
import {
  type Auction,
  adIds,
  gammaEntries,
  gammaEntryCount,
  gammaOf,
  type PaperAuction,
} from '../model.ts';
import { link } from '../welfare.ts';

// The ways to write one auction: they differ in the file, and not in any welfare.

/** A row of the table, an ad, and their γ. */
type Cell = readonly [row: number, ad: number, gamma: Exact];

/** Past this, a table that lists every pair is too long. */
const MAX_DENSE = 24;

function cellsOf(auction: PaperAuction): Cell[] {
  const gammaAt = (row: number, ad: number): Exact =>
    auction.model === 'fne-aa' ? gammaOf(auction, row, ad) : link(auction, row, ad, null);
  return indices(auction.gamma).flatMap((row) =>
    indices(auction.ads)
      .filter((ad) => auction.model === 'fne-sa' || ad !== row)
      .map((ad): Cell => [row, ad, gammaAt(row, ad)]),
  );
}

function touches(
  auction: PaperAuction,
  [row, column]: Cell,
  test: (ad: number) => boolean,
): boolean {
  return test(column) || (auction.model === 'fne-aa' && test(row));
}

function withCells<A extends PaperAuction>(auction: A, cells: readonly Cell[]): A {
  const gamma = auction.gamma.map(() => new Map<number, Exact>());
  for (const [row, ad, value] of cells) at(gamma, row).set(ad, value);
  return { ...auction, gamma };
}

function withIds<A extends Auction>(auction: A, ids: readonly string[]): A {
  return { ...auction, ads: auction.ads.map((ad, index) => ({ ...ad, id: at(ids, index) })) };
}

/** Another auction, in which this ad is neutral. */
export function withNeutralAd<A extends PaperAuction>(auction: A, neutral: number): A {
  const ads = auction.ads.with(neutral, { ...at(auction.ads, neutral), neutral: true });
  const kept = [...gammaEntries(auction.gamma)].filter(
    (cell) => !touches(auction, cell, (ad) => ad === neutral),
  );
  return withCells({ ...auction, ads }, kept);
}

/** The table under another default. Entries that say what is implied anyway are listed with this `chance`. */
function withDefault<A extends PaperAuction>(
  auction: A,
  gammaDefault: Exact,
  isListedAnyway: () => boolean,
): A {
  const isImplied = (cell: Cell): boolean =>
    cell[2].equals(gammaDefault) ||
    touches(auction, cell, (ad) => at(auction.ads, ad).neutral === true);
  return withCells(
    { ...auction, gammaDefault },
    cellsOf(auction).filter((cell) => !isImplied(cell) || isListedAnyway()),
  );
}

/** The same auction with other ids, another default γ, redundant entries, or window K as a number. */
export function respelled<A extends PaperAuction>(auction: A, random: Random): A {
  const sometimes = (): boolean => random.float() < 1 / 2;
  let result = sometimes() ? withIds(auction, awkwardIds(auction.ads.length, random)) : auction;
  if (auction.ads.length * auction.gamma.length <= MAX_DENSE ** 2 && sometimes()) {
    const listed = [...gammaEntries(auction.gamma)].map(([, , gamma]) => gamma);
    const redundancy = random.pick([0, 1 / 2, 1]);
    const gammaDefault = random.pick([ZERO, ONE, random.pick(listed.length > 0 ? listed : [ONE])]);
    result = withDefault(result, gammaDefault, () => random.float() < redundancy);
  }
  if (sometimes()) result = withCells(result, random.shuffled([...gammaEntries(result.gamma)]));
  if (auction.window !== 'K' || sometimes()) return result;
  return { ...result, window: Math.max(1, auction.slots + random.pick([-1, 0, 2])) };
}

/** The same auction, written more plainly in one way. For shrinking. */
export function* plainerSpellings<A extends PaperAuction>(auction: A): Generator<A> {
  for (const ids of plainerIds(adIds(auction))) yield withIds(auction, ids);
  if (auction.ads.length > MAX_DENSE) return;
  const ads = auction.ads.map(({ id, quality, value }) => ({ id, quality, value }));
  const plain = withCells(
    { ...auction, ads, gammaDefault: ZERO },
    cellsOf(auction).filter(([, , gamma]) => !isZero(gamma)),
  );
  const isPlain =
    isZero(auction.gammaDefault) &&
    !auction.ads.some(({ neutral }) => neutral) &&
    gammaEntryCount(plain.gamma) === gammaEntryCount(auction.gamma);
  if (!isPlain) yield plain;
}
