import { writeFileSync } from 'node:fs';
import { builtIn } from '../src/builtin.ts';
import type { Exact } from '../src/core/exact.ts';
import type { Posed } from '../src/core/problem.ts';
import { seededRandom } from '../src/core/random.ts';
import { readInstanceFile } from '../src/formats/read-instance.ts';
import { instanceText } from '../src/formats/write-instance.ts';
import { uniformAuction } from '../src/problems/auction/families/uniform.ts';
import { posedAuction } from '../src/problems/auction/problems.ts';
import { solveExactly } from '../src/solvers/exact.ts';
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

const OWN_SECONDS = 60;

/** Without a proof in time there is no optimum. */
function solve({ problem, instance }: Posed): { optimum?: Exact; seconds: number } {
  const deadline = performance.now() + OWN_SECONDS * 1000;
  const { result, seconds } = timed(() =>
    solveExactly(problem, instance, () => performance.now() > deadline),
  );
  return { optimum: result.optimal ? result.value : undefined, seconds };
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
