import { readFileSync, writeFileSync } from 'node:fs';
import { atspToAuction } from '../reductions/atsp-to-auction.ts';
import { longestPathToAuction } from '../reductions/longest-path-to-auction.ts';
import { builtIn } from '../src/builtin.ts';
import type { Digraph } from '../src/core/digraph.ts';
import type { Exact } from '../src/core/exact.ts';
import type { Posed } from '../src/core/problem.ts';
import { seededRandom } from '../src/core/random.ts';
import { digraphFromLine } from '../src/formats/nauty/line.ts';
import { readInstanceFile } from '../src/formats/read-instance.ts';
import { instanceText } from '../src/formats/write-instance.ts';
import { uniformAuction } from '../src/problems/auction/families/uniform.ts';
import { posedAuction } from '../src/problems/auction/problems.ts';
import { atsp12 } from '../src/problems/graph/atsp12.ts';
import { solveExactly } from '../src/solvers/exact.ts';
import { loadHighs } from '../src/solvers/milp/highs.ts';
import {
  figure,
  HARDCHECK,
  median,
  printHeading,
  printRow,
  runLine,
  SEEDS,
  scratch,
  timed,
} from './measure.ts';
import { type PeerRun, runCbc, runHighs } from './peers.ts';

const OWN_SECONDS = 60;
const PEER_SECONDS = 10;
const SNARK_PEER_SECONDS = 3;
const SNARKS = '../shared/data/graph6/12snarksForTest.g6';

/** Without a proof in time there is no optimum. */
function solve({ problem, instance }: Posed): { optimum?: Exact; seconds: number } {
  const deadline = performance.now() + OWN_SECONDS * 1000;
  const { result, seconds } = timed(() =>
    solveExactly(problem, instance, () => performance.now() > deadline),
  );
  return { optimum: result.optimal ? result.value : undefined, seconds };
}

function timeCell(runs: readonly PeerRun[]): string {
  const open = runs.filter(({ finished }) => !finished).length;
  const middle = figure(median(runs.map(({ seconds }) => seconds)));
  return open === 0 ? middle : `≥ ${middle} (${open} timed out)`;
}

/** Our time, each peer's, and by how much we beat the faster peer on the same instance. */
function race(
  name: string,
  instances: readonly Posed[],
  peers: (typeof runCbc)[],
  limit: number,
): void {
  const rounds = instances.map((posed) => {
    const { optimum, seconds } = solve(posed);
    const runs = peers.map((peer) => peer(posed, optimum, limit));
    return {
      seconds,
      finished: optimum !== undefined,
      runs,
      lead: Math.min(...runs.map((run) => run.seconds)) / seconds,
    };
  });
  const leads = rounds.map(({ lead }) => lead);
  printRow([
    name,
    timeCell(rounds),
    ...peers.map((_, peer) => timeCell(rounds.flatMap(({ runs }) => runs[peer] ?? []))),
    `${figure(median(leads))}×`,
    `${figure(Math.min(...leads))}×`,
  ]);
}

export async function benchAgainstPeers(): Promise<void> {
  await loadHighs();
  printHeading('Uniform random auctions', [
    'instance',
    'exact, s',
    'HiGHS, s',
    'CBC, s',
    'lead',
    'least lead',
  ]);
  for (const size of [
    { ads: 22, slots: 22 },
    { ads: 50, slots: 10 },
  ]) {
    for (const window of [1, 'K'] as const) {
      const auction = (seed: number): Posed =>
        posedAuction(uniformAuction({ ...size, window }, seededRandom(seed)));
      // One run on another seed lets the compiler warm up; the peers are compiled ahead of time.
      solve(auction(0));
      race(
        `N = ${size.ads}, K = ${size.slots}, window ${window}`,
        SEEDS.map(auction),
        [runHighs, runCbc],
        PEER_SECONDS,
      );
    }
  }
}

export async function benchSnarks(): Promise<void> {
  await loadHighs();
  const graphs = readFileSync(SNARKS, 'utf8').trim().split(/\s+/).map(digraphFromLine);
  const readings: Record<string, (graph: Digraph) => Posed> = {
    'as ATSP(1,2)': (instance) => ({ problem: atsp12, instance }),
    'through Theorem 2': (graph) => posedAuction(longestPathToAuction.instance(graph, {})),
    'through Theorem 3, K = N': (graph) => posedAuction(atspToAuction.instance(graph, {})),
  };
  printHeading(`${graphs.length} snarks`, [
    'instance',
    'exact, s',
    'HiGHS, s',
    'lead',
    'least lead',
  ]);
  for (const [name, read] of Object.entries(readings)) {
    race(name, graphs.map(read), [runHighs], SNARK_PEER_SECONDS);
  }
}

export async function benchLargeAuctions(): Promise<void> {
  printHeading('N = 1,000, K = 10', [
    'rules',
    'read, s',
    'exact, s',
    'exact / read',
    'worst',
    'solve, MB',
  ]);
  const path = scratch('large.json');
  for (const window of [1, 2, 'K'] as const) {
    for (const reset of [false, true]) {
      const runs: { read: number; solved: number }[] = [];
      for (const seed of SEEDS) {
        const auction = uniformAuction({ ads: 1000, slots: 10, window, reset }, seededRandom(seed));
        writeFileSync(path, instanceText(posedAuction(auction)));
        const started = performance.now();
        const file = await readInstanceFile(path, builtIn);
        const read = (performance.now() - started) / 1000;
        const { optimum, seconds } = solve(file);
        if (optimum === undefined) throw new Error(`seed ${seed} was not proven in time`);
        runs.push({ read, solved: seconds });
      }
      const ratios = runs.map(({ read, solved }) => solved / read);
      printRow([
        `window ${window}, ${reset ? 'reset' : 'no reset'}`,
        figure(median(runs.map(({ read }) => read))),
        figure(median(runs.map(({ solved }) => solved))),
        `${figure(median(ratios))}×`,
        `${figure(Math.max(...ratios))}×`,
        figure(runLine(`${HARDCHECK} solve "${path}"`).megabytes),
      ]);
    }
  }
}
