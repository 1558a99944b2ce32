import { InputError } from '../../../core/errors.ts';
import { type Exact, isZero, max, ONE, ZERO } from '../../../core/exact.ts';
import { at } from '../../../core/lists.ts';
import { refuseHopeless } from '../../../solvers/algorithms/work-limit.ts';
import { exceeds, product, type Ratio } from '../../../solvers/unreduced-fraction.ts';
import { windowK, withoutReset } from '../classes.ts';
import { acyclic, followers } from '../contextual-graph.ts';
import { type AdAdAuction, fromTop, gammaOf, worth } from '../model.ts';
import { auctionAlgorithm } from './algorithm.ts';

/** Apart from the cells, so that the long numbers of finished columns are freed. */
interface Path {
  readonly ad: number;
  readonly rest: Path | undefined;
}

/** D[i, m], in units of the greatest q·v, and the allocation that reaches it. */
interface Cell extends Ratio {
  readonly path: Path;
}

/** The arcs out of one ad, by rising index of the lower ad. */
interface Arcs {
  readonly lowers: readonly number[];
  readonly gammas: readonly Exact[];
  readonly roughGammas: readonly number[];
}

const MAX_CELLS = 2e7;

// `rough` errs by at most 2^−53 of its value plus 2^−960, and no value exceeds K < 2^21. A product
// of two so errs by less than 2^−51 of its value plus 2^−938, far inside these margins.
const RELATIVE_MARGIN = 2 ** -40;
const ABSOLUTE_MARGIN = 2 ** -900;

function rough({ n, d }: Ratio): number {
  return Number((n << 960n) / d) * 2 ** -960;
}

/** Unlike `plus`, never with a gcd: one in every cell would cost more than the whole table. */
function total(first: Ratio, second: Ratio): Ratio {
  return { n: first.n * second.d + second.n * first.d, d: first.d * second.d };
}

function identical(first: Ratio, second: Ratio): boolean {
  return first.n === second.n && first.d === second.d;
}

function arcsOut(auction: AdAdAuction): Arcs[] {
  return followers(auction).map((unsorted, upper) => {
    const lowers = unsorted.toSorted((first, second) => first - second);
    const gammas = lowers.map((lower) => gammaOf(auction, upper, lower));
    return { lowers, gammas, roughGammas: gammas.map(rough) };
  });
}

/** The first arc with the greatest γ_ij·D[j, m + 1], and that product; nothing when it is 0. */
function bestArc(
  { lowers, gammas, roughGammas }: Arcs,
  column: readonly Cell[],
  roughColumn: readonly number[],
): { gamma: Exact; below: Cell; passed: Ratio } | undefined {
  const roughAt = (arc: number): number =>
    (roughGammas[arc] as number) * (roughColumn[lowers[arc] as number] as number);
  let highest = 0;
  for (let arc = 0; arc < lowers.length; arc++) highest = Math.max(highest, roughAt(arc));
  const outOfReach = highest * (1 - RELATIVE_MARGIN) - ABSOLUTE_MARGIN;

  let best: ReturnType<typeof bestArc>;
  for (let arc = 0; arc < lowers.length; arc++) {
    if (roughAt(arc) < outOfReach) continue;
    const gamma = gammas[arc] as Exact;
    const below = column[lowers[arc] as number] as Cell;
    if (below.n === 0n) continue;
    if (best && identical(gamma, best.gamma) && identical(below, best.below)) continue;
    const passed = product(gamma, below);
    if (best === undefined || exceeds(passed, best.passed)) best = { gamma, below, passed };
  }
  return best;
}

/** D[i, m] = Λ_m·q_i·v_i + max γ_ij·D[j, m + 1] for every ad i, given the column m + 1. */
function columnAbove(
  column: readonly Cell[],
  prominence: Exact,
  worths: readonly Exact[],
  arcs: readonly Arcs[],
): Cell[] {
  const roughColumn = column.map(rough);
  return worths.map((adWorth, ad) => {
    const own = product(prominence, adWorth);
    const best = column.length > 0 ? bestArc(at(arcs, ad), column, roughColumn) : undefined;
    const { n, d } = best === undefined ? own : total(own, best.passed);
    return { n, d, path: { ad, rest: best?.below.path } };
  });
}

function bestPath(column: readonly Cell[]): number[] {
  const top = column.reduce((best, cell) => (exceeds(cell, best) ? cell : best));
  const ads: number[] = [];
  for (let path: Path | undefined = top.path; path; path = path.rest) ads.push(path.ad);
  return ads;
}

function relativeWorths(auction: AdAdAuction): Exact[] {
  const worths = auction.ads.map(worth);
  const greatest = worths.reduce(max, ZERO);
  return worths.map((each) => each.div(isZero(greatest) ? ONE : greatest));
}

/**
 * Algorithm 1. The table is filled slot by slot from the bottom, which needs no renaming of the
 * ads: without cycles, no walk along the arcs repeats one.
 */
export const dag = auctionAlgorithm({
  id: 'dag',
  title: 'Algorithm 1: optimal when the contextual graph has no cycle',
  instanceClass: [withoutReset, windowK, acyclic],
  allocate(auction, settings) {
    const slots = Math.min(auction.slots, auction.ads.length);
    const remedy = 'use fewer ads or slots';
    const cells = slots * auction.ads.length;
    if (cells > MAX_CELLS) {
      throw new InputError(
        `dag would hold ${cells} cells, and its limit is ${MAX_CELLS}; ${remedy}`,
      );
    }
    const arcs = arcsOut(auction);
    const count = slots * arcs.reduce((steps, { lowers }) => steps + 1 + lowers.length, 0);
    refuseHopeless('dag', { count, unit: 'steps', limit: 2e10, remedy }, settings);

    const worths = relativeWorths(auction);
    let column: Cell[] = [];
    let filled = 0;
    do {
      filled++;
      column = columnAbove(column, at(auction.prominence, slots - filled), worths, arcs);
      settings.onProgress?.(filled, slots);
    } while (filled < slots && !settings.shouldStop?.());
    return { solution: fromTop(auction, bestPath(column)), optimal: filled === slots };
  },
});
