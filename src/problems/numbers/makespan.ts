import { defineProblem } from '../../core/define-problem.ts';
import { counted } from '../../core/errors.ts';
import { countField, listOf } from '../../core/fields.ts';
import { at, range, repeat } from '../../core/lists.ts';
import type { Problem } from '../../core/problem.ts';
import { quickRandom } from '../../core/random.ts';
import { withNotes } from '../../display/figure.ts';
import { figures } from '../../display/figures.ts';
import { tuplesOf } from '../../generators/candidates.ts';
import { NUMBER_LISTS, smallerNumbers } from '../../generators/number-lists.ts';
import { sizedInstances } from '../../generators/sized-instances.ts';
import { entryFault, isBelow, lengthFault } from '../parts/list-faults.ts';
import { recordNotation } from '../parts/record-notation.ts';
import type { Jobs, Schedule } from './instance-types.ts';
import { largestOf, solveMakespan } from './makespan-solver.ts';
import { naturalField, naturalsInvalidity } from './services.ts';

const MAX_MACHINES = 10_000;
const TIES = 6;

const instances = sizedInstances<Jobs>({
  ...NUMBER_LISTS,
  name: 'lists of jobs',
  listed: 'with lengths and machines from 1 to 3',
  upTo: 3,
  *all(size) {
    for (const { numbers } of NUMBER_LISTS.all(size))
      for (const machines of [1, 2, 3]) yield { jobs: numbers, machines };
  },
  draw: (size, random) => ({
    jobs: NUMBER_LISTS.draw(size, random).numbers,
    machines: random.pick([1, 2, 2, 2, 3, 3, 4]),
  }),
  *smaller({ jobs, machines }) {
    if (machines > 1) yield { jobs, machines: machines - 1 };
    for (const fewer of smallerNumbers(jobs)) yield { jobs: fewer, machines };
  },
  sizeOf: ({ jobs }) => jobs.length,
});

export const makespan: Problem<Jobs, Schedule> = defineProblem<Jobs, Schedule>({
  ...recordNotation<Jobs>({
    jobs: listOf(naturalField),
    machines: (value, field) => countField(value, field, MAX_MACHINES),
  }),
  id: 'makespan',
  title: 'Makespan on identical machines',
  goal: 'minimise',
  valueName: 'makespan',
  valid: ({ jobs, machines }) =>
    naturalsInvalidity('jobs', jobs) ??
    ((isBelow(MAX_MACHINES)(Number(machines) - 1) && typeof machines === 'number') ||
      `machines: give a whole number from 1 to ${MAX_MACHINES}`),
  candidates: ({ jobs, machines }) => tuplesOf(range(0, machines - 1), jobs.length),
  feasible: ({ jobs, machines }, schedule) =>
    entryFault(schedule, isBelow(machines), 'machine, counted from 0') ??
    lengthFault(schedule, jobs.length, 'jobs') ??
    true,
  value({ jobs, machines }, schedule) {
    const loads = repeat(0n, machines);
    for (const [job, machine] of schedule.entries())
      loads[machine] = at(loads, machine) + at(jobs, job);
    return largestOf(loads);
  },
  size: ({ jobs, machines }) => ({ jobs: jobs.length, machines }),
  instances,
  example: { jobs: [3n, 3n, 2n, 2n, 2n], machines: 2 },
  draw({ jobs, machines }, schedule) {
    const rows = jobs.map((length, job) => ({
      length,
      ...(schedule && { machine: schedule[job] }),
    }));
    return withNotes(figures.table(rows), [`${counted(machines, 'machine')}.`]);
  },
  maxDrawn: { jobs: 40 },

  solve: solveMakespan,
  moreSolutions({ machines }, best) {
    const random = quickRandom(1);
    return range(1, TIES).map(() => {
      const renamed = random.shuffled(range(0, machines - 1));
      return best.map((machine) => at(renamed, machine));
    });
  },
});
