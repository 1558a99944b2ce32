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
