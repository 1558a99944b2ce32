import { Budget } from '../../../core/budget.ts';
import { type Exact, exact, isZero, max, ZERO } from '../../../core/exact.ts';
import type { Selection } from '../selection.ts';
import type { SetSystem } from '../set-system.ts';
import { bestClaw, Packing } from './claws.ts';
import { packGreedily } from './greedy.ts';

const LEVELS_PER_SET = 1000;
/** Keeps every sum of squares that the search forms below 2^53. */
const MAX_LEVELS = 2 ** 23;

/** Rounds the weights down to whole levels. `loss` is the share of the optimum that this can cost. */
export function roundedWeights({ elements, sets }: SetSystem): { levels: number[]; loss: Exact } {
  const heaviest = sets.reduce((most, { weight }) => max(most, weight), ZERO);
  if (isZero(heaviest)) return { levels: sets.map(() => 0), loss: ZERO };
  // Each set of the optimum loses less than a level, and the optimum is at least the top level.
  const mostChosen = Math.min(elements.length, sets.length);
  const top = Math.min(LEVELS_PER_SET * mostChosen, MAX_LEVELS);
  const { n, d } = exact(top).div(heaviest);
  return {
    levels: sets.map(({ weight }) => Number((weight.n * n) / (weight.d * d))),
    loss: exact(mostChosen, top),
  };
}

export type OnProgress = (done: number, total: number) => void;

/** Tries every set alone, then the claws around every chosen set. Says whether anything changed. */
function sweep(packing: Packing, budget: Budget, onProgress?: OnProgress): boolean {
  let changed = false;
  const take = (sets: Selection): void => {
    if (packing.gainFrom(sets) <= 0) return;
    packing.swapIn(sets);
    changed = true;
  };
  for (const set of packing.squares.keys()) take([set]);

  const centres = packing.chosen();
  for (const [done, centre] of centres.entries()) {
    if (budget.spend(1)) break;
    if (packing.rivalsOf([centre]).includes(centre)) take(bestClaw(packing, centre, budget));
    onProgress?.(done + 1, centres.length);
  }
  return changed;
}

/**
 * Berman's SquareImp, from the greedy packing: swap in up to three disjoint sets around a chosen
 * one while that raises the sum of squared weights. Where none does, the packing has half the
 * optimum. Rounding bounds the number of swaps by a polynomial and leaves a `ratio` of 999/2000
 * up to 8,388 elements. A search that was stopped has no ratio.
 */
export function packByLocalSearch(
  system: SetSystem,
  shouldStop?: () => boolean,
  onProgress?: OnProgress,
): { solution: Selection; ratio?: Exact } {
  const { levels, loss } = roundedWeights(system);
  const budget = new Budget(shouldStop);
  const packing = new Packing(
    system,
    levels.map((level) => level * level),
  );
  for (const set of packGreedily(system)) packing.swapIn([set]);
  let changed = true;
  while (changed && !budget.stopped) changed = sweep(packing, budget, onProgress);

  // Sets that rounded to 0 are of no use to the search, but may still fit.
  const solution = packGreedily(system, packing.chosen());
  return budget.stopped ? { solution } : { solution, ratio: exact(1).sub(loss).div(exact(2)) };
}
