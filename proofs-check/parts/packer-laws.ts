import { sumBy } from 'es-toolkit';
import { auctionToPacking } from '../../reductions/auction-to-packing.ts';
import { leastAttention } from '../../reductions/parts/least-attention.ts';
import { type Assertion, compare } from '../../src/core/assertion.ts';
import type { Statement } from '../../src/core/claim.ts';
import { forAll } from '../../src/core/define-claim.ts';
import type { Domain } from '../../src/core/domain.ts';
import { exact, isZero, max, ZERO } from '../../src/core/exact.ts';
import { casesOf } from '../../src/core/instance-domain.ts';
import { at, indices } from '../../src/core/lists.ts';
import { evaluate, type Problem } from '../../src/core/problem.ts';
import { applyReduction } from '../../src/core/reduction.ts';
import { withChoice } from '../../src/generators/choice.ts';
import { subsetsBySize } from '../../src/generators/subsets.ts';
import {
  PACKERS,
  type Packer,
  setPackingAlgorithm,
} from '../../src/problems/auction/algorithms/set-packing.ts';
import { complete, withoutReset } from '../../src/problems/auction/classes.ts';
import { adAd } from '../../src/problems/auction/problems.ts';
import { setPacking } from '../../src/problems/sets/packing.ts';
import type { Selection } from '../../src/problems/sets/selection.ts';
import type { SetSystem } from '../../src/problems/sets/set-system.ts';
import { roundedWeights } from '../../src/problems/sets/solver/local-search.ts';
import { bruteForce } from '../../src/solvers/brute-force.ts';
import { reportsRatio, reportsTruly, STOPPED, sameAllocation } from './algorithm-laws.ts';
import { completeAuctionsUpTo, packer } from './approximation-domains.ts';
import { randomOnly } from './biased.ts';
import { firstBest } from './gapless.ts';
import { ALPHA } from './packing-ratios.ts';
import { sameList } from './sat-laws.ts';

// The three solvers that Theorem 5's algorithm may call, on any set system.

const systems = randomOnly(
  casesOf(setPacking as Problem, []).domain as Domain<{ instance: SetSystem }>,
);

function meet({ sets }: SetSystem, one: number, other: number): boolean {
  return at(sets, one).members.some((member) => at(sets, other).members.includes(member));
}

function greedyByDefinition(system: SetSystem): number[] {
  const chosen: number[] = [];
  for (let open = indices(system.sets); open.length > 0; ) {
    const heaviest = firstBest(open, (set) => at(system.sets, set).weight);
    chosen.push(heaviest);
    open = open.filter((set) => !meet(system, set, heaviest));
  }
  return chosen.sort((first, second) => first - second);
}

/** The most that the squared levels gain from up to three disjoint sets around one chosen set, or from one set. */
function bestSwap(system: SetSystem, chosen: Selection, levels: readonly number[]): number {
  const squares = (sets: readonly number[]): number => sumBy(sets, (set) => at(levels, set) ** 2);
  const others = indices(system.sets).filter((set) => !chosen.includes(set));
  const claws = chosen.flatMap((centre) =>
    [
      ...subsetsBySize(
        others.filter((set) => meet(system, set, centre)),
        3,
      ),
    ].filter((claw) =>
      claw.every((one) => claw.every((other) => one === other || !meet(system, one, other))),
    ),
  );
  const gains = [...claws, ...others.map((set) => [set])].map(
    (claw) =>
      squares(claw) -
      squares(chosen.filter((set) => claw.some((talon) => meet(system, set, talon)))),
  );
  return gains.reduce((most, gain) => Math.max(most, gain), 0);
}

function levelsAreFloors(system: SetSystem): Assertion[] {
  const { levels, loss } = roundedWeights(system);
  const heaviest = system.sets.map(({ weight }) => weight).reduce(max, ZERO);
  if (isZero(heaviest)) return [];
  const top = Math.max(...levels);
  return [
    ...system.sets.map(({ id, weight }, set) =>
      compare(
        `the level of ${id}`,
        at(levels, set),
        '=',
        'its weight, rounded down',
        weight.mul(top).div(heaviest).floor(),
      ),
    ),
    compare(
      'the loss declared',
      loss,
      '≥',
      'a level for each set of a packing',
      exact(Math.min(system.elements.length, system.sets.length), top),
    ),
  ];
}

export const packerLaws: Statement[] = [
  forAll({
    id: 'packers',
    role: 'new',
    text: 'On any set system, each packing solver gives a packing, reports its α, and reaches α times the best of all packings.',
    cases: systems,
    check({ instance }) {
      const best = bruteForce(setPacking, instance).value;
      return (Object.keys(ALPHA) as Packer[]).flatMap((packing) => {
        const { solution, ratio = ZERO } = PACKERS[packing](instance, {});
        const weight = evaluate(setPacking, instance, solution);
        const stopped = PACKERS[packing](instance, STOPPED);
        return [
          compare(
            `W of ${packing}, stopped at once`,
            evaluate(setPacking, instance, stopped.solution),
            '≥',
            'its ratio·W*',
            best.mul(stopped.ratio ?? ZERO),
          ),
          compare(`W of ${packing}`, weight, '≥', 'its ratio·W*', ratio.mul(best)),
          compare(`the ratio of ${packing}`, ratio, isZero(best) ? '≥' : '=', 'α', ALPHA[packing]),
        ];
      });
    },
  }),
  forAll({
    id: 'packers-as-defined',
    role: 'new',
    text: 'Greedy takes the first of the heaviest sets that fit, again and again. Local search ends where no claw raises the squares of the rounded weights.',
    cases: systems,
    takesLargeCases: true,
    check({ instance }) {
      const searched = PACKERS['local-search'](instance, {}).solution;
      evaluate(setPacking, instance, searched);
      return [
        ...sameList(
          'the sets of greedy',
          PACKERS.greedy(instance, {}).solution,
          greedyByDefinition(instance),
        ),
        ...levelsAreFloors(instance),
        compare(
          'the gain of the best claw',
          bestSwap(instance, searched, roundedWeights(instance).levels),
          '=',
          '0',
          0,
        ),
      ];
    },
  }),
  forAll({
    id: 'set-packing-as-defined',
    role: 'new',
    text: "set-packing is as defined: it maps the chosen solver's packing back, and reports α·γmin^min(c, N − 1, K − 1).",
    cases: randomOnly(withChoice(completeAuctionsUpTo({ ads: 5, slots: 6 }, 9), 'packing', packer)),
    takesLargeCases: true,
    check({ instance, packing }) {
      // Local search is the default.
      const outcome = setPackingAlgorithm.run(
        { problem: adAd, instance },
        packing === 'local-search' ? {} : { packing },
      );
      const step = applyReduction(auctionToPacking, instance);
      const { solution, ratio = ZERO } = PACKERS[packing](step.target, {});
      return [
        sameAllocation(instance, outcome.solution, auctionToPacking.back(step, solution)),
        reportsRatio(outcome, ratio.mul(leastAttention(instance))),
      ];
    },
  }),
  reportsTruly(setPackingAlgorithm, [complete, withoutReset]),
];
