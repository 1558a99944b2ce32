import Fraction from 'fraction.js';
import {
  type Auction,
  optimum,
  readAuction,
  type Slots,
  showSlots,
  welfare,
  worth,
} from '../auction.ts';
import {
  fraction,
  list,
  need,
  ONE,
  type ProofTrace,
  product,
  type Rule,
  record,
  show,
  total,
  ZERO,
} from '../proof-trace.ts';

const MAX_VARIABLES = 2000;
const MAX_DRAWS = 10_000;

/** A variable of Section 3: `ads` fill the slots down to `slot`. */
interface Share {
  readonly slot: number;
  readonly ads: Slots;
  readonly x: Fraction;
}

function mass(point: readonly Share[], counts: (share: Share) => boolean): Fraction {
  return total(point.filter(counts).map(({ x }) => x));
}

function readShare(auction: Auction, entry: unknown): Share {
  const { slot, ads: listed, value } = record(entry, 'a variable', ['slot', 'ads', 'value']);
  const ads = list(listed, 'its ads') as Slots;
  const shown = ads.filter((ad) => ad !== null);
  need(
    typeof slot === 'number' && Number.isInteger(slot) && slot >= 1 && slot <= auction.slots,
    'a slot of the auction',
  );
  need(ads.length === Math.min(slot, auction.window + 1), 'a variable to name its whole window');
  need(
    new Set(shown).size === shown.length && shown.every((ad) => auction.ads.includes(ad)),
    'different ads of the auction',
  );
  need(auction.reset || shown.length === ads.length, 'reset for an empty slot');
  return { slot, ads, x: fraction(value, 'x') };
}

function readPoint(trace: ProofTrace, auction: Auction): Share[] {
  const point = list(trace.take('point'), 'the point').map((entry) => readShare(auction, entry));
  need(point.length <= MAX_VARIABLES, `a point of at most ${MAX_VARIABLES} variables`);
  for (const { slot, ads, x } of point)
    trace.write(`x${showSlots(ads)} down to slot ${slot} = ${show(x)}`);
  const slots = Array.from({ length: auction.slots }, (_, index) => index + 1);
  trace.check(
    slots.every((slot) => mass(point, (share) => share.slot === slot).equals(ONE)),
    'Σ x = 1 in each slot',
  );
  const uses = auction.ads.map((ad) => mass(point, ({ ads }) => ads.at(-1) === ad));
  trace.check(
    uses.every((use) => use.lte(ONE)),
    `each ad used at most once: (${uses.map(show).join(', ')})`,
  );
  // With the same total in each slot, it is enough to follow the flow that arrives.
  const flowsOn = ({ slot, ads }: Share): boolean => {
    const tail = showSlots(ads.slice(-auction.window));
    const arrives = mass(
      point,
      (each) => each.slot === slot && showSlots(each.ads.slice(-auction.window)) === tail,
    );
    return arrives.equals(
      mass(point, (each) => each.slot === slot + 1 && showSlots(each.ads.slice(0, -1)) === tail),
    );
  };
  trace.check(
    point.filter(({ slot }) => slot < auction.slots).every(flowsOn),
    'what ends in a slot goes on from it',
  );
  return point;
}

function pointValue(trace: ProofTrace, auction: Auction, point: readonly Share[]): Fraction {
  const terms = point.map(({ slot, ads, x }) => {
    const gammas = ads
      .slice(0, -1)
      .map((ad, index) => (ad === null ? ONE : auction.gamma(slot - ads.length + 1 + index, ad)));
    return product([x, worth(auction, ads.at(-1)), ...gammas]);
  });
  return trace.note(`value of x = Σ x·q·v·Πγ = ${terms.map(show).join(' + ')}`, total(terms));
}

function readVariant(trace: ProofTrace, window: number | 'any', reset: boolean): Auction {
  const auction = readAuction(trace, 'fne-sa');
  trace.check(auction.reset === reset, reset ? 'reset' : 'no reset');
  if (window !== 'any') trace.check(auction.window === window, `window ${window}`);
  return auction;
}

function hasNoGap(window: number, reset: boolean): Rule {
  return (trace) => {
    const auction = readVariant(trace, window, reset);
    const relaxed = pointValue(trace, auction, readPoint(trace, auction));
    trace.asserts('value of x ≤ SW(θ*)', relaxed, '≤', optimum(trace, 'SW(θ*)', auction));
  };
}

type Draw = readonly [slots: Slots, chance: Fraction];

/** The proof draws each next ad in proportion to x, among those not yet shown. */
function nextDraws(point: readonly Share[], [above, chance]: Draw): Draw[] {
  const offers = point.filter(
    ({ slot, ads, x }) =>
      slot === above.length + 1 &&
      (slot === 1 || ads[0] === above.at(-1)) &&
      !above.includes(ads.at(-1) ?? null) &&
      x.gt(ZERO),
  );
  const offered = total(offers.map(({ x }) => x));
  return offers.map(({ ads, x }) => [[...above, ...ads.slice(-1)], chance.mul(x).div(offered)]);
}

function drawn(point: readonly Share[], slots: number): Draw[] {
  let draws: Draw[] = [[[], ONE]];
  for (let slot = 1; slot <= slots; slot++) {
    const longer: Draw[] = [];
    for (const draw of draws) {
      longer.push(...nextDraws(point, draw));
      need(
        longer.length <= MAX_DRAWS,
        `at most ${MAX_DRAWS} ways to draw the ads, to list them all`,
      );
    }
    draws = longer;
  }
  return draws;
}

const distribution: Rule = (trace) => {
  const auction = readVariant(trace, 1, false);
  const point = readPoint(trace, auction);
  const outcomes = drawn(point, auction.slots);
  for (const [slots, chance] of outcomes) trace.note(`ℙ${showSlots(slots)}`, chance);
  const mean = total(outcomes.map(([slots, chance]) => chance.mul(welfare(auction, slots))));
  trace.asserts('Σ ℙ(θ) = 1', total(outcomes.map(([, chance]) => chance)), '=', ONE);
  trace.asserts('Σ ℙ(θ)·SW(θ) = value of x', mean, '=', pointValue(trace, auction, point));
};

const feasible: Rule = (trace) => {
  const { ads, slots } = readVariant(trace, 'any', false);
  trace.write(
    `A solution of the ILP puts a different one of the ${ads.length} ads in each of the ${slots} slots.`,
  );
  const choices = Array.from(
    { length: slots },
    (_, above) => new Fraction(Math.max(0, ads.length - above)),
  );
  trace.asserts('solutions ≥ 1', product(choices), '≥', ONE);
};

export const LINEAR_PROGRAM_RULES: Record<string, Rule> = {
  'prop-1/integral': hasNoGap(1, false),
  'prop-1/integral-reset': hasNoGap(1, true),
  'prop-1/integral-window-2': hasNoGap(2, false),
  'prop-1/distribution': distribution,
  'prop-1/feasible': feasible,
  'thm-1/lp-step': hasNoGap(1, false),
};
