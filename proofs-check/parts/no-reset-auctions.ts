import type { Domain } from '../../src/core/domain.ts';
import { exact, ONE, ZERO } from '../../src/core/exact.ts';
import { repeat } from '../../src/core/lists.ts';
import type { Random } from '../../src/core/random.ts';
import { letters } from '../../src/generators/ids.ts';
import { windowK } from '../../src/problems/auction/classes.ts';
import {
  type Grid,
  gammaTable,
  type Rules,
} from '../../src/problems/auction/generators/auction-grid.ts';
import type { AdAdAuction } from '../../src/problems/auction/model.ts';
import { orderedPairs } from '../../src/problems/graph/generators/graph-families.ts';
import { biased } from './biased.ts';

export const WHOLE_WINDOW = [{ window: 'K', reset: false }] as const;

const HALF = exact(1, 2);
const TWO = exact(2);

/** One or two ads with varied numbers, and every contextual graph on three ads. */
export const SMALL_GRIDS: readonly Grid[] = [
  {
    ads: [1, 2],
    slots: [1, 3],
    values: [ONE, TWO],
    prominences: [ONE, HALF],
    gammas: [ZERO, HALF, ONE],
  },
  { ads: [3, 3], slots: [3, 3] },
  { ads: [3, 3], slots: [3, 3], gammas: [HALF, ONE] },
];

const CONTESTED_SIZE = 5;

/**
 * A full page where a start with less welfare but more attention often wins.
 * A table that keeps too few partial allocations goes wrong here, and seldom anywhere else.
 */
export function contested(rules: Rules, random: Random): AdAdAuction {
  const pairs = orderedPairs(CONTESTED_SIZE);
  const gammas = pairs.map(() => exact(random.integer(6, 10), 10));
  const ids = letters(CONTESTED_SIZE);
  return {
    model: 'fne-aa',
    ...rules,
    gammaDefault: ZERO,
    slots: CONTESTED_SIZE,
    prominence: repeat(ONE, CONTESTED_SIZE),
    ads: ids.map((id) => ({ id, quality: ONE, value: exact(random.integer(1, 20)) })),
    gamma: gammaTable(CONTESTED_SIZE, pairs, gammas),
  };
}

export function oftenContested(
  domain: Domain<{ instance: AdAdAuction }>,
): Domain<{ instance: AdAdAuction }> {
  return biased(domain, `N = K = ${CONTESTED_SIZE} and every γ ≥ 3/5`, ({ instance }, random) => ({
    instance: contested(
      { window: windowK.miss(instance) ? instance.window : 'K', reset: instance.reset },
      random,
    ),
  }));
}
