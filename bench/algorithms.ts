import { builtIn } from '../src/builtin.ts';
import { type Exact, exact } from '../src/core/exact.ts';
import { range, repeat } from '../src/core/lists.ts';
import { lookUp } from '../src/core/lookup.ts';
import { seededRandom } from '../src/core/random.ts';
import type { AdAdAuction } from '../src/problems/auction/model.ts';
import { posedAuction } from '../src/problems/auction/problems.ts';
import { figure, median, printHeading, printRow, SEEDS, timed } from './measure.ts';

const HUNDREDTHS = range(1, 100).map((count) => exact(count, 100));

interface Workload extends Pick<AdAdAuction, 'slots' | 'window' | 'reset'> {
  readonly algorithm: string;
  /** The larger size; the smaller has a tenth of the ads. */
  readonly ads: number;
  readonly graph: 'acyclic' | 'complete' | 'sparse';
}

const longMemory = { window: 'K', reset: false } as const;
const shortMemory = { window: 1, reset: false } as const;

const WORKLOADS: readonly Workload[] = [
  { algorithm: 'dag', ads: 2000, slots: 50, graph: 'acyclic', ...longMemory },
  { algorithm: 'greedy', ads: 100_000, slots: 10, graph: 'sparse', window: 1, reset: true },
  { algorithm: 'second-price', ads: 100_000, slots: 10, graph: 'sparse', ...longMemory },
  { algorithm: 'color-coding', ads: 64, slots: 10, graph: 'complete', ...longMemory },
  {
    algorithm: 'window-color-coding',
    ads: 64,
    slots: 10,
    graph: 'complete',
    window: 2,
    reset: false,
  },
  { algorithm: 'set-packing', ads: 100, slots: 10, graph: 'complete', ...shortMemory },
  { algorithm: 'sorted', ads: 1000, slots: 10, graph: 'complete', ...shortMemory },
  { algorithm: 'block-greedy', ads: 100_000, slots: 10, graph: 'sparse', ...shortMemory },
];

function auctionFor(
  { slots, window, reset, graph }: Workload,
  count: number,
  seed: number,
): AdAdAuction {
  const random = seededRandom(seed);
  const followersOf = {
    acyclic: (upper: number) => range(upper + 1, count - 1),
    complete: () => range(0, count - 1),
    sparse: () => range(1, 5).map(() => random.integer(0, count - 1)),
  }[graph];
  const row = (upper: number): Map<number, Exact> =>
    new Map(
      followersOf(upper)
        .filter((ad) => ad !== upper)
        .map((ad) => [ad, random.pick(HUNDREDTHS)]),
    );
  return {
    model: 'fne-aa',
    slots,
    window,
    reset,
    ads: range(1, count).map((id) => ({
      id: `a${id}`,
      quality: exact(1),
      value: exact(random.integer(1, 100)),
    })),
    prominence: repeat(exact(1), slots),
    gamma: range(0, count - 1).map(row),
    gammaDefault: exact(0),
  };
}

function secondsFor(workload: Workload, ads: number): number {
  const algorithm = lookUp('algorithm', builtIn.algorithms, workload.algorithm);
  return median(
    SEEDS.map((seed) => {
      const posed = posedAuction(auctionFor(workload, ads, seed));
      return timed(() => algorithm.run(posed, {})).seconds;
    }),
  );
}

export function benchAlgorithms(): void {
  printHeading('Growth of the algorithms', ['algorithm', 'instance', 'N', 's', 'N', 's', 'growth']);
  for (const workload of WORKLOADS) {
    const { algorithm, ads, slots, window, graph } = workload;
    const tenth = Math.round(ads / 10);
    // The larger size goes first, so that the smaller is not charged for the warm-up.
    const [large, small] = [secondsFor(workload, ads), secondsFor(workload, tenth)];
    const instance = `${graph}, K = ${slots}, window ${window}`;
    printRow([
      `\`${algorithm}\``,
      instance,
      tenth,
      figure(small),
      ads,
      figure(large),
      `${figure(large / small)}×`,
    ]);
  }
}
