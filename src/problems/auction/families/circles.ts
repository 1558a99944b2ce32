import { InputError } from '../../../core/errors.ts';
import { type Exact, exact, ONE, ZERO } from '../../../core/exact.ts';
import { defineFamily } from '../../../core/family.ts';
import { at, range, repeat } from '../../../core/lists.ts';
import { HUNDREDTHS, numberedIds, permutation, sortedRow } from '../../parts/family-parts.ts';
import { type AdAdAuction, type Allocation, unitAd } from '../model.ts';
import { SLOTS, slotsFor } from '../options.ts';
import { adAd } from '../problems.ts';

const CIRCLE = 3;
/** γ in hundredths. */
const WITHIN = [97, 100] as const;
const ACROSS = [40, 50] as const;
const STRANGERS_FOR_EACH_AD = 20;

/**
 * A bound that lets ads repeat at a price, as an LP does, goes round one circle for the whole page
 * and never pays for leaving it. So it discards little, unless it forbids cycles of three.
 */
export const circles = defineFamily<AdAdAuction, Allocation>({
  id: 'circles',
  problem: adAd,
  title: 'Small circles of ads that favour each other, so that relaxations never leave one',
  unit: 'ads',
  minSize: 2,
  maxSize: 200_000,
  leak: 'keep the pairs with γ = 1 or 1/2, and a depth-first search finds an optimal allocation',
  options: { slots: SLOTS },
  generate(size, random, options) {
    const slots = slotsFor(size, options);
    if (slots > size) {
      throw new InputError(`${size} ads cannot fill ${slots} slots; lower --slots`);
    }
    // Ads are made in the order of the planted allocation, and then moved.
    const moved = permutation(size, random);
    const circleOf = (ad: number): number => Math.floor(ad / CIRCLE);
    const gamma = repeat(new Map<number, Exact>(), size);
    for (const upper of range(0, size - 1)) {
      const start = circleOf(upper) * CIRCLE;
      const friends = range(start, Math.min(start + CIRCLE, size) - 1).filter((ad) => ad !== upper);
      const planted = upper + 1 < slots ? [upper + 1] : [];
      // Every ad gets as many strangers, or the length of its row would tell a planted one.
      const strangers = new Set(planted.filter((ad) => !friends.includes(ad)));
      while (strangers.size < Math.min(STRANGERS_FOR_EACH_AD, size - 1 - friends.length)) {
        const ad = random.integer(0, size - 1);
        if (circleOf(ad) !== circleOf(upper)) strangers.add(ad);
      }
      gamma[at(moved, upper)] = sortedRow(
        [...friends, ...strangers].map((lower) => {
          const [least, most] = circleOf(lower) === circleOf(upper) ? WITHIN : ACROSS;
          const hundredths = planted.includes(lower) ? most : random.integer(least, most);
          return [at(moved, lower), at(HUNDREDTHS, hundredths)];
        }),
      );
    }
    const layout = { slots, prominence: repeat(ONE, slots), window: 1, reset: false };
    const ads = numberedIds('a', size).map(unitAd);
    const crossings = circleOf(slots - 1);
    const across = at(HUNDREDTHS, ACROSS[1]);
    return {
      instance: { model: 'fne-aa', ...layout, ads, gamma, gammaDefault: ZERO },
      known: {
        optimum: exact(slots).sub(ONE.sub(across).mul(exact(crossings))),
        solution: moved.slice(0, slots),
        argument: `No slot earns more than 1. The ads form circles of at most ${CIRCLE}, with γ ≤ ${across.toFraction()} between circles. Of any ${CIRCLE} slots in a row below slot 1, one is empty or does not follow an ad of its own circle, and so earns at most that.`,
      },
    };
  },
});
