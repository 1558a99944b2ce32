import { type Exact, exact, ONE, ZERO } from '../../../core/exact.ts';
import { defineFamily } from '../../../core/family.ts';
import { at, repeat } from '../../../core/lists.ts';
import {
  HUNDREDTHS,
  numberedIds,
  permutation,
  someOthers,
  sortedRow,
} from '../../parts/family-parts.ts';
import { dag } from '../algorithms/dag.ts';
import type { AdAdAuction } from '../model.ts';
import { SLOTS, slotsFor } from '../options.ts';
import { adAd } from '../problems.ts';

/** Half of them, on average, point the allowed way and become arcs. */
const DRAWS_FOR_EACH_AD = 10;

export const acyclicAuction = defineFamily({
  id: 'dag',
  problem: adAd,
  title: 'An auction whose contextual graph has no cycle, solved by Algorithm 1',
  unit: 'ads',
  minSize: 1,
  maxSize: 200_000,
  options: { slots: SLOTS },
  generate(size, random, options) {
    const slots = slotsFor(size, options);
    const ranks = permutation(size, random);
    const gamma = ranks.map((rank, upper) =>
      sortedRow(
        someOthers(upper, size, DRAWS_FOR_EACH_AD, random)
          .filter((lower) => at(ranks, lower) > rank)
          .map((lower): [number, Exact] => [lower, at(HUNDREDTHS, random.integer(1, 100))]),
      ),
    );
    const ads = numberedIds('a', size).map((id) => ({
      id,
      quality: ONE,
      value: exact(random.integer(1, 100)),
    }));
    const layout = { slots, prominence: repeat(ONE, slots), window: 'K', reset: false } as const;
    const instance: AdAdAuction = { model: 'fne-aa', ...layout, ads, gamma, gammaDefault: ZERO };
    const { solution, value } = dag.run({ problem: adAd, instance }, {});
    const argument = 'Algorithm 1 found it, and is exact where the contextual graph has no cycle.';
    return { instance, known: { optimum: value, solution, argument } };
  },
});
