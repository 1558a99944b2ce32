import type { Budget, SearchOutcome } from '../../../core/budget.ts';
import { isZero } from '../../../core/exact.ts';
import { portfolio } from '../../../solvers/portfolio.ts';
import type { Allocation, Auction } from '../model.ts';
import { solveCascade } from './cascade.ts';
import { searchAuction } from './search.ts';
import { solveAsPaths } from './unit/as-paths.ts';
import { searchBits } from './unit/bit-search.ts';
import { asGiverAuction, giverSolvers } from './unit/givers.ts';
import { asUnitAuction } from './unit/shape.ts';

/**
 * The checker tests the reductions by comparing optima. Up to this many ads, pads aside, an auction
 * is therefore never handed to the graph solvers, which would assume what is being tested.
 */
const MAX_INDEPENDENT_ADS = 10;

/** The bit search recurses once for each slot, and packs two slots into a 31-bit state. */
const MAX_SLOTS_IN_BITS = 64;

function solveUnitAuction(auction: Auction, budget: Budget): SearchOutcome<Allocation> | undefined {
  const unit = asUnitAuction(auction);
  if (unit === undefined) return undefined;
  if (unit.ads > MAX_INDEPENDENT_ADS) return solveAsPaths(unit, budget);
  const fitsBits = isZero(unit.auction.gammaDefault) && auction.slots <= MAX_SLOTS_IN_BITS;
  return fitsBits ? searchBits(unit, budget) : undefined;
}

export function solveAuction(auction: Auction, budget: Budget): SearchOutcome<Allocation> {
  const isCascade = auction.model === 'cascade' && auction.ads.length > MAX_INDEPENDENT_ADS;

  const givers = asGiverAuction(auction);
  return (
    (isCascade ? solveCascade(auction, budget) : solveUnitAuction(auction, budget)) ??
    portfolio((shared) => searchAuction(auction, shared), givers && giverSolvers(givers), budget)
  );
}
