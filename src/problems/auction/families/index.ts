import type { Family } from '../../../core/family.ts';
import { acyclicAuction } from './acyclic.ts';
import { circles } from './circles.ts';
import { hiddenMatchingAdAd, hiddenMatchingSlotAd } from './hidden-matching.ts';
import { lpGap } from './lp-gap.ts';
import { market } from './market.ts';
import { plantedAuction } from './planted-auction.ts';
import { tightFamilies } from './tight/index.ts';
import { uniformFamilies } from './uniform.ts';

export const auctionFamilies: readonly Family[] = [
  lpGap,
  plantedAuction,
  circles,
  ...tightFamilies,
  ...uniformFamilies,
  acyclicAuction,
  market,
  hiddenMatchingSlotAd,
  hiddenMatchingAdAd,
];
