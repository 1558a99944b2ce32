import type { Generated } from '../../src/core/family.ts';
import type { Posed } from '../../src/core/problem.ts';
import { auctionIn } from '../../src/problems/auction/problems.ts';
import { anneal } from '../../src/problems/auction/solver/annealing.ts';
import { FloatAuction } from '../../src/problems/auction/solver/floats.ts';
import { greedyOccupants } from '../../src/problems/auction/solver/greedy.ts';
import { Incumbent } from '../../src/problems/auction/solver/incumbent.ts';
import { prefixOf } from '../../src/problems/auction/solver/prefix.ts';
import { prepare } from '../../src/problems/auction/solver/prepared.ts';
import { solveExactly } from '../../src/solvers/exact.ts';
import { loadHighs } from '../../src/solvers/milp/highs.ts';
import { inTurnsOf } from '../../src/solvers/turn-taking.ts';
import { toFloat } from '../../src/solvers/unreduced-fraction.ts';
import { runCadical } from './cadical.ts';
import { Clock, type PanelRun, requireAgreement } from './clock.ts';
import { makerNamed } from './instances.ts';
import { cbc, highs, runMilp } from './milp.ts';

// One process of the panel. Each runs one solver at a time, so that its CPU time is that solver's.

export interface Job {
  readonly name: string;
  readonly seed: number;
  readonly member: keyof typeof MEMBERS;
  readonly limit: number;
  /** What annealing must reach, where no optimum is known. */
  readonly goal?: number | undefined;
}

const STEPS_BETWEEN_LOOKS = 2 ** 17;

function runOurs({ problem, instance }: Posed, { limit }: Job): PanelRun {
  const clock = new Clock(limit);
  const { optimal, value } = solveExactly(problem, instance, () => clock.isOver);
  return { seconds: Math.min(clock.seconds, limit), succeeded: optimal, value: value.valueOf() };
}

/** The solver's own annealing, alone and on another seed. */
function runAnnealing(
  made: Generated,
  { limit, goal = made.known?.optimum.valueOf() }: Job,
): PanelRun | undefined {
  const auction = auctionIn(made);
  if (auction === undefined || goal === undefined) return undefined;
  const clock = new Clock(limit);
  const prepared = prepare(auction);
  const floats = new FloatAuction(prepared);
  const incumbent = new Incumbent(prepared, floats);
  incumbent.consider(prefixOf(prepared, greedyOccupants(prepared, floats)));
  const giveTurn = inTurnsOf(1, (turn) => anneal({ prepared, floats, incumbent }, turn, 2));
  const value = (): number => toFloat(incumbent.best.welfare);
  const isReached = (): boolean => value() >= goal * (1 - 1e-12);
  while (!isReached() && !clock.isOver) giveTurn(STEPS_BETWEEN_LOOKS);
  return { seconds: Math.min(clock.seconds, limit), succeeded: isReached(), value: value() };
}

const MEMBERS = {
  ours: runOurs,
  HiGHS: (posed: Posed, { limit }: Job) => runMilp(highs, posed, limit),
  CBC: (posed: Posed, { limit }: Job) => runMilp(cbc, posed, limit),
  CaDiCaL: (posed: Posed, { limit }: Job) => runCadical(posed, limit),
  annealing: runAnnealing,
};

function run(job: Job): PanelRun | undefined {
  const made = makerNamed(job.name)(job.seed);
  const result = MEMBERS[job.member](made, job);
  const optimum = made.known?.optimum.valueOf();
  if (result?.succeeded && optimum !== undefined)
    requireAgreement(`${job.member} on ${job.name}`, result.value, optimum);
  return result;
}

await loadHighs();
// Compiling would otherwise be charged to the first instances. The other programs are compiled ahead of time.
for (const name of ['ad-ad 100 × 10, window 1', 'ad-ad 40 × 40, window 1', 'planted-matching 24']) {
  for (const member of ['ours', 'HiGHS'] as const) run({ name, seed: 0, member, limit: 1 });
}
process.on('message', (job: Job) => process.send?.(run(job) ?? null));
process.send?.('ready');
