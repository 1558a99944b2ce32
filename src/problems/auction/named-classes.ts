import {
  binary,
  complete,
  unitProminence,
  unitWorth,
  windowK,
  windowOne,
  withoutReset,
  withReset,
} from './classes.ts';
import { acyclic } from './contextual-graph.ts';

/**
 * Conditions on ad-ad auctions, for a `sourceClass`, a `targetClass` or an `instanceClass`.
 *
 * @example
 * defineReduction({ ...definition, sourceClass: [auctionClasses.binary, auctionClasses.withReset] });
 */
export const auctionClasses = {
  binary,
  complete,
  acyclic,
  withReset,
  withoutReset,
  windowOne,
  windowK,
  unitWorth,
  unitProminence,
} as const;
