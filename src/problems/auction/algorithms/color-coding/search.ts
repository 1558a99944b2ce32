import { InputError } from '../../../../core/errors.ts';
import { type Exact, formatExact, isOne } from '../../../../core/exact.ts';
import { range } from '../../../../core/lists.ts';
import { refuseHopeless } from '../../../../solvers/algorithms/work-limit.ts';
import { type AdAdAuction, fromTop } from '../../model.ts';
import type { AuctionAlgorithmDefinition, TunedSettings } from '../algorithm.ts';
import { type ColoringPlan, planColorings } from './colorings.ts';
import { type PartialAllocation, preferred } from './partial-allocation.ts';
import type { Coloring } from './perfect-family.ts';
import { Watch } from './watch.ts';
import { bitLength, greatest } from './whole-numbers.ts';

/** γ is held for every pair of ads. */
const MAX_ADS = 3000;
const MAX_STEPS = 2e10;
/** Longer numbers count as several steps. */
const BITS_PER_STEP = 1000;

/** A dynamic program, ready for any coloring. */
export interface Table {
  /** By ad, its welfare in the top slot, which shows how long the numbers are. */
  readonly topWelfares: readonly bigint[];
  /** The preferred colorful allocation, or a better one from an earlier coloring. */
  best(coloring: Coloring, watch: Watch): PartialAllocation;
}

/** What the two color codings differ in. */
export interface ColorfulSearch {
  readonly id: string;
  /** K′. */
  readonly slots: number;
  /** How many of its last ads tell one state of the table from another. */
  readonly remembered: number;
  /** The share of the optimum that is guaranteed, unless the colorings fail. */
  readonly ratio: Exact;
  /** Called only once the number of steps is known to be feasible. */
  prepare(): Table;
}

/** The steps from one state of the table to another, when the colors are shared evenly. */
function tableSteps(ads: number, { slots, remembered }: ColorfulSearch): number {
  const adsEach = ads / slots;
  let [steps, colorSets] = [ads, 1];
  for (const size of range(1, slots - 1)) {
    colorSets *= (slots - size + 1) / size;
    const tails = range(0, Math.min(size, remembered) - 1).reduce(
      (count, taken) => count * (size - taken) * adsEach,
      1,
    );
    steps += colorSets * tails * (slots - size) * adsEach;
  }
  return steps;
}

/** Refuses what cannot finish: by the number of steps, then by the length of the numbers too. */
function setUp(
  ads: number,
  search: ColorfulSearch,
  settings: TunedSettings,
): { plan: ColoringPlan; table: Table; watch: Watch } {
  const { id, slots } = search;
  if (slots > 1 && ads > MAX_ADS) {
    throw new InputError(
      `${id} takes up to ${MAX_ADS} ads, but there are ${ads}; choose another algorithm`,
    );
  }
  const plan = planColorings(ads, slots, settings);
  const refuseAt = (bits: number, remedy: string): void => {
    const count =
      plan.steps + plan.count * tableSteps(ads, search) * Math.max(1, bits / BITS_PER_STEP);
    refuseHopeless(id, { count, unit: 'steps', limit: MAX_STEPS, remedy }, settings);
  };
  refuseAt(0, plan.kind === 'perfect' ? 'lower K′, use random colorings' : 'lower K′');
  const table = search.prepare();
  const bits = bitLength(greatest(table.topWelfares));
  refuseAt(bits, `its numbers have ${bits} bits, so lower K′, round more coarsely`);
  return { plan, table, watch: new Watch(settings, bits) };
}

/** The preferred allocation over all colorings. */
export function searchColorings(
  auction: AdAdAuction,
  search: ColorfulSearch,
  settings: TunedSettings,
): Required<ReturnType<AuctionAlgorithmDefinition['allocate']>> {
  const { plan, table, watch } = setUp(auction.ads.length, search, settings);
  let best: PartialAllocation | undefined;
  let tried = 0;
  for (const coloring of plan.colorings(watch)) {
    const found = table.best(coloring, watch);
    best = preferred(best ?? found, found);
    tried++;
    if (watch.stopsAfter(coloring.length)) break;
    if (tried < plan.count) settings.onProgress?.(tried, plan.count);
  }

  const solution = fromTop(auction, best?.ads ?? []);
  const facts = { topSlots: search.slots, colorings: plan.kind, coloringsTried: tried };
  if (watch.stopped) return { solution, optimal: false, details: facts };
  settings.onProgress?.(plan.count, plan.count);
  return {
    solution,
    optimal: plan.kind === 'perfect' && isOne(search.ratio),
    details: {
      ...facts,
      failureProbability: formatExact(plan.failure),
      guaranteedRatio: formatExact(search.ratio),
    },
  };
}
