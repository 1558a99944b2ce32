import { ONE, ZERO } from '../../../core/exact.ts';
import { pose } from '../../../core/problem.ts';
import type { WeightedReading } from '../../../formats/instance-file.ts';
import type { Ad } from '../model.ts';
import { adAd } from '../problems.ts';
import { asAuction, type SlotOptions } from './as-auction.ts';

/** Reads a graph as the contextual graph of an auction with these ads. */
export function auctionReading(ads: readonly Ad[], options: SlotOptions): WeightedReading {
  return {
    weightRule: (gamma) =>
      gamma.gte(ZERO) && gamma.lte(ONE)
        ? undefined
        : 'is outside 0 to 1, so it is no γ; rescale the weights, or leave out --ads',
    pose: (graph, notes) => pose(adAd, asAuction(graph, ads, options, notes)),
  };
}
