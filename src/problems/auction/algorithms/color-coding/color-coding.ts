import { InputError } from '../../../../core/errors.ts';
import { type Exact, exact, formatExact, isOne, ONE, ZERO } from '../../../../core/exact.ts';
import { windowK, withoutReset } from '../../classes.ts';
import { auctionAlgorithm, type Tuning } from '../algorithm.ts';
import { type Attention, exactAttention, roundedAttention } from './attention.ts';
import { bestColorful } from './pareto-table.ts';
import { type ColorfulSearch, searchColorings } from './search.ts';
import { topSlotCount, topSlotShare } from './top-slots.ts';

export const DEFAULT_LOSS = exact(1, 10);

function deltaOf({ delta = DEFAULT_LOSS }: Tuning): Exact {
  if (delta.gte(ZERO) && delta.lte(ONE)) return delta;
  throw new InputError(`δ is ${formatExact(delta)}; use a number from 0 to 1`);
}

/** 2^−τ, which is 1 without rounding, and the share 1 − ε of the welfare that rounding keeps. */
function roundingOf(
  { epsilon, roundingBase }: Tuning,
  slots: number,
): { base: Exact; kept: Exact } {
  if (roundingBase === undefined) {
    const loss = epsilon ?? DEFAULT_LOSS;
    if (loss.lt(ZERO) || loss.gte(ONE)) {
      throw new InputError(`ε is ${formatExact(loss)}; use a number from 0 to below 1`);
    }
    // The paper's (1 − ε)^(1/K′) is irrational. By Bernoulli's inequality this is no coarser.
    return { base: ONE.sub(loss.div(exact(slots))), kept: ONE.sub(loss) };
  }
  if (epsilon !== undefined) {
    throw new InputError('ε and the rounding base both set the rounding; give only one');
  }
  if (roundingBase.lte(ZERO) || roundingBase.gte(ONE)) {
    throw new InputError(
      `the rounding base is ${formatExact(roundingBase)}; use a number above 0 and below 1`,
    );
  }
  return { base: roundingBase, kept: roundingBase.pow(slots) };
}

export const colorCoding = auctionAlgorithm({
  id: 'color-coding',
  title: 'Section 4.3: color coding on the top K′ slots, with a threshold δ and rounded γ',
  tuning: ['topSlots', 'delta', 'epsilon', 'roundingBase', 'colorings', 'failure'],
  instanceClass: [withoutReset, windowK],
  allocate(auction, settings) {
    const slots = topSlotCount(auction, settings);
    const delta = deltaOf(settings);
    const { base, kept } = roundingOf(settings, slots);
    const search: ColorfulSearch = {
      id: 'color-coding',
      slots,
      remembered: 1,
      ratio: ONE.sub(delta).mul(kept).mul(topSlotShare(auction, slots)),
      prepare() {
        const attention: Attention<number | bigint> = isOne(base)
          ? exactAttention(auction, slots, delta)
          : roundedAttention(auction, slots, delta, base);
        return {
          topWelfares: auction.ads.map((_, ad) => attention.gain(0, ad, attention.top)),
          best: (coloring, watch) => bestColorful(coloring, slots, attention, watch),
        };
      },
    };
    const found = searchColorings(auction, search, settings);
    const chosen = { delta: formatExact(delta), roundingBase: formatExact(base) };
    return { ...found, details: { ...found.details, ...chosen } };
  },
});
