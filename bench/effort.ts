import type { Exact } from '../src/core/exact.ts';
import type { Generated } from '../src/core/family.ts';
import { formulate } from '../src/core/problem.ts';
import { solveExactly } from '../src/solvers/exact.ts';
import { proposeWhole } from '../src/solvers/milp/highs.ts';
import { figure, median } from './measure.ts';

/** Nodes or seconds. Unless it is `complete`, the true amount is at least this. */
export interface Amount {
  readonly amount: number;
  readonly complete: boolean;
}

/** CPU seconds since the call, which other work on the machine does not lengthen. */
function cpuClock(): () => number {
  const started = process.cpuUsage();
  return () => {
    const { user, system } = process.cpuUsage(started);
    return (user + system) / 1e6;
  };
}

function confirm(solver: string, value: Exact, { known }: Generated): void {
  if (known === undefined || known.optimum.equals(value)) return;
  throw new Error(`${solver} gives ${value.toFraction()}, not ${known.optimum.toFraction()}`);
}

export function searchNodes(generated: Generated, limit: number): Amount {
  const clock = cpuClock();
  const { problem, instance } = generated;
  const { nodes, optimal, value } = solveExactly(problem, instance, () => clock() > limit);
  if (optimal) confirm('our solver', value, generated);
  return { amount: Math.max(1, nodes), complete: optimal };
}

/** Branch and cut alone: building the model is not timed. */
export function highsSeconds(generated: Generated, limit: number): Amount {
  const milp = formulate(generated).build();
  const clock = cpuClock();
  const shouldStop = (): boolean => clock() > limit;
  const { status, values } = proposeWhole(milp.model, milp.valueStep, { shouldStop });
  const amount = clock();
  if (status !== 'optimal') return { amount: Math.min(amount, limit), complete: false };
  const solution = milp.solutionAt((variable) => (values?.[variable] ?? 0) > 0.5);
  confirm('HiGHS', generated.problem.value(generated.instance, solution), generated);
  return { amount, complete: true };
}

/** A run that was cut short leaves the median exact only if it had already passed it. */
export function middleOf(runs: readonly Amount[]): Amount {
  const middle = median(runs.map(({ amount }) => amount));
  return { amount: middle, complete: runs.every((run) => run.complete || run.amount > middle) };
}

export function amountCell({ amount, complete }: Amount): string {
  return `${complete ? '' : '≥ '}${figure(amount)}`;
}

export function ratioCell(top: Amount, bottom: Amount): string {
  const ratio = { amount: top.amount / bottom.amount, complete: top.complete };
  if (bottom.complete) return `${amountCell(ratio)}×`;
  return top.complete ? `≤ ${amountCell(ratio)}×` : 'unknown';
}

export function isShownAtLeast(factor: number, top: Amount, bottom: Amount): boolean {
  return bottom.complete && top.amount >= factor * bottom.amount;
}
