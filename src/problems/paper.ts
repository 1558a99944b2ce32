import { adAd, cascade, slotAd } from './auction/problems.ts';
import { atsp12 } from './graph/atsp12.ts';
import { longestPath } from './graph/longest-path.ts';
import { sat } from './sat/sat.ts';
import { matching } from './sets/matching.ts';
import { setPacking } from './sets/packing.ts';

/** Those that the paper's claims are about. */
export const paperProblems = {
  adAd,
  slotAd,
  cascade,
  longestPath,
  atsp12,
  setPacking,
  matching,
  sat,
} as const;
