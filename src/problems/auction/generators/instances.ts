// What reductions from the auction problems are checked on, unless they name their own instances.

import { exact, ONE, ZERO } from '../../../core/exact.ts';
import { adAdFromJson } from '../files/json.ts';
import type { AdAdAuction } from '../model.ts';
import { auctions } from './auction-domain.ts';
import type { Rules } from './auction-grid.ts';
import { UNRESTRICTED } from './externalities.ts';
import { slotAdAuctions } from './slot-ad-domain.ts';

const rules: Rules[] = [false, true].flatMap((reset) =>
  ([1, 2, 'K'] as const).map((window) => ({ window, reset })),
);

export const adAdInstances = auctions({
  rules,
  externalities: UNRESTRICTED,
  grids: [
    { ads: [1, 2], slots: [1, 3], values: [ONE, exact(2)], gammas: [ZERO, exact(1, 2), ONE] },
  ],
  largest: { ads: 5, slots: 5 },
});

export const slotAdInstances = slotAdAuctions(
  { rules, ads: [1, 2], slots: [1, 3], senders: 2 },
  { rules, ads: [1, 4], slots: [1, 4], senders: 4 },
);

export const adAdExample: AdAdAuction = adAdFromJson({
  slots: 4,
  window: 1,
  reset: false,
  ads: [
    { id: 'a', value: 4 },
    { id: 'b', value: 3 },
    { id: 'c', value: 2 },
  ],
  prominence: [1, 1, '1/2', '1/2'],
  gamma: [
    ['a', 'b', 1],
    ['b', 'c', '3/4'],
  ],
  gammaDefault: '1/2',
});
