import { type Assertion, compare } from '../src/core/assertion.ts';
import type { Claim } from '../src/core/claim.ts';
import { defineClaim, forAll } from '../src/core/define-claim.ts';
import { exact } from '../src/core/exact.ts';
import { indices, range } from '../src/core/lists.ts';
import { blockGreedy, packBlocks } from '../src/problems/auction/algorithms/block-greedy.ts';
import { blocksAt } from '../src/problems/auction/algorithms/offsets.ts';
import { withoutReset } from '../src/problems/auction/classes.ts';
import { auctions } from '../src/problems/auction/generators/auction-domain.ts';
import { UNRESTRICTED } from '../src/problems/auction/generators/externalities.ts';
import { largeSizes, randomAuction } from '../src/problems/auction/generators/random-auction.ts';
import { type AdAdAuction, fromTop, reach } from '../src/problems/auction/model.ts';
import { adAd } from '../src/problems/auction/problems.ts';
import { welfare } from '../src/problems/auction/welfare.ts';
import { reportsRatio, reportsTruly, sameAllocation } from './parts/algorithm-laws.ts';
import { randomOnly, withLarge } from './parts/biased.ts';
import { firstBest } from './parts/gapless.ts';
import { reachesRatio } from './parts/guaranteed-ratio.ts';
import { ignoresUselessAds } from './parts/long-lists.ts';
import { NEW_RESULT } from './parts/new-results.ts';
import {
  fillsEachBlock,
  heaviestOnOffer,
  heaviestPacking,
  offsetsAddUp,
  packedWeight,
  weightIn,
  withOffset,
} from './parts/offset-blocks.ts';
import { withSolution } from './parts/solution-choice.ts';

type Case = { instance: AdAdAuction; firstLength: number };

const space = {
  rules: [1, 2, 3].map((window) => ({ window, reset: false })),
  externalities: UNRESTRICTED,
};
const pairs = {
  ads: [1, 2],
  slots: [1, 3],
  values: [exact(1), exact(3)],
  prominences: [exact(1), exact(1, 2)],
} as const;
const small = auctions({
  ...space,
  grids: [
    { ...pairs, slots: [1, 2] },
    { ads: [3, 3], slots: [3, 3], gammas: [exact(1, 2)], values: pairs.values },
  ],
});
const large = auctions({ ...space, grids: [pairs, { ads: [3, 3], slots: [3, 4] }] });
const offsets = withOffset(large);

/** The longer the window, the fewer ads: every chain of c + 1 is tried. */
const sizeable = withLarge(
  randomOnly(large),
  'auctions with N, K ≤ 30, and windows up to 3 on the smaller',
  30,
  (size, random) => {
    const rules = [{ window: size <= 7 ? 3 : size <= 13 ? 2 : 1, reset: false }];
    return {
      instance: randomAuction(
        { ...space, rules, unit: false },
        largeSizes(size, 1, random),
        random,
      ),
    };
  },
);

/** From the top, each block weighs as much as any that the ads not yet used could fill. */
function picksHeaviest({ instance, firstLength }: Case): Assertion[] {
  const blocks = blocksAt(instance, firstLength);
  const packed = packBlocks(instance, firstLength);
  return blocks.map((block, position) => {
    const above = packed.slice(0, block.first);
    const unused = indices(instance.ads).filter((ad) => !above.includes(ad));
    const taken = weightIn(instance, block, packed);
    return compare(
      `weight of block ${position + 1}`,
      taken,
      '=',
      'the heaviest on offer',
      heaviestOnOffer(instance, blocks.slice(position), unused),
    );
  });
}

export const blockGreedyClaim: Claim = defineClaim({
  id: 'block-greedy',
  reference: 'Beyond the paper',
  place: 'a question of section 9',
  title: 'FNE_aa(c)-nr has the ratio 1/(c + 1)²',
  remarks: [
    "It answers a question that the paper's conclusion leaves open.",
    NEW_RESULT,
    "c is the window, but at most K − 1. W is the sum, over the filled blocks of one offset, of the last ad's welfare.",
  ],
  newResult: {
    text: 'FNE_aa(c)-nr has a polynomial algorithm of ratio 1/(c + 1)², for every constant c.',
    prefix: '',
  },
  statements: [
    forAll({
      id: 'ratio',
      role: 'new',
      text: 'Packing blocks of c + 1 slots greedily, at the best of c + 1 offsets, gives SW(θ) ≥ SW(θ*)/(c + 1)².',
      recorded: 'survived',
      cases: large,
      check({ instance }) {
        const length = reach(instance) + 1;
        const claimed = { formula: '1/(c + 1)²', value: exact(1, length * length) };
        return reachesRatio(blockGreedy, instance, claimed);
      },
    }),

    offsetsAddUp(withSolution(small, adAd)),

    forAll({
      id: 'greedy-order',
      role: 'new',
      text: 'Filling the blocks from the top, each with its best ads, is greedy by weight over all blocks.',
      recorded: 'survived',
      cases: offsets,
      check: picksHeaviest,
    }),

    forAll({
      id: 'block-greedy-as-defined',
      role: 'new',
      text: 'block-greedy is as defined: it fills each block as heavily as it can, takes the first of the best offsets, and reports 1/(c + 1)².',
      cases: sizeable,
      takesLargeCases: true,
      check({ instance }) {
        const outcome = blockGreedy.run({ problem: adAd, instance }, {});
        const lengths = range(1, reach(instance) + 1);
        const packings = lengths.map((firstLength) => packBlocks(instance, firstLength));
        return [
          ...packings.flatMap((packed, offset) => fillsEachBlock(instance, offset + 1, packed)),
          sameAllocation(
            instance,
            outcome.solution,
            firstBest([fromTop(instance, []), ...packings], (packed) => welfare(instance, packed)),
          ),
          reportsRatio(outcome, exact(1, lengths.length ** 2)),
        ];
      },
    }),
    reportsTruly(blockGreedy, [withoutReset]),
    ignoresUselessAds(blockGreedy, large),
    forAll({
      id: 'packing',
      role: 'new',
      text: "At each offset greedy keeps W ≥ W*/(c + 1), more than the W*/(c + 2) of any greedy packing of (c + 2)-sets, and the algorithm's answer is no worse than that packing.",
      recorded: 'survived',
      cases: offsets,
      check({ instance, firstLength }) {
        const blocks = blocksAt(instance, firstLength);
        const packed = packBlocks(instance, firstLength);
        const weight = packedWeight(instance, blocks, packed);
        const share = heaviestPacking(instance, blocks, indices(instance.ads)).div(
          exact(reach(instance) + 1),
        );
        const reached = welfare(instance, blockGreedy.allocate(instance, {}).solution);
        return [
          compare('W', weight, '≥', 'W*/(c + 1)', share),
          compare('SW(θ)', reached, '≥', 'SW at this offset', welfare(instance, packed)),
        ];
      },
    }),
  ],
});
