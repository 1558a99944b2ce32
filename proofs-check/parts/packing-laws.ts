import { auctionToPacking } from '../../reductions/auction-to-packing.ts';
import {
  auctionToPackingAsPrinted as asPrinted,
  noAdLeftOver,
  oneBlock,
} from '../../reductions/auction-to-packing-as-printed.ts';
import { type Assertion, compare, NO_FAULT } from '../../src/core/assertion.ts';
import type { Statement } from '../../src/core/claim.ts';
import { forAll } from '../../src/core/define-claim.ts';
import { min, sum } from '../../src/core/exact.ts';
import { at } from '../../src/core/lists.ts';
import { withStep } from '../../src/generators/step-domain.ts';
import { welfare } from '../../src/problems/auction/welfare.ts';
import { setPacking } from '../../src/problems/sets/packing.ts';
import type { SetSystem, WeightedSet } from '../../src/problems/sets/set-system.ts';
import { optimum } from './optimum.ts';
import { plainAuctions } from './plain-auctions.ts';

const law = { role: 'new', recorded: 'survived' } as const;

function nameTellsMembers({ elements }: SetSystem, { id, members }: WeightedSet): Assertion {
  const [, slot, names = ''] = /^(\d+):(.*)$/.exec(id) ?? [];
  const ads = (names.match(/(\\.|[^\\+])+/g) ?? []).map((name) => name.replace(/\\(.)/g, '$1'));
  const named = JSON.stringify([...ads.map((ad) => `ad:${ad}`), `slot:${slot}`]);
  const held = JSON.stringify(members.map((member) => at(elements, member)));
  return named === held ? NO_FAULT : { fault: `the set ${id} holds ${held}` };
}

export const setNames: Statement = forAll({
  ...law,
  id: 'set-names',
  text: "A set's name tells its members, also when ids hold + or \\.",
  cases: withStep(plainAuctions({}, ['a', 'b', 'a+b', 'a\\', '+']), auctionToPacking),
  check: ({ step: { target } }) => target.sets.map((set) => nameTellsMembers(target, set)),
});

export const hypothesesAreNeeded: Statement = forAll({
  ...law,
  id: 'as-printed-hypotheses',
  text: `With q = v = γ = 1, Λ_m = 1/m and window K, the printed construction has W(θ_S*) ≥ SW(θ*) exactly when ${noAdLeftOver.name}, and every set keeps its weight exactly when ${oneBlock.name}.`,
  cases: withStep(plainAuctions(), asPrinted),
  check({ step }) {
    const { source, target } = step;
    const best = sum(source.prominence.slice(0, source.ads.length));
    const kept = target.sets.map(({ weight }, set) =>
      welfare(source, asPrinted.back(step, [set])).div(weight),
    );
    return [
      compare(
        'W(θ_S*)',
        optimum(setPacking, target),
        noAdLeftOver.miss(source) ? '<' : '≥',
        'SW(θ*)',
        best,
      ),
      compare(
        'the least SW/W of one set',
        kept.reduce(min),
        oneBlock.miss(source) ? '<' : '≥',
        '1',
        1,
      ),
    ];
  },
});
