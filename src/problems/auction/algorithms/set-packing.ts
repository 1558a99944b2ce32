import { auctionToPacking } from '../../../../reductions/auction-to-packing.ts';
import { leastAttention } from '../../../../reductions/parts/least-attention.ts';
import { Budget } from '../../../core/budget.ts';
import { type Exact, formatExact, ONE } from '../../../core/exact.ts';
import { refuseHopeless, type WorkEstimate } from '../../../solvers/algorithms/work-limit.ts';
import { setPacking } from '../../sets/packing.ts';
import type { Selection } from '../../sets/selection.ts';
import type { SetSystem } from '../../sets/set-system.ts';
import { searchPacking } from '../../sets/solver/exact.ts';
import { GREEDY_RATIO, packGreedily } from '../../sets/solver/greedy.ts';
import { packByLocalSearch } from '../../sets/solver/local-search.ts';
import type { AdAdAuction } from '../model.ts';
import { auctionAlgorithm, type TunedSettings, type Tuning } from './algorithm.ts';

export type Packer = NonNullable<Tuning['packing']>;

/** A packing and the share of the optimum that it is sure to have, unless the run was stopped. */
type Pack = (system: SetSystem, settings: TunedSettings) => { solution: Selection; ratio?: Exact };

export const PACKERS: Readonly<Record<Packer, Pack>> = {
  exact(system, { shouldStop, onProgress }) {
    const { solution, bound } = searchPacking(system, new Budget(shouldStop), onProgress);
    return bound === undefined ? { solution, ratio: ONE } : { solution };
  },
  greedy: (system) => ({ solution: packGreedily(system), ratio: GREEDY_RATIO }),
  'local-search': (system, { shouldStop, onProgress }) =>
    packByLocalSearch(system, shouldStop, onProgress),
};

/** Around each chosen set, a talon through each of its ads and one through its block. */
function clawsOf({ ads, slots }: AdAdAuction): WorkEstimate {
  const shown = Math.min(ads.length, slots);
  const [throughAd, throughBlock] = [(shown * slots) / 2, shown ** 2 / 2];
  return {
    count: (shown / 2) * throughAd ** 2 * throughBlock,
    unit: 'claws to try in a sweep',
    limit: 1e12,
    remedy: 'use --packing greedy',
  };
}

export const setPackingAlgorithm = auctionAlgorithm({
  id: 'set-packing',
  title: 'Packs pairs of ads into blocks of two slots (Theorem 5)',
  tuning: ['packing'],
  instanceClass: auctionToPacking.sourceClass,
  allocate(source, settings) {
    const { packing = 'local-search' } = settings;
    if (packing === 'local-search') refuseHopeless('set-packing', clawsOf(source), settings);
    const target = auctionToPacking.instance(source, {});
    const { solution, ratio } = PACKERS[packing](target, settings);
    return {
      solution: auctionToPacking.back({ source, target, options: {} }, solution),
      details: {
        packing,
        packingWeight: formatExact(setPacking.value(target, solution)),
        ...(ratio && { guaranteedRatio: formatExact(ratio.mul(leastAttention(source))) }),
      },
    };
  },
});
