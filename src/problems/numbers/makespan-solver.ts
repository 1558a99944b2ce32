import { uniqBy } from 'es-toolkit';
import type { Budget, SearchOutcome } from '../../core/budget.ts';
import { exact, greater } from '../../core/exact.ts';
import { at, indices, repeat } from '../../core/lists.ts';
import { totalOfNumbers } from '../../generators/number-lists.ts';
import type { Jobs, Schedule } from './instance-types.ts';

/** The longest jobs, placed. It names the machine of the last one, and the node before. */
interface Placement {
  readonly placed: number;
  readonly loads: readonly bigint[];
  readonly machine?: number;
  readonly before?: Placement;
}

const MAX_REMEMBERED = 1_000_000;

export function largestOf(numbers: readonly bigint[]): bigint {
  return numbers.reduce(greater, 0n);
}

/** Branch and bound on the jobs by falling length. Its first schedule puts each on a least loaded machine. */
export function solveMakespan({ jobs, machines }: Jobs, budget: Budget): SearchOutcome<Schedule> {
  const order = indices(jobs).sort((a, b) => Number(at(jobs, b) - at(jobs, a)));
  const lengths = order.map((job) => at(jobs, job));
  const [work, count] = [totalOfNumbers(jobs), Math.max(1, Math.min(machines, jobs.length))];
  const least = largestOf([(work + BigInt(count - 1)) / BigInt(count), ...lengths.slice(0, 1)]);
  const shortest = lengths.at(-1) ?? 0n;

  /** The distinct machines for the next job, the least loaded last. */
  function children(node: Placement, most: number): Placement[] {
    const { placed, loads } = node;
    return uniqBy(indices(loads), (machine) => loads[machine])
      .sort((a, b) => Number(at(loads, b) - at(loads, a)))
      .slice(-most)
      .map((machine) => ({
        placed: placed + 1,
        loads: loads.with(machine, at(loads, machine) + at(lengths, placed)),
        machine,
        before: node,
      }));
  }

  /** A machine on which not even the shortest job fits takes no more work. */
  function mayStayBelow({ loads }: Placement, limit: bigint): boolean {
    const most = loads.map((load) => (load + shortest < limit ? limit - 1n : load));
    return largestOf(loads) < limit && totalOfNumbers(most) >= work;
  }

  const root: Placement = { placed: 0, loads: repeat(0n, count) };
  let best = lengths.reduce((node) => at(children(node, 1), 0), root);
  let makespan = largestOf(best.loads);
  const searched = new Set<string>();
  const open = [root];
  for (
    let node = open.pop();
    node && makespan > least && !budget.visit(30 * count);
    node = open.pop()
  ) {
    if (!mayStayBelow(node, makespan)) continue;
    const key = `${node.placed} ${node.loads.toSorted()}`;
    if (searched.has(key)) continue;
    if (searched.size < MAX_REMEMBERED) searched.add(key);
    if (node.placed < jobs.length) open.push(...children(node, count));
    else [best, makespan] = [node, largestOf(node.loads)];
  }

  const solution = repeat(0, jobs.length);
  for (let node = best; node.before; node = node.before)
    solution[at(order, node.placed - 1)] = node.machine ?? 0;
  return { solution, bound: exact(budget.stopped ? least : makespan) };
}
