import type { Arc } from '../../../core/digraph.ts';
import { exact } from '../../../core/exact.ts';
import { defineFamily, type Family } from '../../../core/family.ts';
import { LIMITS } from '../../../core/limits.ts';
import { at, range } from '../../../core/lists.ts';
import { numberedIds, permutation } from '../../parts/family-parts.ts';
import { atsp12 } from '../atsp12.ts';
import { renumbered } from '../generators/renumbered.ts';
import type { Route } from '../routes.ts';

/** Undirected graphs with a Hamiltonian path and, by `theorem`, no Hamiltonian cycle. */
interface Series extends Pick<Family, 'id' | 'title' | 'minSize'> {
  /** Between the orders of two members. */
  readonly step: number;
  readonly theorem: string;
  member(order: number): { edges: readonly Arc[]; path: Route };
}

function* bothWays(edges: readonly Arc[]): Generator<Arc> {
  for (const [one, other] of edges) {
    yield [one, other];
    yield [other, one];
  }
}

function familyOf({ step, theorem, member, ...names }: Series): Family {
  const { minSize } = names;
  return defineFamily({
    ...names,
    problem: atsp12,
    unit: 'vertices',
    maxSize: LIMITS.items - ((LIMITS.items - minSize) % step),
    nextSize: (size) => minSize + step * Math.max(0, Math.ceil((size - minSize) / step)),
    generate(order, random) {
      const { edges, path } = member(order);
      const moved = permutation(order, random);
      return {
        instance: renumbered(numberedIds('v', order), bothWays(edges), moved),
        known: {
          optimum: exact(order + 1),
          solution: path.map((vertex) => at(moved, vertex)),
          argument: `${theorem} So every tour has a leg of weight 2, and this one has only one.`,
        },
      };
    },
  });
}

export const petersen = familyOf({
  id: 'petersen',
  title: 'The generalised Petersen graph GP(n, 2) with n ≡ 5 mod 6: no Hamiltonian cycle',
  minSize: 10,
  step: 12,
  theorem: 'GP(n, 2) has no Hamiltonian cycle when n ≡ 5 mod 6 (Robertson).',
  member(order) {
    const spokes = order / 2;
    const outer = range(0, spokes - 1);
    const inner = (spoke: number): number => spokes + (spoke % spokes);
    return {
      edges: outer.flatMap((spoke): Arc[] => [
        [spoke, (spoke + 1) % spokes],
        [spoke, inner(spoke)],
        [inner(spoke), inner(spoke + 2)],
      ]),
      // With an odd number of spokes, the inner vertices form one cycle.
      path: [...outer, ...outer.map((steps) => inner(spokes - 1 + 2 * steps))],
    };
  },
});

export const flowerSnark = familyOf({
  id: 'flower-snark',
  title: 'The flower snark with an odd number of petals: no Hamiltonian cycle',
  minSize: 12,
  step: 8,
  theorem:
    'A cubic graph with a Hamiltonian cycle has a 3-edge-colouring, and a flower snark has none (Isaacs).',
  // Each petal is a centre with three leaves: one on a short cycle, and two opposite on a long one.
  member(order) {
    const count = order / 4;
    const petals = range(0, count - 1);
    const short = (petal: number): number => count + (petal % count);
    const long = (place: number): number => 2 * count + (place % (2 * count));
    const crossings = petals.flatMap((petal) => {
      const entry = petal + (petal % 2) * count;
      return [long(entry), petal, long(entry + count)];
    });
    return {
      edges: petals.flatMap((petal): Arc[] => [
        ...[short(petal), long(petal), long(petal + count)].map((leaf): Arc => [petal, leaf]),
        [short(petal), short(petal + 1)],
        [long(petal), long(petal + 1)],
        [long(petal + count), long(petal + count + 1)],
      ]),
      // The last petal is left by the short cycle, so its other long leaf starts the path.
      path: [
        long(2 * count - 1),
        ...crossings.slice(0, -1),
        ...petals.map((steps) => short(count - 1 + steps)),
      ],
    };
  },
});
