import { InputError } from '../../../../core/errors.ts';
import { type Exact, exact, formatExact, ONE, ZERO } from '../../../../core/exact.ts';
import { range } from '../../../../core/lists.ts';
import { seededRandom } from '../../../../core/random.ts';
import type { Tuning } from '../algorithm.ts';
import { type Coloring, perfectFamily } from './perfect-family.ts';
import type { Watch } from './watch.ts';

const DEFAULT_FAILURE = exact(1, 1000);
/** Up to this many sets of K′ ads, a perfect family is the default: it is no slower, and sure. */
const FEW_SUBSETS = 10_000;
export const JUST_BELOW_E = exact(2718, 1000);

/** Which colorings a run tries. It follows from N, K′ and the tuning, and never from a bid. */
export interface ColoringPlan {
  readonly kind: 'random' | 'perfect';
  /** At least the chance that a given set of K′ ads is colorful under none of them. */
  readonly failure: Exact;
  /** How many there are; an estimate for a perfect family. */
  readonly count: number;
  /** About the steps that it takes to make them. */
  readonly steps: number;
  colorings(watch: Watch): Iterable<Coloring>;
}

/** K′!/K′^K′: the chance that a random coloring makes K′ given ads colorful. */
export function colorfulChance(colors: number): Exact {
  return range(1, colors).reduce((chance, free) => chance.mul(exact(free, colors)), ONE);
}

function randomPlan(ads: number, colors: number, tuning: Tuning): ColoringPlan {
  const { seed = 1, failure = DEFAULT_FAILURE } = tuning;
  if (failure.lte(ZERO) || failure.gte(ONE)) {
    throw new InputError(
      `the failure probability is ${formatExact(failure)}; use a number above 0 and below 1, or perfect colorings`,
    );
  }
  // r/p colorings, each colorful with chance p, all miss with a chance below e^−r.
  let rounds = 1n;
  const { n, d } = JUST_BELOW_E;
  while (failure.n * n ** rounds < failure.d * d ** rounds) rounds++;
  const count = Number(exact(rounds).div(colorfulChance(colors)).ceil().n);
  return {
    kind: 'random',
    failure,
    count,
    steps: count * ads,
    *colorings() {
      const random = seededRandom(seed);
      for (let drawn = 0; drawn < count; drawn++) {
        yield range(1, ads).map(() => random.integer(0, colors - 1));
      }
    },
  };
}

function perfectPlan(ads: number, colors: number, subsets: number): ColoringPlan {
  const triesEach = 1 / colorfulChance(colors).valueOf();
  const count = Math.ceil(Math.min(subsets, 1 + triesEach * Math.log(subsets)));
  return {
    kind: 'perfect',
    failure: ZERO,
    count,
    steps: subsets * Math.min(count, triesEach),
    colorings: (watch) => perfectFamily(ads, colors, watch),
  };
}

export function planColorings(ads: number, colors: number, tuning: Tuning): ColoringPlan {
  const subsets = range(1, colors).reduce((count, size) => (count * (ads - size + 1)) / size, 1);
  const cheap = subsets <= FEW_SUBSETS && tuning.failure === undefined;
  const kind = tuning.colorings ?? (cheap ? 'perfect' : 'random');
  return kind === 'perfect' ? perfectPlan(ads, colors, subsets) : randomPlan(ads, colors, tuning);
}
