import type Fraction from 'fraction.js';
import {
  fraction,
  greatest,
  list,
  need,
  ONE,
  type ProofTrace,
  product,
  record,
  show,
  total,
  ZERO,
} from './proof-trace.ts';

// Section 2 of the paper, written a second time so that the verifier trusts no other code.

export type Slots = readonly (string | null)[];

export interface Auction {
  readonly isAdAd: boolean;
  readonly slots: number;
  readonly window: number;
  readonly reset: boolean;
  readonly ads: readonly string[];
  quality(ad: string): Fraction;
  value(ad: string): Fraction;
  /** Slots count from 1. */
  prominence(slot: number): Fraction;
  /** From an ad, or in the slot-ad model from a slot. */
  gamma(from: string | number, ad: string): Fraction;
}

const FIELDS = ['version', 'problem', 'slots', 'window', 'reset', 'ads', 'gamma', 'gammaDefault'];
const MAX_ITEMS = 20;
const MAX_ALLOCATIONS = 200_000;

/** A letter that only looks like an id shows as its code. */
function asciiJson(value: unknown): string {
  return JSON.stringify(value).replace(
    /[^ -~]/g,
    (letter) => `\\u${letter.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}

function count(value: unknown, name: string): number {
  need(
    typeof value === 'number' && Number.isInteger(value) && value >= 1 && value <= MAX_ITEMS,
    `${name} from 1 to ${MAX_ITEMS}`,
  );
  return value;
}

function probability(value: unknown, name: string): Fraction {
  const number = fraction(value, name);
  need(number.lte(ONE), `${name} ≤ 1`);
  return number;
}

function describe(
  trace: ProofTrace,
  auction: Auction,
  prominence: Fraction[],
  gammas: string[],
): void {
  trace.write(
    `${auction.isAdAd ? 'ad-ad' : 'slot-ad'}, K = ${auction.slots}, window ${auction.window}, ${auction.reset ? 'reset' : 'no reset'}`,
  );
  const ads = auction.ads.map(
    (ad) => `${JSON.stringify(ad)}: ${show(auction.quality(ad))}·${show(auction.value(ad))}`,
  );
  trace.write(`q·v of ${ads.join(', ')}`);
  if (auction.isAdAd) trace.write(`Λ = (${prominence.map(show).join(', ')})`);
  trace.write(gammas.join(', '));
}

export function readAuction(trace: ProofTrace, problem: 'fne-aa' | 'fne-sa' = 'fne-aa'): Auction {
  const fields = [...FIELDS, ...(problem === 'fne-aa' ? ['prominence'] : [])];
  const json = record(trace.take('instance'), 'the instance', fields);
  need(json.version === 1 && json.problem === problem, `an instance of ${problem}, version 1`);
  need(typeof json.reset === 'boolean', 'reset to be true or false');
  const isAdAd = problem === 'fne-aa';
  const slots = count(json.slots, 'slots');
  const listed = list(json.ads, 'ads').map((ad) =>
    record(ad, 'an ad', ['id', 'quality', 'value', 'neutral']),
  );
  const ads = new Map(listed.map((ad) => [String(ad.id), ad]));
  need(count(ads.size, 'a number of ads') === listed.length, 'ads with different ids');
  need(
    listed.every((ad) => !ad.neutral && /^\w+$/.test(String(ad.id))),
    'plain ids and no neutral ad',
  );

  const prominence = isAdAd ? list(json.prominence, 'Λ').map((each) => fraction(each, 'Λ')) : [];
  const falls = prominence.every((each, slot) =>
    slot === 0 ? each.equals(ONE) : each.lte(prominence[slot - 1] ?? ONE),
  );
  need(!isAdAd || (falls && prominence.length === slots), 'a Λ for each slot, falling from 1');
  const otherwise = probability(json.gammaDefault, 'γ');
  const rows = list(json.gamma, 'gamma').map((row) => list(row, 'a row of gamma'));
  const isAd = (id: unknown): boolean =>
    ['string', 'number'].includes(typeof id) && ads.has(String(id));
  const isSlot = (slot: unknown): boolean =>
    /^[1-9]\d*$/.test(String(slot)) && Number(slot) <= slots;
  for (const row of rows) {
    const [from, ad] = row;
    const namesPair =
      isAd(ad) && (isAdAd ? isAd(from) && String(from) !== String(ad) : isSlot(from));
    need(
      namesPair && row.length === 3,
      `the row ${asciiJson(row)} of gamma to name ${isAdAd ? 'two different ads' : 'a slot and an ad'}, and their γ`,
    );
  }
  const gammas = new Map(
    rows.map(([from, ad, gamma]) => [`${from}, ${ad}`, probability(gamma, 'γ')]),
  );
  need(gammas.size === rows.length, 'each γ once');

  const auction: Auction = {
    isAdAd,
    slots,
    window: json.window === 'K' ? slots : count(json.window, 'the window'),
    reset: json.reset,
    ads: [...ads.keys()],
    quality: (ad) => probability(ads.get(ad)?.quality ?? 1, 'q'),
    value: (ad) => fraction(ads.get(ad)?.value ?? 1, 'v'),
    prominence: (slot) => prominence[slot - 1] ?? ONE,
    gamma: (from, ad) => gammas.get(`${from}, ${ad}`) ?? otherwise,
  };
  const shown = Array.from(gammas, ([pair, gamma]) => `γ(${pair}) = ${show(gamma)}`);
  describe(trace, auction, prominence, [...shown, `other γ = ${show(otherwise)}`]);
  return auction;
}

export function readSlots(trace: ProofTrace, auction: Auction, name: string): Slots {
  const slots = list(trace.take(name), name) as Slots;
  const shown = slots.filter((ad) => ad !== null);
  const isFeasible =
    new Set(shown).size === shown.length && shown.every((ad) => auction.ads.includes(ad));
  need(isFeasible && slots.length === auction.slots, `${name} to be an allocation`);
  return slots;
}

export function showSlots(slots: Slots): string {
  return `(${slots.map((ad) => ad ?? '⊥').join(', ')})`;
}

export function worth(auction: Auction, ad: string | null | undefined): Fraction {
  return typeof ad === 'string' ? auction.quality(ad).mul(auction.value(ad)) : ZERO;
}

/** The γ in the window of a slot. */
export function factors(auction: Auction, slots: Slots, slot: number): Fraction[] {
  const found: Fraction[] = [];
  for (let above = Math.max(1, slot - auction.window); above < slot; above++) {
    const [upper = null, lower = null] = slots.slice(above - 1);
    const acrossEmpty = auction.reset ? ONE : ZERO;
    if (upper === null) found.push(acrossEmpty);
    else if (!auction.isAdAd) found.push(auction.gamma(above, upper));
    else found.push(lower === null ? acrossEmpty : auction.gamma(upper, lower));
  }
  return found;
}

/** Γ. */
export function seen(auction: Auction, slots: Slots, slot: number): Fraction {
  return auction.prominence(slot).mul(product(factors(auction, slots, slot)));
}

export function rate(auction: Auction, slots: Slots, ad: string): Fraction {
  return slots.includes(ad)
    ? auction.quality(ad).mul(seen(auction, slots, slots.indexOf(ad) + 1))
    : ZERO;
}

export function earnings(auction: Auction, slots: Slots): Fraction[] {
  return slots.map((ad, index) => worth(auction, ad).mul(seen(auction, slots, index + 1)));
}

export function welfare(auction: Auction, slots: Slots): Fraction {
  return total(earnings(auction, slots));
}

/** Writes each slot's q·v, Λ and γ. */
export function workOut(trace: ProofTrace, name: string, auction: Auction, slots: Slots): Fraction {
  const terms = slots.map((ad, index) => {
    const prominence = auction.isAdAd ? [auction.prominence(index + 1)] : [];
    const all = [worth(auction, ad), ...prominence, ...factors(auction, slots, index + 1)];
    return ad === null
      ? '0'
      : all.map((factor) => (factor.d === 1n ? show(factor) : `(${show(factor)})`)).join('·');
  });
  return trace.note(`${name} = ${showSlots(slots)}: ${terms.join(' + ')}`, welfare(auction, slots));
}

export function allAllocations(auction: Auction): Slots[] {
  let found: Slots[] = [[]];
  for (let slot = 1; slot <= auction.slots; slot++) {
    found = found.flatMap((above) =>
      [...auction.ads.filter((ad) => !above.includes(ad)), null].map((ad) => [...above, ad]),
    );
    need(
      found.length <= MAX_ALLOCATIONS,
      `at most ${MAX_ALLOCATIONS} allocations, to try them all`,
    );
  }
  return found;
}

/** All that tie for the greatest measure. */
export function allBest(
  among: readonly Slots[],
  measure: (slots: Slots) => Fraction,
): [Slots, ...Slots[]] {
  need(among.length > 0, 'an allocation to choose from');
  const most = greatest(among.map(measure));
  return among.filter((slots) => measure(slots).equals(most)) as [Slots, ...Slots[]];
}

export function optimum(
  trace: ProofTrace,
  name: string,
  auction: Auction,
  among = allAllocations(auction),
): Fraction {
  const [best] = allBest(among, (slots) => welfare(auction, slots));
  return workOut(trace, `${name}, the best of ${among.length}`, auction, best);
}

export function withValue(auction: Auction, bidder: string, bid: Fraction): Auction {
  return { ...auction, value: (ad) => (ad === bidder ? bid : auction.value(ad)) };
}

export function allGammas(auction: Auction): Fraction[] {
  return auction.ads.flatMap((upper) =>
    auction.ads.filter((ad) => ad !== upper).map((ad) => auction.gamma(upper, ad)),
  );
}
