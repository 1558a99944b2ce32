// What reductions from the auction problems are checked on, unless they name their own instances.

import type { InstancesOfAnySize } from '../../../core/domain.ts';
import { exact, ONE, ZERO } from '../../../core/exact.ts';
import type { Random } from '../../../core/random.ts';
import { arbitraryOf } from '../../../generators/arbitrary.ts';
import { randomProbability } from '../../../generators/fractions.ts';
import { awkwardIds } from '../../../generators/ids.ts';
import { removals } from '../../../generators/removals.ts';
import { adAdFromJson } from '../files/json.ts';
import type { AdAdAuction, CascadeAuction } from '../model.ts';
import { auctions } from './auction-domain.ts';
import type { Rules } from './auction-grid.ts';
import { UNRESTRICTED } from './externalities.ts';
import { largeSizes } from './random-auction.ts';
import { slotAdAuctions } from './slot-ad-domain.ts';
import { ANY_WEIGHTS, randomProminence } from './weights.ts';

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
  { rules, ads: [1, 4], slots: [1, 4], senders: 4, anyForm: true },
);

export const cascadeInstances: InstancesOfAnySize<CascadeAuction> = {
  name: 'cascade auctions',
  random: arbitraryOf((random) =>
    randomCascade([random.integer(1, 5), random.integer(1, 5)], random),
  ),
  large: (size, random) => randomCascade(largeSizes(size, 1, random), random),
  *smaller(auction) {
    const { ads, slots, prominence } = auction;
    for (const gone of removals(ads.length)) yield { ...auction, ads: ads.toSpliced(...gone) };
    if (slots > 1) yield { ...auction, slots: slots - 1, prominence: prominence.slice(0, -1) };
  },
};

function randomCascade([count, slots]: readonly [number, number], random: Random): CascadeAuction {
  const [weights, ids] = [random.pick(ANY_WEIGHTS), awkwardIds(count, random)];
  const ads = ids.map((id) => ({
    id,
    ...weights.ad(random),
    continuation: randomProbability(random),
  }));
  return { model: 'cascade', slots, ads, prominence: randomProminence(slots, weights, random) };
}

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
