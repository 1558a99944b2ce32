import { uniqBy } from 'es-toolkit';
import { type Domain, LARGE_SIZE } from '../../core/domain.ts';
import { instanceCases, withListingLookup } from '../../core/instance-domain.ts';
import { at, range, tuples } from '../../core/lists.ts';
import { instancePart } from '../../core/notation.ts';
import type { Random } from '../../core/random.ts';
import { arbitraryOf } from '../../generators/arbitrary.ts';
import { awkwardIds, letters, plainerIds } from '../../generators/ids.ts';
import { removals, shifted } from '../../generators/removals.ts';
import { subsetsBySize } from '../../generators/subsets.ts';
import { matchingNotation } from './json.ts';
import { SIDES, type Triple, type TripleSystem } from './triple-system.ts';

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

/** Half of them have awkward ids, which the sides may share. */
function anySpelling(system: TripleSystem, random: Random): TripleSystem {
  if (random.float() < 1 / 2) return system;
  const [x, y, z] = SIDES.map((side) => awkwardIds(system[side].length, random)) as [
    string[],
    string[],
    string[],
  ];
  return { ...system, x, y: random.pick([x, y]), z };
}

/** With one more element on some of its sides. */
function withUnequalSides(system: TripleSystem, random: Random): TripleSystem {
  const [x, y, z] = SIDES.map((side) => letters(system[side].length + random.integer(0, 1))) as [
    string[],
    string[],
    string[],
  ];
  const last: Triple = [x.length - 1, y.length - 1, z.length - 1];
  return { x, y, z, triples: uniqBy([...system.triples, last], String) };
}

function* smallerSystems(system: TripleSystem): Generator<TripleSystem> {
  const { x, y, z, triples } = system;
  for (const gone of removals(triples.length))
    yield { ...system, triples: triples.toSpliced(...gone) };
  const side = Math.min(x.length, y.length, z.length);
  for (const gone of removals(side)) {
    const moved = triples.map((triple) =>
      triple.flatMap((element) => shifted(element, gone) ?? []),
    );
    const kept = moved.filter((triple) => triple.length === 3) as unknown as Triple[];
    if (gone[1] < side)
      yield {
        x: x.toSpliced(...gone),
        y: y.toSpliced(...gone),
        z: z.toSpliced(...gone),
        triples: kept,
      };
  }
  for (const name of SIDES)
    for (const ids of plainerIds(system[name])) yield { ...system, [name]: ids };
}

interface TripleSpace {
  /** The exhaustive engine covers every system up to this q. Depth leaves it: q = 3 has 2^27. */
  readonly allUpTo: 1 | 2;
  /** A random case takes its q from this list. */
  readonly sides: readonly number[];
  /** The most triples in a random case beside the planted ones. */
  readonly extra: number;
  /** Now and then, the sides of a random case differ in size. */
  readonly unequal?: boolean;
}

/** Instances of 3DM with sides of one size q. */
export function tripleSystems({ allUpTo, sides, extra, unequal }: TripleSpace): Domain<Case> {
  function* upTo(largest: number): Generator<Case> {
    for (const side of range(1, largest)) {
      yield { instance: systemOf(side, []) };
      for (const instance of allTripleSystems(side)) yield { instance };
    }
  }
  function drawn(side: number, noise: number, random: Random): Case {
    const system = randomTripleSystem(side, noise, random);
    return {
      instance:
        unequal && random.float() < 1 / 6
          ? withUnequalSides(system, random)
          : anySpelling(system, random),
    };
  }

  return withListingLookup<Case>({
    sizeOf: ({ instance }) => instance.x.length,
    large: {
      scope: {
        text: `triple systems with up to ${LARGE_SIZE} triples`,
        size: LARGE_SIZE,
        symbol: 'q',
      },
      draw(size, random) {
        const side = Math.ceil(size * random.pick([0.2, 0.4, 0.8]));
        const { instance } = drawn(side, size - side, random);
        // There may also be fewer triples than a perfect matching needs.
        return {
          instance: {
            ...instance,
            triples: instance.triples.slice(0, random.pick([size, size, size, side >> 1])),
          },
        };
      },
    },
    exhaustive: () => ({
      scope: { text: `all triple systems with q ≤ ${allUpTo}`, size: allUpTo, symbol: 'q' },
      cases: upTo(allUpTo),
    }),
    random(depth) {
      const more = extra + 2 * depth;
      const text = `triple systems with q ≤ ${Math.max(...sides)} and up to q + ${more} triples`;
      const cases = arbitraryOf((random) => drawn(random.pick(sides), more, random));
      return { scope: { text, size: Math.max(...sides), symbol: 'q' }, cases };
    },
    smaller: ({ instance }) => instanceCases(smallerSystems(instance)),
    parts: ({ instance }) => [instancePart(matchingNotation, instance)],
  });
}
