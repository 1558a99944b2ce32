import { afterPolls, Budget } from '../../core/budget.ts';
import type { Exact } from '../../core/exact.ts';
import { at, range } from '../../core/lists.ts';
import type { Posed, Valued } from '../../core/problem.ts';
import { quickRandom, type Random } from '../../core/random.ts';
import { EncodedInstance } from './encoded-instance.ts';
import { unlessOutOfBudget } from './optimise.ts';
import { EncodedInteger } from './variables.ts';

/** For one solution of a sample, beside a few steps for each variable. */
const STEPS_FOR_A_SOLUTION = 10_000;

function startWithRandomValues({ clauses, model }: EncodedInstance, random: Random): void {
  const chance = random.pick([0.1, 0.5, 0.5, 0.9]);
  // A few changes to the last solution are found far sooner than a wholly new one.
  const count = random.pick([2, model.variables.length]);
  const codes = random
    .shuffled(model.variables)
    .slice(0, count)
    .map((variable) =>
      variable instanceof EncodedInteger
        ? random.pick(variable.values)
        : variable.code ^ Number(random.float() >= chance),
    );
  clauses.search.prefer(codes);
}

/**
 * Up to `count` different solutions: half as good as `best`, and the others from nearly as good to
 * poor. It is the same list on every run.
 */
export function variedSolutions(
  posed: Posed,
  best: unknown,
  count: number,
  polls: number,
): unknown[] {
  const solutions: unknown[] = [];
  unlessOutOfBudget(() => {
    const budget = new Budget(afterPolls(polls));
    const encoded = new EncodedInstance(posed, budget, { mayBreakSymmetry: false });
    const random = quickRandom(1);
    const least = encoded.costAt(posed.problem.value(posed.instance, best));
    const most = encoded.costs.terms.reduce((total, { weight }) => total + weight, 0n);
    const limits = [least, least, least, least + 1n, (3n * least + most) / 4n + 1n, most];
    const fruitless = new Set<bigint>();
    for (const draw of range(0, count - 1)) {
      const limit = at(limits, Math.floor((draw * limits.length) / count));
      if (fruitless.has(limit)) continue;
      const assumptions = [encoded.costsAtMost(limit)];
      startWithRandomValues(encoded, random);
      const steps = STEPS_FOR_A_SOLUTION + 200 * encoded.model.variables.length;
      const { value: found } = encoded.find({ steps }, assumptions).next();
      if (!found) fruitless.add(limit);
      else {
        solutions.push(found.solution);
        encoded.exclude(found);
      }
    }
  });
  return solutions;
}

/** The solutions that the constraints allow, or those as good as `value`. At most `most` are listed. */
export function allowedSolutions(posed: Posed, most: number, value?: Exact): Valued[] {
  const encoded = new EncodedInstance(posed, new Budget(), { mayBreakSymmetry: false });
  const assumptions = value ? [encoded.costsAtMost(encoded.costAt(value))] : [];
  const solutions: Valued[] = [];
  while (solutions.length < most) {
    const { value: found } = encoded.find({ steps: Number.POSITIVE_INFINITY }, assumptions).next();
    if (!found) break;
    solutions.push(found);
    encoded.exclude(found);
  }
  return solutions;
}
