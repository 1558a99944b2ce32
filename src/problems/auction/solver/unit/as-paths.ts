import type { Budget, SearchOutcome } from '../../../../core/budget.ts';
import type { Digraph } from '../../../../core/digraph.ts';
import { type Exact, exact, isZero, ONE } from '../../../../core/exact.ts';
import { bestCover } from '../../../graph/solver/best-cover.ts';
import type { CoverReading, Ladder } from '../../../graph/solver/cover.ts';
import { pathLadder } from '../../../graph/solver/solve.ts';
import { type Allocation, fromTop, type Occupant, reach } from '../../model.ts';
import type { UnitAuction } from './shape.ts';

/** A unit auction read as a question about paths. Its optimum is min(N, K) − cost · loss. */
interface Reading {
  readonly ladder: Ladder;
  readonly costOfLoss: Exact;
  readonly hasGaps: boolean;
}

function readingOf({ auction, ads, hasPads }: UnitAuction): Reading | undefined {
  const { slots, reset, gammaDefault } = auction;
  const most = Math.min(ads, slots);
  if (reset || hasPads) {
    if (!isZero(gammaDefault)) return undefined;
    // In any window, the ads that earn form paths, with a slot that earns nothing between any two.
    const ladder: Ladder = (loss) => ({ paths: slots - most + loss + 1, vertices: most - loss });
    return { ladder, costOfLoss: ONE, hasGaps: true };
  }
  if (reach(auction) <= 1) {
    // An empty slot never helps, and each ad that starts a further path earns γ instead of 1.
    const ladder: Ladder = (loss) => ({ paths: loss + 1, vertices: most });
    return { ladder, costOfLoss: ONE.sub(gammaDefault), hasGaps: false };
  }
  if (reach(auction) < slots - 1 || !isZero(gammaDefault)) return undefined;
  // Only the path from the top slot earns.
  return { ladder: pathLadder(most), costOfLoss: ONE, hasGaps: false };
}

/** Nothing when the auction is no question about paths. This rests on the paper's reductions. */
export function asPaths(
  unit: UnitAuction,
): (CoverReading<Allocation> & { graph: Digraph }) | undefined {
  const reading = readingOf(unit);
  if (reading === undefined) return undefined;
  const { auction, ads, arcs } = unit;
  return {
    graph: {
      vertices: auction.ads.slice(0, ads).map((ad) => ad.id),
      successors: arcs.map((lowers) => new Set(lowers)),
    },
    ladder: reading.ladder,
    valueAt: (loss) => exact(Math.min(ads, auction.slots)).sub(reading.costOfLoss.mul(exact(loss))),
    solutionOf(cover) {
      const occupants: Occupant[] = [];
      for (const path of cover) {
        if (reading.hasGaps && occupants.length > 0) {
          occupants.push(auction.reset ? null : ads + occupants.length);
        }
        for (const ad of path) occupants.push(ad);
      }
      return fromTop(auction, occupants);
    },
  };
}

export function solveAsPaths(
  unit: UnitAuction,
  budget: Budget,
): SearchOutcome<Allocation> | undefined {
  const reading = asPaths(unit);
  return reading && bestCover(reading.graph, reading, budget);
}
