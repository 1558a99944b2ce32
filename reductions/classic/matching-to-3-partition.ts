import { defineReduction } from '../../src/core/define-reduction.ts';
import { at, indices, memberOf } from '../../src/core/lists.ts';
import type { CompleteReduction } from '../../src/core/reduction.ts';
import type { SubsetSum } from '../../src/problems/numbers/instance-types.ts';
import { type Groups, threePartition } from '../../src/problems/numbers/three-partition.ts';
import { matching } from '../../src/problems/sets/matching.ts';
import type { Selection } from '../../src/problems/sets/selection.ts';
import { elementsOf, type TripleSystem } from '../../src/problems/sets/triple-system.ts';
import { perfectSize, TEXTBOOK } from './parts.ts';

/** The nine numbers of a triple, by their places. The first three are copies of its elements. */
const [X, Y, Z, U, P, Q, P_REAL, Q_REAL, F] = [0, 1, 2, 3, 4, 5, 6, 7, 8];
const NUMBERS = 9;

const NO_INSTANCE: SubsetSum = { numbers: [4n, 4n, 4n, 4n, 4n, 6n], total: 13n };

/** For each element, the first of these triples that holds it. */
function holders(system: TripleSystem, among: Selection): Map<number, number> {
  const pairs = among.flatMap((t) =>
    elementsOf(system, at(system.triples, t)).map((element) => [element, t] as const),
  );
  return new Map(pairs.reverse());
}

/**
 * Each triple t has a copy of each of its elements. One copy of an element is real, and the others
 * are dummies. Up to a third of the total, a number is a vector of digits, and a group sums to 0:
 *
 * - X, Y and Z have a digit for their kind and one for their element, and U has the same for t.
 * - The last digit of a real X, Y or Z is 1, 1 or −2.
 * - P = −X − Y and Q = −Z − U, once for dummies and once for real copies. F = X + Y + Z + U.
 *
 * By their kinds, the only groups are {X, Y, P}, {Z, U, Q} and {P, Q, F}. F takes the real P and Q,
 * or the two others, and so leaves a pair that needs three dummies, or three real copies. The triples
 * of the second kind use each real copy once. The numbers are polynomial in the size.
 */
export const matchingToThreePartition: CompleteReduction<
  TripleSystem,
  Selection,
  SubsetSum,
  Groups
> = defineReduction({
  id: 'matching-to-3-partition',
  reference: TEXTBOOK,
  source: matching,
  target: threePartition,
  growth: [
    {
      measure: 'numbers',
      formula: '9·triples + 6',
      atMost: ({ triples }) => NUMBERS * triples.length + 6,
    },
  ],
  guarantee: { kind: 'decision', source: perfectSize },

  instance(system) {
    const { triples } = system;
    const real = holders(system, indices(triples));
    if (real.size < 3 * perfectSize({ source: system })) return NO_INSTANCE;
    // Three digits never sum to as much as the base, and there are no more elements on a side than triples.
    const base = BigInt(3 * triples.length + 6);
    const digits = (kind: number, index: number): bigint =>
      (1n + base * BigInt(index)) * base ** BigInt(2 * kind);
    const [flag, third] = [base ** 8n, 8n * base ** 9n];

    const numbers = triples.flatMap((triple, t) => {
      const [x, y, z, u] = [
        digits(X, triple[0]),
        digits(Y, triple[1]),
        digits(Z, triple[2]),
        digits(U, t),
      ];
      const flagOf = (side: number): bigint =>
        real.get(at(elementsOf(system, triple), side)) === t ? flag : 0n;
      const copies = [x + flagOf(X), y + flagOf(Y), z - 2n * flagOf(Z)];
      return [...copies, u, -x - y, -z - u, -x - y - 2n * flag, -z - u + 2n * flag, x + y + z + u];
    });
    return { numbers: numbers.map((number) => third + number), total: 3n * third };
  },

  // A chosen triple swaps its copy of each element for the real one.
  forward({ source: system }, chosen) {
    const [real, wanted] = [holders(system, indices(system.triples)), holders(system, chosen)];
    const isChosen = memberOf(chosen);
    return system.triples.flatMap((triple, t) => {
      const own = (place: number): number => NUMBERS * t + place;
      function copy(side: number): number {
        const element = at(elementsOf(system, triple), side);
        const partner = isChosen(t)
          ? real.get(element)
          : real.get(element) === t
            ? wanted.get(element)
            : t;
        return NUMBERS * (partner ?? t) + side;
      }
      const [p, q, ...unused] = isChosen(t) ? [P_REAL, Q_REAL, P, Q] : [P, Q, P_REAL, Q_REAL];
      return [[copy(X), copy(Y), own(p)], [copy(Z), own(U), own(q)], [...unused, F].map(own)];
    });
  },

  back: (_step, groups) =>
    groups
      .filter((group) => group.some((index) => index % NUMBERS === P))
      .flatMap((group) => group.filter((index) => index % NUMBERS === F))
      .map((index) => (index - F) / NUMBERS),
});
