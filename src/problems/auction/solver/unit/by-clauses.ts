import { exact, isZero } from '../../../../core/exact.ts';
import { type LossSolver, MIN_ITEMS } from '../../../../solvers/sat/portfolio.ts';
import { suitsClauses } from '../../../graph/solver/by-clauses.ts';
import { findCover } from '../../../graph/solver/sat-covers.ts';
import { type Allocation, type Auction, adIds, fromTop } from '../../model.ts';
import { asUnitAuction } from './shape.ts';

/** For Theorem 3's auction with K = N. Each empty slot between two paths shuts out one ad. */
export function auctionByClauses(auction: Auction): LossSolver<Allocation> | undefined {
  if (auction.slots < MIN_ITEMS || auction.slots !== auction.ads.length) return undefined;
  const unit = asUnitAuction(auction);
  if (unit === undefined || unit.hasPads) return undefined;
  const graph = { vertices: adIds(auction), successors: unit.arcs.map((ads) => new Set(ads)) };
  const { reset, gammaDefault } = unit.auction;
  if (!reset || !isZero(gammaDefault) || !suitsClauses(graph)) return undefined;
  return {
    valueAt: (loss) => exact(unit.ads - loss),
    *find(loss, turn) {
      const paths = yield* findCover(graph, { paths: loss + 1, leftOut: loss }, turn);
      return (
        paths &&
        fromTop(
          auction,
          paths.flatMap((path) => [...path, null]),
        )
      );
    },
  };
}
