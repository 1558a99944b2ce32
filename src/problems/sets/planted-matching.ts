import { exact } from '../../core/exact.ts';
import { defineFamily } from '../../core/family.ts';
import { LIMITS } from '../../core/limits.ts';
import { at, range } from '../../core/lists.ts';
import type { Random } from '../../core/random.ts';
import { requireRoom } from '../../core/room.ts';
import { DEGREE, numberedIds, permutation } from '../parts/family-parts.ts';
import { matching } from './matching.ts';
import type { Triple } from './triple-system.ts';

/**
 * The greatest degree d at which a large random regular system has no perfect matching by chance. Each
 * element multiplies their expected number by d·(1 − 1/d)^(2d − 2), which is 0.97 at 6 and 1.10 at 7.
 */
const THRESHOLD_DEGREE = 6;

const SWITCHES_FOR_EACH_TRIPLE = 8;

interface Partners {
  y: number;
  z: number;
}

/**
 * For each x, the partners in its triples; the first are those of a perfect matching. Every element
 * is in `degree` triples, and stays so when two triples exchange their y or their z.
 */
function regularSystem(side: number, degree: number, random: Random): Partners[][] {
  const [ys, zs] = [permutation(side, random), permutation(side, random)];
  const system = range(0, side - 1).map((x) =>
    range(0, degree - 1).map((shift) => ({
      y: at(ys, (x + shift) % side),
      z: at(zs, (x + shift) % side),
    })),
  );
  const isNew = (row: readonly Partners[], { y, z }: Partners): boolean =>
    !row.some((each) => each.y === y && each.z === z);

  for (let tried = 0; tried < SWITCHES_FOR_EACH_TRIPLE * side * (degree - 1); tried++) {
    const [row, otherRow] = [at(system, tried % side), random.pick(system)];
    const one = at(row, 1 + (Math.floor(tried / side) % (degree - 1)));
    const other = at(otherRow, random.integer(1, degree - 1));
    const column = random.pick(['y', 'z'] as const);
    const fits =
      isNew(row, { ...one, [column]: other[column] }) &&
      isNew(otherRow, { ...other, [column]: one[column] });
    if (fits) [one[column], other[column]] = [other[column], one[column]];
  }
  return system;
}

export const plantedMatching = defineFamily({
  id: 'planted-matching',
  problem: matching,
  title: 'A perfect 3-dimensional matching hidden among random triples',
  unit: 'elements of each side',
  minSize: 1,
  maxSize: Math.floor(LIMITS.items / THRESHOLD_DEGREE),
  hardFrom: 80,
  options: { degree: DEGREE },
  generate(side, random, { degree = THRESHOLD_DEGREE } = {}) {
    requireRoom([side * degree]);
    const triples: Triple[] = [];
    const solution: number[] = [];
    for (const [x, row] of regularSystem(side, Math.min(degree, side), random).entries()) {
      const sorted = row.toSorted((a, b) => a.y - b.y || a.z - b.z);
      solution.push(triples.length + sorted.indexOf(at(row, 0)));
      triples.push(...sorted.map(({ y, z }): Triple => [x, y, z]));
    }
    const [x, y, z] = [numberedIds('x', side), numberedIds('y', side), numberedIds('z', side)];
    return {
      instance: { x, y, z, triples },
      known: { optimum: exact(side), solution, argument: 'The matching covers every element.' },
    };
  },
});
