import { inRange } from 'es-toolkit';
import type { Arc } from '../../../core/digraph.ts';
import { type Exact, isOne, isZero, ONE, ZERO } from '../../../core/exact.ts';
import { at, range, tuples } from '../../../core/lists.ts';
import { describeSet } from '../../../generators/fractions.ts';
import { letters } from '../../../generators/ids.ts';
import { orderedPairs } from '../../graph/generators/graph-families.ts';
import { type AdAdAuction, type GammaTable, gammaOf } from '../model.ts';
import { plainerSpellings } from './spellings.ts';

export type Rules = Pick<AdAdAuction, 'window' | 'reset'>;

/** A finite set of auctions: each size in range, with each number drawn from its list. q is 1. */
export interface Grid {
  readonly ads: readonly [fewest: number, most: number];
  readonly slots: readonly [fewest: number, most: number];
  /** Each list is {1} when left out, and {0, 1} for `gammas`. */
  readonly values?: readonly Exact[];
  readonly prominences?: readonly Exact[];
  readonly gammas?: readonly Exact[];
}

const DEFAULT_NUMBERS = { values: [ONE], prominences: [ONE], gammas: [ZERO, ONE] };

export function deepened(grid: Grid, depth: number): Grid {
  const { ads, slots } = grid;
  return { ...grid, ads: [ads[0], ads[1] + depth], slots: [slots[0], slots[1] + depth] };
}

export function describeRange(symbol: string, [fewest, most]: readonly [number, number]): string {
  if (fewest === most) return `${symbol} = ${most}`;
  return fewest === 1 ? `${symbol} ≤ ${most}` : `${fewest} ≤ ${symbol} ≤ ${most}`;
}

export function describeGrid(grid: Grid): string {
  const { ads, slots, values, prominences, gammas } = { ...DEFAULT_NUMBERS, ...grid };
  return [
    describeRange('N', ads),
    describeRange('K', slots),
    describeSet('q·v', values),
    describeSet('Λ', prominences),
    describeSet('γ', gammas),
  ].join(', ');
}

/** The table with `gammas[i]` on `pairs[i]`, for a default of 0. */
export function gammaTable(
  ads: number,
  pairs: readonly Arc[],
  gammas: readonly Exact[],
): GammaTable {
  const rows = range(1, ads).map(() => new Map<number, Exact>());
  for (const [pair, [upper, lower]] of pairs.entries()) {
    if (!isZero(at(gammas, pair))) at(rows, upper).set(lower, at(gammas, pair));
  }
  return rows;
}

function fallsFromOne(prominence: readonly Exact[]): boolean {
  return prominence.every((value, slot) =>
    slot === 0 ? isOne(value) : value.lte(at(prominence, slot - 1)),
  );
}

export function* auctionsIn(grid: Grid, rules: readonly Rules[]): Generator<AdAdAuction> {
  const { values, prominences, gammas } = { ...DEFAULT_NUMBERS, ...grid };
  for (const count of range(...grid.ads)) {
    const ids = letters(count);
    const pairs = orderedPairs(count);
    const adLists = Array.from(tuples(values, count), (chosen) =>
      chosen.map((value, ad) => ({ id: at(ids, ad), quality: ONE, value })),
    );
    for (const slots of range(...grid.slots)) {
      const pages = [...tuples(prominences, slots)]
        .filter(fallsFromOne)
        .flatMap((prominence) => rules.map((rule) => ({ ...rule, slots, prominence })));
      for (const chosen of tuples(gammas, pairs.length)) {
        const gamma = gammaTable(count, pairs, chosen);
        for (const page of pages) {
          for (const ads of adLists) {
            yield { model: 'fne-aa', ads, gamma, gammaDefault: ZERO, ...page };
          }
        }
      }
    }
  }
}

/** Whether `auctionsIn` gives this auction, as it is written. */
export function isInGrid(auction: AdAdAuction, grid: Grid, rules: readonly Rules[]): boolean {
  const count = auction.ads.length;
  if (
    !inRange(count, grid.ads[0], grid.ads[1] + 1) ||
    !inRange(auction.slots, grid.slots[0], grid.slots[1] + 1)
  )
    return false;
  const { values, prominences, gammas } = { ...DEFAULT_NUMBERS, ...grid };
  const among = (numbers: readonly Exact[], number: Exact): boolean =>
    numbers.some((each) => each.equals(number));
  return (
    rules.some(({ window, reset }) => window === auction.window && reset === auction.reset) &&
    auction.ads.every(({ quality, value }) => isOne(quality) && among(values, value)) &&
    auction.prominence.every((each) => among(prominences, each)) &&
    orderedPairs(count).every((pair) => among(gammas, gammaOf(auction, ...pair))) &&
    [...plainerSpellings(auction)].length === 0
  );
}
