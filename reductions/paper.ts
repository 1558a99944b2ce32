import { atspToAuction } from './atsp-to-auction.ts';
import { atspToGammaMin } from './atsp-to-gamma-min.ts';
import { auctionToPacking } from './auction-to-packing.ts';
import { auctionToPackingAsPrinted } from './auction-to-packing-as-printed.ts';
import { binaryToGammaMin } from './binary-to-gamma-min.ts';
import { longestPathToAuction } from './longest-path-to-auction.ts';
import { matchingToSlotAd } from './matching-to-slot-ad.ts';
import { matchingToSlotAdReset } from './matching-to-slot-ad-reset.ts';
import { resetToNoReset } from './reset-to-no-reset.ts';
import { satToAtsp } from './sat-to-atsp.ts';
import { satToMatching } from './sat-to-matching.ts';
import { windowKToOne } from './window-k-to-1.ts';

/** Those that the paper's claims are about. */
export const paperReductions = {
  longestPathToAuction,
  atspToAuction,
  windowKToOne,
  resetToNoReset,
  binaryToGammaMin,
  auctionToPacking,
  auctionToPackingAsPrinted,
  atspToGammaMin,
  matchingToSlotAd,
  matchingToSlotAdReset,
  satToAtsp,
  satToMatching,
} as const;
