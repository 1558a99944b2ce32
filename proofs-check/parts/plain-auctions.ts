import fc from 'fast-check';
import type { Domain } from '../../src/core/domain.ts';
import { exact, ONE } from '../../src/core/exact.ts';
import { range } from '../../src/core/lists.ts';
import { noInstance, withChoice } from '../../src/generators/choice.ts';
import { letters } from '../../src/generators/ids.ts';
import { wholeNumber } from '../../src/generators/parameters.ts';
import { auctionPart } from '../../src/problems/auction/files/notation.ts';
import { type AdAdAuction, unitAd } from '../../src/problems/auction/model.ts';

/** One auction for each N and K: q = v = γ = 1, Λ_m = 1/m, window K and no reset, but for `changes`. */
export function plainAuctions(
  changes: Partial<AdAdAuction> = {},
  ids: readonly string[] = letters(5),
): Domain<{ instance: AdAdAuction }> {
  const adCounts = wholeNumber('N', `2 ≤ N ≤ ${ids.length}`, () => [2, ids.length]);
  const slotCounts = wholeNumber('K', 'K ≤ 6', () => [1, 6]);
  const sizes = withChoice(withChoice(noInstance, 'ads', adCounts), 'slots', slotCounts);
  const built = ({ ads, slots }: { ads: number; slots: number }): AdAdAuction => ({
    model: 'fne-aa',
    slots,
    window: 'K',
    reset: false,
    ads: ids.slice(0, ads).map(unitAd),
    prominence: range(1, slots).map((slot) => exact(1, slot)),
    gamma: range(1, ads).map(() => new Map()),
    gammaDefault: ONE,
    ...changes,
  });
  const scope = 'one auction of each size';
  return withChoice(sizes, 'instance', {
    scope: { exhaustive: scope, random: scope },
    all: (given) => [built(given)],
    random: (given) => fc.constant(built(given)),
    smaller: () => [],
    carried: (_auction, to) => [built(to)],
    parts: (instance) => [auctionPart(instance)],
  });
}
