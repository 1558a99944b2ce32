import { uniq } from 'es-toolkit';
import { builtIn } from '../src/builtin.ts';
import { figure, printHeading, printRow, SEEDS } from './measure.ts';
import { type Ask, withPanel } from './panel/pool.ts';

const SECONDS = 10;
/** Of the five seeds, so many must resist every solver. */
const NEEDED = 4;

/** An instance, and the one that it hides, which a solver that knows the family would be given. */
type Entry = readonly [name: string, hidden?: string];

/** Families and sizes that are not claimed to be hard. Each family with `hardFrom` is tried at that size too. */
const UNCLAIMED = [
  'circles 200',
  'planted-auction 60',
  'planted-path 200',
  'planted-cycle 200',
  'petersen 58',
  'flower-snark 60',
  'planted-matching 48',
  'cyclic-matching 24',
];

const ENTRIES: readonly Entry[] = [
  ...UNCLAIMED.map((name): Entry => [name]),
  ...builtIn.families.flatMap(({ id, hardFrom }): Entry[] => {
    const hidden = id.startsWith('hidden-matching') ? `planted-matching ${hardFrom}` : undefined;
    return hardFrom === undefined ? [] : [[`${id} ${hardFrom}`, hidden]];
  }),
];

/** The first member that finds and proves the optimum, or in annealing's case finds it. */
async function firstToSucceed(
  [name, seed]: readonly [string, number],
  ask: Ask,
): Promise<string | undefined> {
  for (const member of ['ours', 'CBC', 'CaDiCaL', 'HiGHS', 'annealing'] as const) {
    const run = await ask({ name, seed, member, limit: SECONDS });
    if (run?.succeeded) return `${member} ${figure(run.seconds)}`;
  }
  return undefined;
}

export async function benchHardness(): Promise<void> {
  const names = uniq(ENTRIES.flat()).filter((name) => name !== undefined);
  const jobs = names.flatMap((name) => SEEDS.map((seed) => [name, seed] as const));
  const winners = await withPanel(jobs, firstToSucceed);
  const winnerOf = (name: string | undefined, seed: number): string | undefined =>
    winners[jobs.findIndex((job) => job[0] === name && job[1] === seed)];

  printHeading('Hardness', [
    'family',
    'size',
    'seeds that resist',
    'hard',
    'the others fell to, in s',
  ]);
  for (const [name, hidden] of ENTRIES) {
    const fallen = SEEDS.flatMap((seed) => winnerOf(name, seed) ?? winnerOf(hidden, seed) ?? []);
    const [id, size] = name.split(' ');
    const resisting = SEEDS.length - fallen.length;
    printRow([
      `\`${id}\``,
      size ?? '',
      resisting,
      resisting >= NEEDED ? '**yes**' : 'no',
      fallen.join(', '),
    ]);
  }
}
