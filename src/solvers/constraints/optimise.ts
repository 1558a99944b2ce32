import { once } from 'es-toolkit';
import type { Budget, SearchOutcome } from '../../core/budget.ts';
import { formatExact, lesser } from '../../core/exact.ts';
import { isBetter, type Posed, type Problem, type Valued } from '../../core/problem.ts';
import { type Pausing, withinBudget } from '../sat/search.ts';
import type { Code, Turn } from '../sat/trail.ts';
import { OutOfBudget } from './clauses.ts';
import { EncodedInstance, wrongConstraints } from './encoded-instance.ts';
import { WeightedSum } from './weighted-sum.ts';

/** In steps: what the search from below gets alone, and then what each search gets in its turn. */
const HEAD_START = 2 ** 16;
const TURN = 2 ** 14;

/** What the two searches know together. */
interface Progress {
  best: Valued;
  /** No cost is below it. */
  lowerBound: bigint;
}

/** A literal that should be true, and what it costs if it is not. */
interface SoftLiteral {
  readonly code: Code;
  weight: bigint;
  /** Where it limits how many literals of an earlier core are false: the same with one more allowed. */
  readonly relaxed?: () => SoftLiteral;
}

function offer(problem: Problem, progress: Progress, found: Valued): void {
  if (isBetter(problem, found.value, progress.best.value)) progress.best = found;
}

/**
 * Core-guided search (OLL), which raises the lower bound. It assumes that nothing costs anything.
 * Each set of assumptions that fails costs its least weight, and may then fail once for free.
 */
function* fromBelow(encoded: EncodedInstance, progress: Progress, turn: Turn): Pausing<Valued> {
  const { clauses } = encoded;
  const softs = new Set<SoftLiteral>(
    encoded.costs.terms.map(({ code, weight }) => ({ code: code ^ 1, weight })),
  );
  function allowing(failures: WeightedSum, most: bigint): SoftLiteral {
    const relaxed = once(() => allowing(failures, most + 1n));
    return { code: failures.atMost(most), weight: 0n, relaxed };
  }
  function charge(soft: SoftLiteral, weight: bigint): void {
    soft.weight += weight;
    if (soft.weight > 0n && soft.code !== clauses.true) softs.add(soft);
    else softs.delete(soft);
  }

  for (;;) {
    const byCode = new Map(Array.from(softs, (soft) => [soft.code, soft]));
    const found = yield* encoded.find(turn, [...byCode.keys()]);
    if (found !== undefined) return found;
    turn.steps -= softs.size;
    const core = clauses.search.core.map((code) => byCode.get(code) as SoftLiteral);
    const least = core.map(({ weight }) => weight).reduce(lesser);
    progress.lowerBound += least;
    for (const soft of core) {
      charge(soft, -least);
      if (soft.relaxed) charge(soft.relaxed(), least);
    }
    const failures = core.map(({ code }) => ({ weight: 1n, code: code ^ 1 }));
    clauses.require(failures.map(({ code }) => code));
    charge(allowing(new WeightedSum(clauses, failures), 1n), least);
    if (progress.lowerBound >= encoded.costAt(progress.best.value)) return undefined;
  }
}

/** Asks for a better solution than the best, until there is none. */
function* fromAbove(posed: Posed, budget: Budget, progress: Progress, turn: Turn): Pausing<Valued> {
  const encoded = new EncodedInstance(posed, budget, { mayBreakSymmetry: true });
  encoded.clauses.search.prefer(encoded.costs.terms.map(({ code }) => code ^ 1));
  for (;;) {
    const cost = encoded.costAt(progress.best.value);
    const found =
      cost > progress.lowerBound
        ? yield* encoded.find(turn, [encoded.costsAtMost(cost - 1n)])
        : undefined;
    if (found === undefined) {
      progress.lowerBound = cost;
      return undefined;
    }
    offer(posed.problem, progress, found);
  }
}

/** The searches take turns until one ends. From below is best on gadgets, and from above on many weights. */
function* inTurns(
  starts: readonly ((turn: Turn) => Pausing<Valued>)[],
  turn: Turn,
): Pausing<Valued> {
  const searches = starts.map((start, position) => {
    const own = { steps: position === 0 ? HEAD_START : 0 };
    return { own, search: start(own) };
  });
  for (;;) {
    for (const { own, search } of searches) {
      own.steps += TURN;
      const granted = own.steps;
      const { done, value } = search.next();
      if (done) return value;
      turn.steps -= granted - own.steps;
      while (turn.steps <= 0) yield;
    }
  }
}

/** What `work` gives, or nothing if the budget ends first. */
export function unlessOutOfBudget<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch (error) {
    if (error instanceof OutOfBudget) return undefined;
    throw error;
  }
}

/** The solver that a problem's `constraints` give it. It answers as a problem's own `solve` does. */
export function solveConstraints(posed: Posed, budget: Budget): SearchOutcome<unknown> | null {
  const encoded = unlessOutOfBudget(
    () => new EncodedInstance(posed, budget, { mayBreakSymmetry: true }),
  );
  const first =
    encoded && unlessOutOfBudget(() => withinBudget((turn) => encoded.find(turn), budget).value);
  if (!encoded || !first) return null;

  const progress: Progress = { best: first, lowerBound: 0n };
  budget.standing = () => ({
    solution: progress.best.solution,
    bound: encoded.valueAt(progress.lowerBound),
  });
  const searches = [
    (turn: Turn) => fromBelow(encoded, progress, turn),
    (turn: Turn) => fromAbove(posed, budget, progress, turn),
  ];
  if (encoded.costAt(first.value) > 0n) {
    const last = unlessOutOfBudget(() => withinBudget((turn) => inTurns(searches, turn), budget));
    if (last?.value) offer(posed.problem, progress, last.value);
  }
  budget.nodes += encoded.clauses.search.decisions;

  const { solution, value } = progress.best;
  const bound = encoded.valueAt(progress.lowerBound);
  if (!isBetter(posed.problem, value, bound)) return { solution, bound };
  throw wrongConstraints(
    posed,
    `their objective cannot reach ${formatExact(value)}, which is the ${posed.problem.valueName} of a solution`,
  );
}
