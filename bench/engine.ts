import { at, range } from '../src/core/lists.ts';
import { listedCheck, plainLoop } from './listed-candidates.ts';
import {
  figure,
  HARDCHECK,
  median,
  type ProcessCost,
  printHeading,
  printRow,
  runLine,
  timed,
} from './measure.ts';

const REPEATS = 3;

/** The run that took the middle time, of a check that must end as recorded. */
function checked(words: string): ProcessCost {
  const costs = range(1, REPEATS).map(() => runLine(`${HARDCHECK} check --no-corpus ${words}`));
  return at(
    costs.sort((a, b) => a.seconds - b.seconds),
    REPEATS >> 1,
  );
}

function printRatio(work: string, ours: number, yardstick: number): void {
  printRow([work, figure(ours), figure(yardstick), `${(ours / yardstick).toFixed(2)}×`]);
}

/** In this process, so that neither side pays for starting. They take turns. */
async function listedAgainstLoop(): Promise<[number, number]> {
  const [checks, loops]: [number[], number[]] = [[], []];
  while (checks.length < REPEATS) {
    loops.push(timed(plainLoop).seconds);
    const started = performance.now();
    await listedCheck();
    checks.push((performance.now() - started) / 1000);
  }
  return [median(checks), median(loops)];
}

export async function benchEngine(): Promise<void> {
  printHeading('The engine', ['work', 's', 'against, s', 'ratio']);
  printRatio('listed candidates, against a plain loop', ...(await listedAgainstLoop()));

  const deep = 'vertex-cover-to-dominating-set --depth 3';
  printRow([
    'all graphs to 7 vertices, one job',
    figure(checked(`${deep} --jobs 1`).seconds),
    '',
    '',
  ]);

  const long = 'vertex-cover-to-dominating-set --runs 6000';
  const one = checked(`${long} --jobs 1`).seconds;
  printRatio('one job, against two', one, checked(`${long} --jobs 2`).seconds);
  const twice = runLine(
    `${[1, 2].map(() => `${HARDCHECK} check --no-corpus ${long} --jobs 1 &`).join(' ')} wait`,
  );
  printRatio('two runs in turn, against both at once', 2 * one, twice.seconds);

  for (const runs of [300, 3000]) {
    printRatio(
      `Python, against TypeScript: CPU time of ${runs} runs`,
      checked(`--runs ${runs} --program python3 examples/clique_to_independent_set.py`).cpuSeconds,
      checked(`--runs ${runs} --jobs 1 --module bench/clique-module.ts`).cpuSeconds,
    );
  }

  printHeading('Textbook reductions, with default flags', ['reduction', 's']);
  for (const id of ['sat-to-coloring', 'sat-to-subset-sum', 'vertex-cover-to-hamiltonian-cycle']) {
    printRow([id, figure(checked(id).seconds)]);
  }
}
