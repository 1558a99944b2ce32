import type { AuctionAlgorithm } from './algorithm.ts';
import { blockGreedy } from './block-greedy.ts';
import { colorCoding } from './color-coding/color-coding.ts';
import { windowColorCoding } from './color-coding/window-color-coding.ts';
import { dag } from './dag.ts';
import { greedy } from './greedy.ts';
import { secondPrice } from './second-price.ts';
import { setPackingAlgorithm } from './set-packing.ts';
import { sorted } from './sorted.ts';

export const auctionAlgorithms: readonly AuctionAlgorithm[] = [
  dag,
  greedy,
  secondPrice,
  colorCoding,
  windowColorCoding,
  setPackingAlgorithm,
  sorted,
  blockGreedy,
];
