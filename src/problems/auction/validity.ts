import { type Exact, formatExact, isOne, ONE, ZERO } from '../../core/exact.ts';
import { LIMITS } from '../../core/limits.ts';
import { at, consecutivePairs, firstRepeat } from '../../core/lists.ts';
import { type Auction, adName, gammaEntries, type PaperAuction } from './model.ts';

type Faults = Generator<string>;

function isProbability(value: Exact): boolean {
  return value.gte(ZERO) && value.lte(ONE);
}

function outOfRange(field: string, symbol: string, value: Exact): string {
  const side = value.lt(ZERO) ? 'below 0' : 'above 1';
  return `${field}: ${symbol} = ${formatExact(value)} is ${side}; use a number from 0 to 1`;
}

function* countFaults(field: string, count: number): Faults {
  if (!Number.isInteger(count) || count < 1 || count > LIMITS.items) {
    yield `${field}: there are ${count}; an auction has between 1 and ${LIMITS.items}`;
  }
}

function* adFaults(auction: Auction): Faults {
  const [first, second] = firstRepeat(auction.ads.map((ad) => ad.id)) ?? [];
  if (first !== undefined) {
    yield `ads[${second}].id: ${adName(auction, first)} is repeated from ads[${first}]; give each ad its own id`;
  }
  for (const [index, { quality, value }] of auction.ads.entries()) {
    if (!isProbability(quality)) yield outOfRange(`ads[${index}].quality`, 'q', quality);
    if (value.lt(ZERO)) {
      yield `ads[${index}].value: ${formatExact(value)} is negative; use 0 or more`;
    }
  }
  if (auction.model !== 'cascade') return;
  for (const [index, { continuation }] of auction.ads.entries()) {
    if (!isProbability(continuation)) {
      yield outOfRange(`ads[${index}].continuation`, 'γ', continuation);
    }
  }
}

function* prominenceFaults(prominence: readonly Exact[], slots: number): Faults {
  if (prominence.length !== slots) {
    yield `prominence: ${prominence.length} values for ${slots} slots; give one for each slot`;
  }
  for (const [index, [above, below]] of consecutivePairs(prominence).entries()) {
    const field = `prominence[${index + 1}]`;
    if (below.gt(above)) {
      yield `${field}: Λ rises from ${formatExact(above)} in slot ${index + 1} to ${formatExact(below)} in slot ${index + 2}; no slot may be more prominent than the one above it`;
    }
    if (below.lt(ZERO)) yield outOfRange(field, 'Λ', below);
  }
  if (!isOne(at(prominence, 0))) {
    yield `prominence[0]: Λ of slot 1 is ${formatExact(at(prominence, 0))} but must be 1; divide every Λ by it`;
  }
}

function* externalityFaults(auction: PaperAuction): Faults {
  const { window, gamma, gammaDefault, ads } = auction;
  if (window !== 'K' && !(Number.isInteger(window) && window >= 1)) {
    yield `window: ${window} is no window; use a positive integer or "K"`;
  }
  if (!isProbability(gammaDefault)) yield outOfRange('gammaDefault', 'γ', gammaDefault);

  const adAd = auction.model === 'fne-aa';
  const rows = adAd ? ads.length : auction.slots;
  if (gamma.length !== rows) yield `gamma: the table has ${gamma.length} rows, not ${rows}`;
  const field = (row: number, ad: number): string =>
    `gamma [${adAd ? adName(auction, row) : row + 1}, ${adName(auction, ad)}]`;
  for (const [row, ad, value] of gammaEntries(gamma)) {
    if (ads[ad] === undefined) yield `gamma: row ${row} names no ad of the auction`;
    if (!isProbability(value)) yield outOfRange(field(row, ad), 'γ', value);
    if (adAd && row === ad) yield `${field(row, ad)}: an ad never follows itself; remove the row`;
    if ((at(ads, ad).neutral || (adAd && at(ads, row).neutral)) && !isOne(value)) {
      yield `${field(row, ad)}: a neutral ad always has γ = 1; remove the row or "neutral"`;
    }
  }
}

/** Lazy, so each test may rely on all those before it having passed. */
function* faults(auction: Auction): Faults {
  yield* countFaults('slots', auction.slots);
  yield* countFaults('ads', auction.ads.length);
  yield* adFaults(auction);
  if (auction.model !== 'fne-sa') yield* prominenceFaults(auction.prominence, auction.slots);
  if (auction.model !== 'cascade') yield* externalityFaults(auction);
}

export function auctionInvalidity(auction: Auction): string | undefined {
  const [first] = faults(auction);
  return first;
}
