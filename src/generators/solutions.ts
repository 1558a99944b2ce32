import type fc from 'fast-check';
import { withContext } from '../core/errors.ts';
import { at, range, rotated } from '../core/lists.ts';
import { evaluate, isBetter, type Posed, type Valued, withSoundServices } from '../core/problem.ts';
import { quickRandom, type Random } from '../core/random.ts';
import { arbitraryOf } from './arbitrary.ts';
import type { CandidateSpace } from './candidates.ts';

const SKILLS = [0, 0.7, 1];

/** Feasible solutions, from poor to good. Nothing for a problem that cannot draw any. */
export function arbitrarySolution<I, S>({
  problem,
  instance,
}: Posed<I, S>): fc.Arbitrary<S> | undefined {
  const { randomSolution } = withSoundServices(problem);
  return (
    randomSolution && arbitraryOf((random) => randomSolution(instance, random, random.pick(SKILLS)))
  );
}

const START_TRIES = 100;
const WALK_STEPS = 40;
const EDIT_TRIES = 8;

/** Moves, drops, adds or replaces an entry, or turns a stretch round. Null is an empty place. */
function editedList(list: readonly unknown[], ids: number, random: Random): unknown[] {
  const place = (): number => random.integer(0, Math.max(0, list.length - 1));
  const [here, there] = [place(), place()];
  const [low, high] = [Math.min(here, there), Math.max(here, there)];
  const other = ids === 0 || random.float() < 1 / 4 ? null : random.integer(0, ids - 1);
  const entry = list[here] ?? null;
  return random.pick([
    () => list.toSpliced(here, 1),
    () => list.toSpliced(here, 0, other),
    () => list.toSpliced(here, 1, other),
    () => list.toSpliced(here, 1).toSpliced(there, 0, entry),
    () => list.toSpliced(here, 1, list[there] ?? null).toSpliced(there, 1, entry),
    () => rotated(list, here),
    () => [...list.slice(0, low), ...list.slice(low, high + 1).reverse(), ...list.slice(high + 1)],
  ])();
}

/** Draws solutions of one instance, where they are too many to list. */
export class SolutionDrawer {
  private readonly random = quickRandom(1);

  /** `space` is that of the instance's candidates, if they have one. */
  constructor(
    private readonly posed: Posed,
    private readonly space: CandidateSpace<unknown> | undefined,
  ) {}

  /** From poor to good; fewer, or none, where feasible ones are rare. */
  drawn(count: number): Valued[] {
    const { problem, instance } = this.posed;
    const { randomSolution } = withSoundServices(problem);
    if (randomSolution === undefined) return range(1, count / 2).flatMap(() => this.walk());
    return range(1, count).map((turn) => {
      const solution = randomSolution(instance, this.random, at(SKILLS, turn % SKILLS.length));
      // A problem's own service may be as wrong as any other code.
      const value = withContext(`a solution that ${problem.id} drew`, () =>
        evaluate(problem, instance, solution),
      );
      return { solution, value };
    });
  }

  /** Solutions one small edit away from this one, then two, and so on. */
  edits(start: Valued, count: number): Valued[] {
    const found = [start];
    for (let tries = 0; tries < EDIT_TRIES * count && found.length <= count; tries++) {
      const next = this.valued(this.edited(at(found, found.length - 1).solution));
      if (next !== undefined) found.push(next);
    }
    return found.slice(1);
  }

  /** A feasible candidate, and the end of a local search from it. */
  private walk(): Valued[] {
    const { space, random, posed } = this;
    let start: Valued | undefined;
    for (let tries = 0; space && !start && tries < START_TRIES; tries++)
      start = this.valued(space.random(random));
    if (space === undefined || start === undefined) return [];
    let best = start;
    for (let step = 0; step < WALK_STEPS; step++) {
      const next = this.valued(space.near(best.solution, random));
      if (next && !isBetter(posed.problem, best.value, next.value)) best = next;
    }
    return [start, best];
  }

  private edited(solution: unknown): unknown {
    const { problem, instance } = this.posed;
    if (!Array.isArray(solution)) return undefined;
    if (this.space !== undefined) return this.space.near(solution, this.random);
    return (
      problem.indexed && editedList(solution, problem.indexed.ids(instance).length, this.random)
    );
  }

  private valued(solution: unknown): Valued | undefined {
    const { problem, instance } = this.posed;
    if (solution === undefined || problem.infeasibility(instance, solution) !== undefined)
      return undefined;
    return { solution, value: problem.value(instance, solution) };
  }
}
