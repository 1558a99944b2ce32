import type { Family } from '../../../../core/family.ts';
import { againstBlockGreedy } from './block-greedy.ts';
import { againstGreedy, againstSecondPrice, againstSorted } from './by-worth.ts';
import { againstColorCoding, againstWindowColorCoding } from './color-coding.ts';
import { againstSetPacking } from './set-packing.ts';

/** For each approximation algorithm, auctions on which it comes near to its proven ratio. */
export const tightFamilies: readonly Family[] = [
  againstGreedy,
  againstSecondPrice,
  againstColorCoding,
  againstWindowColorCoding,
  againstSetPacking,
  againstSorted,
  againstBlockGreedy('tight-block-greedy', 1),
  againstBlockGreedy('tight-block-greedy-2', 2),
];
