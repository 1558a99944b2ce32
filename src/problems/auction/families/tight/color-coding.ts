import { exact, ONE, ZERO } from '../../../../core/exact.ts';
import { range, repeat } from '../../../../core/lists.ts';
import { DEFAULT_LOSS } from '../../algorithms/color-coding/color-coding.ts';
import { defaultTopSlots } from '../../algorithms/color-coding/top-slots.ts';
import { type Blueprint, pathThrough, tightFamily } from './blueprint.ts';

/** Two prizes at the ends of a path that is one ad too long for the top K′ slots. */
function distantPrizes(ads: number): Blueprint {
  const last = defaultTopSlots(ads);
  return {
    slots: last + 1,
    window: 'K',
    reset: false,
    values: repeat(ZERO, ads).with(0, ONE).with(last, ONE),
    arcs: pathThrough(range(0, last)),
    optimum: exact(2),
    argument: 'Two ads have value 1 and the rest 0. A path of γ = 1 leads from one to the other.',
  };
}

/** A second path ends in the first prize. Its γ round up to 1, and its start makes it look better. */
function withRoundingTrap(ads: number): Blueprint {
  const plain = distantPrizes(ads);
  const topSlots = plain.slots - 1;
  const trap = range(plain.slots, plain.slots + topSlots - 2);
  const justOverBase = ONE.sub(DEFAULT_LOSS.mul(exact(ads - 1, ads * topSlots)));
  return {
    ...plain,
    values: plain.values.with(plain.slots, exact(1, ads * ads)),
    arcs: [...plain.arcs, ...pathThrough([...trap, 0], justOverBase)],
    argument:
      'Two ads have value 1, one has 1/N², and the rest 0. Both of the two earn only on the path of γ = 1 between them, which takes every slot.',
  };
}

export const againstWindowColorCoding = tightFamily(
  {
    id: 'tight-window-color-coding',
    title: 'window-color-coding gets exactly 1/2 of the optimum, with K = K′ + 1',
    minSize: 2,
  },
  distantPrizes,
);

export const againstColorCoding = tightFamily(
  {
    id: 'tight-color-coding',
    title: 'color-coding loses half of the optimum, and nearly ε of the rest, with K = K′ + 1',
    minSize: 6,
  },
  withRoundingTrap,
);
