import { ofInstance } from '../../src/core/claim.ts';
import { exact, ONE, ZERO } from '../../src/core/exact.ts';
import { unitProminence, unitWorth } from '../../src/problems/auction/classes.ts';
import { auctions } from '../../src/problems/auction/generators/auction-domain.ts';
import type { Grid } from '../../src/problems/auction/generators/auction-grid.ts';
import { UNRESTRICTED } from '../../src/problems/auction/generators/externalities.ts';

const [HALF, TWO] = [exact(1, 2), exact(2)];

/** One or two ads, with unequal values, zeros and a falling Λ. */
export const WEIGHTED_PAIRS: Grid = {
  ads: [1, 2],
  slots: [1, 3],
  values: [ONE, TWO, ZERO],
  prominences: [ONE, HALF],
};

/** Those, and every contextual graph on three ads, with N > K, N = K and N < K. */
export const WEIGHTED_GRIDS: readonly Grid[] = [
  WEIGHTED_PAIRS,
  { ads: [3, 3], slots: [1, 2] },
  { ads: [3, 3], slots: [3, 3], values: [ONE, TWO] },
  { ads: [3, 3], slots: [4, 4] },
];

/** Every contextual graph on four ads, for statements about optima. */
export const OPTIMUM_GRIDS: readonly Grid[] = [...WEIGHTED_GRIDS, { ads: [4, 4], slots: [4, 4] }];

/** What holds for the auctions that Theorem 3 builds, though the class B-FNE does not ask for it. */
export const unitNumbers = ofInstance(unitWorth, unitProminence);

/** Auctions in and out of each reduction's class. Most γ are 1, so that many are binary. */
export const mixedAuctions = auctions({
  rules: [false, true].flatMap((reset) => [
    { window: 1, reset },
    { window: 'K', reset },
  ]),
  grids: [{ ads: [2, 2], slots: [3, 4], values: [ONE, TWO], gammas: [ZERO, HALF, ONE] }],
  externalities: { ...UNRESTRICTED, gamma: (random) => random.pick([ONE, ONE, ONE, HALF]) },
  largest: { ads: 3, slots: 4 },
});
