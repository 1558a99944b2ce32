import { expect } from 'vitest';
import { lookUp } from '../../src/core/lookup.ts';
import { evaluate } from '../../src/core/problem.ts';
import { make, sizeIn } from '../../src/engine/families/recipe.ts';
import { solveExactly } from '../../src/solvers/exact.ts';
import { families, named } from '../built-in.ts';

export function made(id, size, seed = 1, rest = {}) {
  const family = lookUp('family', families, id);
  const defaults = { parameters: {}, via: [], options: {}, solve: false };
  return make({
    family,
    size: sizeIn(family, size),
    seed,
    ...defaults,
    ...rest,
    via: rest.via?.length ? named(rest.via) : [],
  });
}

export function expectAttained({ problem, instance, known }, label) {
  expect(problem.invalidity(instance), label).toBeUndefined();
  const value = evaluate(problem, instance, known.solution);
  expect(value.toFraction(), label).toBe(known.optimum.toFraction());
}

export function expectOptimal(generated, label) {
  expectAttained(generated, label);
  const { value, optimal } = solveExactly(generated.problem, generated.instance);
  expect([value.toFraction(), optimal], label).toEqual([
    generated.known.optimum.toFraction(),
    true,
  ]);
}

export const WITHOUT_OPTIMUM = ['uniform', 'uniform-slot-ad', 'uniform-cascade', 'market'];

export const withOptimum = families.filter(({ id }) => !WITHOUT_OPTIMUM.includes(id));

/** At a greater size, the exact solver takes seconds on this family. */
export function solvable(id, size) {
  return id === 'hidden-matching-ad-ad' ? 1 + (size % 3) : size;
}
