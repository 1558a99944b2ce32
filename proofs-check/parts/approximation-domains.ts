import fc from 'fast-check';
import type { Domain } from '../../src/core/domain.ts';
import { type Exact, exact, ONE, ZERO } from '../../src/core/exact.ts';
import type { Choice } from '../../src/generators/choice.ts';
import type { Packer } from '../../src/problems/auction/algorithms/set-packing.ts';
import { auctions } from '../../src/problems/auction/generators/auction-domain.ts';
import type { Grid, Rules } from '../../src/problems/auction/generators/auction-grid.ts';
import { COMPLETE, UNRESTRICTED } from '../../src/problems/auction/generators/externalities.ts';
import type { AdAdAuction } from '../../src/problems/auction/model.ts';

type Auctions = Domain<{ instance: AdAdAuction }>;

const [HALF, THREE] = [exact(1, 2), exact(3)];
const LARGEST = { ads: 5, slots: 6 };

export function everyWindow(reset: boolean): Rules[] {
  return ([1, 2, 'K'] as const).map((window) => ({ window, reset }));
}

/** Two ads with varied numbers, and three with N > K, N = K and N < K. */
function gridsWith(gammas: readonly Exact[], values: readonly Exact[]): Grid[] {
  return [
    { ads: [1, 2], slots: [1, 3], values, prominences: [ONE, HALF], gammas },
    { ads: [3, 3], slots: [2, 4], values: [ONE, THREE], gammas: [ONE] },
    { ads: [3, 3], slots: [3, 3], gammas },
  ];
}

/** Small enough to try every allocation. */
export const LISTABLE = { ads: 4, slots: 5 };

export function anyAuctions(rules: readonly Rules[], largest = LARGEST): Auctions {
  const grids = gridsWith([ONE, ZERO], [ONE, THREE, ZERO]);
  return auctions({ rules, grids, externalities: UNRESTRICTED, largest });
}

/** FNE⁺_aa(c)-nr. */
export function completeAuctionsUpTo(largest: typeof LARGEST, largeUpTo?: number): Auctions {
  return auctions({
    rules: everyWindow(false),
    grids: gridsWith([ONE, HALF], [ONE, THREE]),
    externalities: COMPLETE,
    largest,
    largeUpTo,
  });
}

export const completeAuctions = completeAuctionsUpTo(LARGEST);

/** Those, but few enough to try every solution of each. */
export const fewCompleteAuctions: Auctions = auctions({
  rules: everyWindow(false),
  grids: [
    { ads: [2, 2], slots: [1, 4], values: [ONE, THREE], gammas: [ONE, HALF] },
    { ads: [3, 3], slots: [3, 4], prominences: [ONE, HALF], gammas: [HALF] },
  ],
  externalities: COMPLETE,
  largest: LARGEST,
  // There is a set for each block and each pair of ads.
  largeUpTo: 50,
});

const PACKER_IDS: readonly Packer[] = ['exact', 'greedy', 'local-search'];

/** Which solver is given the set packing instance. */
export const packer: Choice<unknown, Packer> = {
  scope: { exhaustive: 'all three packing solvers', random: 'any of the three packing solvers' },
  all: () => PACKER_IDS,
  random: () => fc.constantFrom(...PACKER_IDS),
  smaller: (chosen) => (chosen === 'exact' ? [] : ['exact']),
  carried: (chosen) => [chosen],
  parts: (chosen) => [{ name: 'packing', text: chosen, json: chosen }],
};
