import { describe, expect, test } from 'vitest';
import { Budget } from '../../../src/core/budget.ts';
import { exact, formatExact } from '../../../src/core/exact.ts';
import { range } from '../../../src/core/lists.ts';
import { evaluate } from '../../../src/core/problem.ts';
import { setPacking } from '../../../src/problems/sets/packing.ts';
import { bestClaw, Packing } from '../../../src/problems/sets/solver/claws.ts';
import { searchPacking } from '../../../src/problems/sets/solver/exact.ts';
import { packGreedily } from '../../../src/problems/sets/solver/greedy.ts';
import {
  packByLocalSearch,
  roundedWeights,
} from '../../../src/problems/sets/solver/local-search.ts';
import { bruteForce } from '../../../src/solvers/brute-force.ts';
import { randomSystems, systemOf } from './systems.ts';

const solved = randomSystems(250, 16).map((system) => ({
  system,
  best: bruteForce(setPacking, system).value,
}));
const weightOf = (system, solution) => evaluate(setPacking, system, solution);

// Greedy takes the first set, which shuts out the other three.
const star = (centre, talon) =>
  systemOf([
    [[0, 1, 2], centre],
    [[0], talon],
    [[1], talon],
    [[2], talon],
  ]);

describe('exact', () => {
  test('agrees with brute force', () => {
    for (const { system, best } of solved) {
      const { solution, bound } = searchPacking(system, new Budget());
      expect([formatExact(weightOf(system, solution)), bound]).toEqual([
        formatExact(best),
        undefined,
      ]);
    }
  });

  test('blocks with the same sets but other weights may choose in any order', () => {
    const system = systemOf([
      [[0, 2], 10],
      [[1, 2], 9],
      [[0, 3], 9],
      [[1, 3], 1],
    ]);
    expect(searchPacking(system, new Budget()).solution).toEqual([1, 2]);
  });

  test('blocks that are alike may make the same choice', () => {
    const system = systemOf([
      [[0, 1], 3],
      [[0], 2],
      [[1], 2],
      [[2], 5],
      [[3], 5],
    ]);
    expect(searchPacking(system, new Budget()).solution).toEqual([1, 2, 3, 4]);
  });

  test('when stopped, its bound is above the optimum', () => {
    for (const { system, best } of solved) {
      const { solution, bound } = searchPacking(system, new Budget(() => true));
      expect((bound ?? weightOf(system, solution)).gte(best)).toBe(true);
    }
  });
});

describe('greedy', () => {
  test('keeps a third, and no more on a star', () => {
    for (const { system, best } of solved) {
      expect(weightOf(system, packGreedily(system)).mul(exact(3)).gte(best)).toBe(true);
    }
    expect(packGreedily(star(1, 1))).toEqual([0]);
  });
});

describe('local search', () => {
  /** By definition: the most that up to three disjoint sets, each meeting the centre, add. */
  function bestGain({ sets }, squares, chosen, centre) {
    const meet = (a, b) => sets[a].members.some((member) => sets[b].members.includes(member));
    const total = (list) => list.reduce((sum, set) => sum + squares[set], 0);
    function from(talons, first) {
      let most = total(talons) - total(chosen.filter((set) => talons.some((t) => meet(t, set))));
      for (let set = first; set < sets.length; set++) {
        if (!meet(set, centre) || talons.some((talon) => meet(talon, set))) continue;
        most = Math.max(most, from([...talons, set], set + 1));
      }
      return most;
    }
    return from([], 0);
  }
  const squaresOf = (system) => roundedWeights(system).levels.map((level) => level * level);

  test('keeps 999/2000, and leaves no claw that raises the sum of squares', () => {
    for (const { system, best } of solved) {
      const { solution, ratio } = packByLocalSearch(system);
      expect(ratio.gte(exact(999, 2000))).toBe(true);
      expect(weightOf(system, solution).gte(ratio.mul(best))).toBe(true);
      const squares = squaresOf(system);
      for (const centre of solution) expect(bestGain(system, squares, solution, centre)).toBe(0);
    }
  });

  test('its pruning loses no claw, even where many sets are alike', () => {
    for (const system of randomSystems(100, 60)) {
      const packing = new Packing(system, squaresOf(system));
      for (const set of range(0, Math.min(2, system.sets.length - 1))) packing.swapIn([set]);
      const chosen = packing.chosen();
      for (const centre of chosen) {
        const claw = bestClaw(packing, centre, new Budget());
        expect(setPacking.infeasibility(system, claw)).toBeUndefined();
        expect(packing.gainFrom(claw)).toBe(bestGain(system, packing.squares, chosen, centre));
      }
    }
  });

  test('a talon is kept when the two others block all four heavier ones', () => {
    const heavier = range(3, 6).map((free) => [[0, free], 11]);
    const others = [
      [[1, 3, 4], 11],
      [[2, 5, 6], 11],
    ];
    const system = systemOf([[[0, 1, 2], 17], ...others, [[0, 7], 10], ...heavier]);
    expect(packByLocalSearch(system).solution).toEqual([1, 2, 3]);
  });

  test('it is the squares that decide', () => {
    expect(packByLocalSearch(star(10, 6)).solution).toEqual([1, 2, 3]);
    expect(packByLocalSearch(star(10, 5)).solution).toEqual([0]);
  });
});
