import type { Claim } from '../src/core/claim.ts';
import { defineClaim, forAll } from '../src/core/define-claim.ts';
import type { Domain } from '../src/core/domain.ts';
import { exact } from '../src/core/exact.ts';
import { splitGreedy } from '../src/problems/auction/algorithms/split-greedy.ts';
import { auctions } from '../src/problems/auction/generators/auction-domain.ts';
import { UNRESTRICTED } from '../src/problems/auction/generators/externalities.ts';
import { ruleOf } from '../src/problems/auction/mechanisms/rule.ts';
import type { AdAdAuction } from '../src/problems/auction/model.ts';
import { adAd } from '../src/problems/auction/problems.ts';
import { biased } from './parts/biased.ts';
import { NEW_RESULT } from './parts/new-results.ts';
import { fillsEachBlock } from './parts/offset-blocks.ts';
import { withSolution } from './parts/solution-choice.ts';
import {
  respects,
  splitMechanismLaws,
  splitOf,
  splitRatioLaws,
  withSeed,
} from './parts/split-laws.ts';

function auctionsUpTo(ads: number, slots: number): Domain<{ instance: AdAdAuction }> {
  const rules = [1, 2].map((window) => ({ window, reset: false }));
  const largest = { ads, slots };
  return auctions({
    rules,
    externalities: UNRESTRICTED,
    grids: [{ ads: [2, 2], slots: [2, 2] }],
    largest,
    largeUpTo: 12,
  });
}

const small = auctionsUpTo(5, 5);

/** An earner needs rivals, and several blocks to move between. */
const crowded = biased(auctionsUpTo(8, 7), 'window 1 and a default γ of 1/3', ({ instance }) => ({
  instance: { ...instance, window: 1, gammaDefault: exact(1, 3) },
}));

export const splitGreedyClaim: Claim = defineClaim({
  id: 'split-greedy',
  reference: 'Beyond the paper',
  place: 'a question of section 9',
  title: 'FNE_aa(c)-nr has a random truthful constant ratio',
  remarks: [
    NEW_RESULT,
    'A draw is an offset, and for each ad a role: earner with probability 1/(c + 1), and else helper. A block fits it when only its last ad is an earner. Expectations are exact, over all draws.',
  ],
  newResult: {
    text: 'FNE_aa(c)-nr has a mechanism that is truthful for every draw, with ratio above 1/(e·(c + 1)³) in expectation.',
    prefix: '',
  },
  statements: [
    forAll({
      id: 'greedy-order',
      role: 'new',
      text: 'From the top, each block gets the heaviest chain of unused helpers that ends in an unused earner.',
      cases: withSeed(crowded),
      check(testCase) {
        const { instance, seed } = testCase;
        const split = splitOf(testCase);
        const packed = ruleOf(splitGreedy, { seed })(instance);
        return fillsEachBlock(instance, split.firstLength, packed, respects(split));
      },
    }),
    ...splitRatioLaws(splitGreedy, small, withSolution(small, adAd)),
    ...splitMechanismLaws(splitGreedy, crowded),
  ],
});
