import { InputError } from '../../../core/errors.ts';
import { type Exact, exact, ONE, ZERO } from '../../../core/exact.ts';
import { defineFamily } from '../../../core/family.ts';
import { LIMITS } from '../../../core/limits.ts';
import { at, range, repeat } from '../../../core/lists.ts';
import { numberedIds, permutation } from '../../parts/family-parts.ts';
import { type Occupant, unitAd } from '../model.ts';
import { WINDOW } from '../options.ts';
import { slotAd } from '../problems.ts';

/** Each ring of ads has a block of slots, which asks for its ads in turn, lap after lap. */
interface Layout {
  readonly slots: number;
  /** One more than the window. */
  readonly ringSize: number;
  readonly blockSize: number;
  readonly rings: number;
}

const MIN_LAPS = 2;

/** As many laps as rings, roughly: the gap needs both to grow. */
function layoutOf(slots: number, window: number | 'K'): Layout {
  const widest = Math.floor((slots - 1) / MIN_LAPS) - 1;
  if (window === 'K' || window > widest) {
    throw new InputError(
      `with ${slots} ads the window is at most ${widest}; lower --window or raise the size`,
    );
  }
  const ringSize = window + 1;
  let laps = MIN_LAPS;
  while ((laps + 1) * (laps + 1) * ringSize < slots) laps++;
  const blockSize = laps * ringSize;
  return { slots, ringSize, blockSize, rings: Math.floor((slots - 1) / blockSize) };
}

/** Slot 1 and the last slot of each block pass nothing on. */
function gammaRows(layout: Layout, valued: readonly number[]): Map<number, Exact>[] {
  const { slots, ringSize, blockSize, rings } = layout;
  return range(0, slots - 1).map((slot) => {
    const [ring, place] = [Math.floor((slot - 1) / blockSize), (slot - 1) % blockSize];
    if (slot === 0 || ring >= rings || place === blockSize - 1) return new Map();
    return new Map([[at(valued, ring * ringSize + (place % ringSize)), ONE]]);
  });
}

/** Some rings run one lap. The ads of the others take slot 1, and the slot after each lap. */
function bestAllocation(layout: Layout, valued: readonly number[]): Occupant[] {
  const { slots, ringSize, blockSize } = layout;
  const runs = Math.floor(valued.length / (ringSize + 1));
  const spare = valued.slice(runs * ringSize);
  const allocation = repeat<Occupant>(null, slots);
  allocation[0] = spare.pop() ?? null;
  for (const ring of range(0, runs - 1)) {
    const run = [...valued.slice(ring * ringSize, (ring + 1) * ringSize), spare.pop() ?? null];
    for (const [place, ad] of run.entries()) allocation[1 + ring * blockSize + place] = ad;
  }
  return allocation;
}

/**
 * The paper's LP runs every lap of a block with a small weight, so that nearly every ad earns. With
 * V ads of value 1 and blocks of B slots, it reaches 1 + (V − 1)(1 − c/B).
 */
export const lpGap = defineFamily({
  id: 'lp-gap',
  problem: slotAd,
  title: "A slot-ad auction on which the paper's LP nears (c + 2)/2 times the optimum",
  unit: 'ads',
  leak: 'its rings and blocks are not disguised',
  minSize: 5,
  maxSize: LIMITS.items,
  options: { window: WINDOW },
  generate(size, random, { window = 1 } = {}) {
    const layout = layoutOf(size, window);
    const { ringSize, rings } = layout;
    const valued = permutation(size, random).slice(0, rings * ringSize);
    const isValued = new Set(valued);
    // Worthless ads make N = K, without which the paper's program has no solution.
    const ads = numberedIds('a', size).map((id, ad) => ({
      ...unitAd(id),
      value: isValued.has(ad) ? ONE : ZERO,
    }));
    const gamma = gammaRows(layout, valued);
    const rules = { model: 'fne-sa', slots: size, window, reset: false } as const;

    const [below, run] = [valued.length - 1, ringSize + 1];
    return {
      instance: { ...rules, ads, gamma, gammaDefault: ZERO },
      known: {
        optimum: exact(1 + 2 * Math.floor(below / run) + (below % run === ringSize ? 1 : 0)),
        solution: bestAllocation(layout, valued),
        argument: `Below slot 1 an ad earns only under a full window of ads with γ = 1. A run of such ads holds at most the ${ringSize} of one ring, so it takes ${ringSize} ads of value 1 to earn 1, and ${run} to earn 2. There are ${valued.length}, and one of them earns in slot 1.`,
      },
    };
  },
});
