import { type Assertion, compare } from '../src/core/assertion.ts';
import type { Claim } from '../src/core/claim.ts';
import { defineClaim, forAll } from '../src/core/define-claim.ts';
import { exact, ZERO } from '../src/core/exact.ts';
import { indices } from '../src/core/lists.ts';
import { blocksAt } from '../src/problems/auction/algorithms/offsets.ts';
import {
  blockPacker,
  slotAdBlockGreedy,
} from '../src/problems/auction/algorithms/slot-ad/block-greedy.ts';
import { allocationOf } from '../src/problems/auction/algorithms/slot-ad/packing.ts';
import { reach, type SlotAdAuction } from '../src/problems/auction/model.ts';
import { slotAd } from '../src/problems/auction/problems.ts';
import { welfare } from '../src/problems/auction/welfare.ts';
import { PRODUCTS } from '../src/solvers/assignment.ts';
import { reportsRatio } from './parts/algorithm-laws.ts';
import { assignmentLaw } from './parts/assignment-law.ts';
import { reachesRatio } from './parts/guaranteed-ratio.ts';
import { NEW_RESULT } from './parts/new-results.ts';
import {
  heaviestOnOffer,
  heaviestPacking,
  offsetsAddUp,
  packedWeight,
  weightOf,
  withOffset,
} from './parts/offset-blocks.ts';
import { anySlotAdAuctions } from './parts/slot-ad-auctions.ts';
import { withSolution } from './parts/solution-choice.ts';

const small = anySlotAdAuctions(false, { ads: 5, slots: 6 });
const offsets = withOffset(small);

/** Each block that is taken is the heaviest on offer, and none with any weight is left over. */
function picksHeaviest(instance: SlotAdAuction, firstLength: number): Assertion[] {
  let [empty, unused] = [blocksAt(instance, firstLength), indices(instance.ads)];
  const steps = blockPacker(instance)(firstLength).map(({ block, ads }, step) => {
    const heaviest = heaviestOnOffer(instance, empty, unused);
    empty = empty.filter(({ last }) => last !== block.last);
    unused = unused.filter((ad) => !ads.includes(ad));
    return compare(
      `weight of choice ${step + 1}`,
      weightOf(instance, block, ads),
      '=',
      'the heaviest on offer',
      heaviest,
    );
  });
  return [
    ...steps,
    compare('the heaviest left over', heaviestOnOffer(instance, empty, unused), '=', '0', ZERO),
  ];
}

export const slotAdBlockGreedyClaim: Claim = defineClaim({
  id: 'slot-ad-block-greedy',
  reference: 'Beyond the paper',
  place: 'in the place of Theorem 1',
  title: 'FNE_sa(c)-nr has the ratio 1/((c + 1)(c + 2))',
  remarks: [
    NEW_RESULT,
    "W is the sum, over the filled blocks of one offset, of the last ad's welfare.",
  ],
  newResult: {
    text: 'FNE_sa(c)-nr has a polynomial algorithm of ratio 1/((c + 1)(c + 2)).',
    prefix: '',
  },
  statements: [
    offsetsAddUp(withSolution(small, slotAd)),

    assignmentLaw(PRODUCTS),

    forAll({
      id: 'greedy-order',
      role: 'new',
      text: 'At each offset, every block that is filled is the heaviest that the unused ads can make of an empty one.',
      cases: offsets,
      check: ({ instance, firstLength }) => picksHeaviest(instance, firstLength),
    }),

    forAll({
      id: 'packing',
      role: 'new',
      text: "So it keeps W ≥ W*/(c + 2), and the algorithm's answer is worth at least that packing, and so that W.",
      cases: offsets,
      check({ instance, firstLength }) {
        const blocks = blocksAt(instance, firstLength);
        const packed = allocationOf(instance, blockPacker(instance)(firstLength));
        const weight = packedWeight(instance, blocks, packed);
        const share = heaviestPacking(instance, blocks, indices(instance.ads)).div(
          reach(instance) + 2,
        );
        const reached = welfare(instance, slotAdBlockGreedy.allocate(instance, {}).solution);
        return [
          compare('W', weight, '≥', 'W*/(c + 2)', share),
          compare('SW(θ)', reached, '≥', 'W', weight),
          compare('SW(θ)', reached, '≥', 'SW of the packing', welfare(instance, packed)),
        ];
      },
    }),

    forAll({
      id: 'ratio',
      role: 'new',
      text: 'At the best of the c + 1 offsets, SW(θ) ≥ SW(θ*)/((c + 1)(c + 2)).',
      cases: small,
      check({ instance }) {
        const window = reach(instance);
        const claimed = {
          formula: '1/((c + 1)(c + 2))',
          value: exact(1, (window + 1) * (window + 2)),
        };
        return [
          ...reachesRatio(slotAdBlockGreedy, instance, claimed),
          reportsRatio(slotAdBlockGreedy.run({ problem: slotAd, instance }, {}), claimed.value),
        ];
      },
    }),
  ],
});
