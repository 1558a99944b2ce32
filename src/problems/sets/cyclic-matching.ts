import { uniq } from 'es-toolkit';
import { exact } from '../../core/exact.ts';
import { defineFamily } from '../../core/family.ts';
import { at, indices, range, repeat } from '../../core/lists.ts';
import type { Random } from '../../core/random.ts';
import { numberedIds, permutation } from '../parts/family-parts.ts';
import { matching } from './matching.ts';
import { SIDES, type Triple } from './triple-system.ts';

const TRIPLES_FOR_EACH_ELEMENT = 10;
const MAX_SWITCHES = 1_000_000;

/**
 * An order of 0 … q − 1 in which the sums x + y(x) mod q take all values but one. From a known one,
 * it is stirred by repairing its one collision again and again, as in Hall's proof on abelian groups.
 */
function nearTransversal(side: number, random: Random): { ys: number[]; leftOut: number } {
  const half = side / 2;
  const ys = range(0, side - 1).map((x) => (x < half ? x : x === side - 1 ? half : x + 1));
  const ownerOfSum = repeat(-1, side);
  for (const x of range(0, side - 2)) ownerOfSum[(x + at(ys, x)) % side] = x;
  let leftOut = side - 1;
  for (let step = 0; step < Math.min(MAX_SWITCHES, 50 * side * side); step++) {
    // The x that is left out takes any y whose sum is free or, with its own y, pushes out the owner of a sum.
    const other = random.integer(0, side - 1);
    const sum = (leftOut + at(ys, other)) % side;
    const owner = at(ownerOfSum, sum);
    if (other === leftOut && owner >= 0) [ownerOfSum[sum], leftOut] = [leftOut, owner];
    else if (other !== leftOut && owner < 0) {
      ownerOfSum[(other + at(ys, other)) % side] = -1;
      ownerOfSum[sum] = leftOut;
      [ys[leftOut], ys[other]] = [at(ys, other), at(ys, leftOut)];
      leftOut = other;
    }
  }
  return { ys, leftOut };
}

/**
 * Triples from the addition table of an even cyclic group. The relaxation has a perfect matching, so
 * no linear bound shows that the system has none, and a search must go through all ways to fail.
 */
export const cyclicMatching = defineFamily({
  id: 'cyclic-matching',
  problem: matching,
  title:
    'Triples of a cyclic group, which miss a perfect matching for a reason that searches do not see',
  unit: 'elements of each side',
  minSize: 2,
  maxSize: 1000,
  hardFrom: 48,
  leak: 'a local search finds an optimal matching at once, and only the proof is hard; use planted-matching',
  nextSize: (size) => size + (size % 2),
  generate(side, random) {
    const { ys, leftOut } = nearTransversal(side, random);
    const [xName, yName, zName] = SIDES.map(() => permutation(side, random)) as [
      number[],
      number[],
      number[],
    ];
    const tripleOf = (x: number, y: number): Triple => [
      at(xName, x),
      at(yName, y),
      at(zName, (x + y) % side),
    ];
    const triples = ys
      .flatMap((planted, x) =>
        uniq([planted, ...permutation(side, random)])
          .slice(0, TRIPLES_FOR_EACH_ELEMENT)
          .map((y) => tripleOf(x, y)),
      )
      .sort((a, b) => a[0] - b[0] || a[1] - b[1]);
    const planted = new Set(ys.flatMap((y, x) => (x === leftOut ? [] : String(tripleOf(x, y)))));
    const [x, y, z] = [numberedIds('x', side), numberedIds('y', side), numberedIds('z', side)];
    return {
      instance: { x, y, z, triples },
      known: {
        optimum: exact(side - 1),
        solution: indices(triples).filter((index) => planted.has(String(triples[index]))),
        argument: `Under other names, each triple is (x, y, x + y mod ${side}). A perfect matching would make 0 + 1 + … + ${side - 1}, which is ${side / 2} mod ${side}, equal to twice itself.`,
      },
    };
  },
});
