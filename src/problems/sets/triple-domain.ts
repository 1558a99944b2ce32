import fc from 'fast-check';
import type { Domain } from '../../core/domain.ts';
import { at, indices, range, tuples } from '../../core/lists.ts';
import { instancePart } from '../../core/notation.ts';
import { type Random, seededRandom } from '../../core/random.ts';
import { subsetsBySize } from '../../generators/subsets.ts';
import { letters } from '../graph/generators/graph-families.ts';
import { matchingNotation } from './json.ts';
import type { Triple, TripleSystem } from './triple-system.ts';

type Case = { instance: TripleSystem };

function systemOf(side: number, triples: readonly Triple[]): TripleSystem {
  const ids = letters(side);
  return { x: ids, y: ids, z: ids, triples };
}

function allTriples(side: number): Triple[] {
  return Array.from(tuples(range(0, side - 1), 3), (chosen) => chosen as unknown as Triple);
}

/** Every system with q = `side` and at least one triple. */
export function* allTripleSystems(side: number): Generator<TripleSystem> {
  for (const triples of subsetsBySize(allTriples(side), side ** 3)) {
    if (triples.length > 0) yield systemOf(side, triples);
  }
}

/** A planted matching that is perfect or lacks one triple, among up to `extra` random triples. */
export function randomTripleSystem(side: number, extra: number, random: Random): TripleSystem {
  const elements = range(0, side - 1);
  const [ys, zs] = [random.shuffled(elements), random.shuffled(elements)];
  const planted = elements.map((x): Triple => [x, at(ys, x), at(zs, x)]);
  const element = (): number => random.pick(elements);
  const noise = range(1, random.integer(0, extra)).map(
    (): Triple => [element(), element(), element()],
  );
  const drawn = [...random.shuffled(planted).slice(random.integer(0, 1)), ...noise];
  const distinct = new Map(drawn.map((triple) => [triple.join(), triple]));
  return systemOf(side, random.shuffled([...distinct.values()]));
}

function* smallerSystems({ x, triples }: TripleSystem): Generator<TripleSystem> {
  const last = x.length - 1;
  if (last > 0)
    yield systemOf(
      last,
      triples.filter((triple) => !triple.includes(last)),
    );
  for (const gone of indices(triples)) yield systemOf(x.length, triples.toSpliced(gone, 1));
}

interface TripleSpace {
  /** The exhaustive engine covers every system up to this q. Depth leaves it: q = 3 has 2^27. */
  readonly allUpTo: 1 | 2;
  /** A random case takes its q from this list. */
  readonly sides: readonly number[];
  /** The most triples in a random case beside the planted ones. */
  readonly extra: number;
}

/** Instances of 3DM with sides of one size q. */
export function tripleSystems({ allUpTo, sides, extra }: TripleSpace): Domain<Case> {
  function* upTo(largest: number): Generator<Case> {
    for (const side of range(1, largest)) {
      yield { instance: systemOf(side, []) };
      for (const instance of allTripleSystems(side)) yield { instance };
    }
  }
  return {
    exhaustive: () => ({
      scope: { text: `all triple systems with q ≤ ${allUpTo}`, size: allUpTo, symbol: 'q' },
      cases: upTo(allUpTo),
    }),
    random(depth) {
      const more = extra + 2 * depth;
      const text = `triple systems with q ≤ ${Math.max(...sides)} and up to q + ${more} triples`;
      const cases = fc
        .tuple(fc.constantFrom(...sides), fc.integer())
        .map(([side, seed]) => ({ instance: randomTripleSystem(side, more, seededRandom(seed)) }));
      return { scope: { text, size: Math.max(...sides), symbol: 'q' }, cases };
    },
    smaller: ({ instance }) => Array.from(smallerSystems(instance), (each) => ({ instance: each })),
    parts: ({ instance }) => [instancePart(matchingNotation, instance)],
  };
}
