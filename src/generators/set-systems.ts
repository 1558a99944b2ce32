import { chunk } from 'es-toolkit';
import { type Instances, LARGE_SIZE } from '../core/domain.ts';
import { indices, range } from '../core/lists.ts';
import type { Random } from '../core/random.ts';
import { subsets } from './candidates.ts';
import { removals, shifted } from './removals.ts';
import { type SizedKind, type Sizes, sizedInstances } from './sized-instances.ts';

/**
 * Some sets of elements, which are distinct whole numbers. A set may be empty, or occur twice.
 *
 * @example
 * const family: SetFamily = { elements: [0, 1, 2], sets: [[0, 1], [2]] };
 */
export interface SetFamily {
  readonly elements: readonly number[];
  readonly sets: readonly (readonly number[])[];
}

/** Even one element may have so many sets, as faults hide where an element is in many. */
const FEW_SETS = 8;

/** Half have a planted partition of the elements, which may lack one of its sets. */
function randomFamily(size: number, random: Random): SetFamily {
  const elements = range(0, size - 1);
  const largest = random.integer(1, 4);
  const planted = random.float() < 1 / 2 ? chunk(random.shuffled(elements), largest) : [];
  const others = range(1, random.integer(0, Math.max(size + 2, FEW_SETS))).map(() =>
    random
      .shuffled(elements)
      .slice(0, random.float() < 1 / 20 ? 0 : random.integer(1, largest + 1)),
  );
  const sets = random.shuffled([...planted.slice(random.pick([0, 0, 1])), ...others]);
  return { elements, sets: sets.map((set) => set.toSorted((a, b) => a - b)) };
}

function* smallerFamilies({ elements, sets }: SetFamily): Generator<SetFamily> {
  for (const gone of removals(sets.length)) yield { elements, sets: sets.toSpliced(...gone) };
  for (const gone of removals(elements.length)) {
    const rest = sets.map((set) => set.flatMap((element) => shifted(element, gone) ?? []));
    yield { elements: elements.slice(0, -gone[1]), sets: rest };
  }
  for (const [index, set] of sets.entries()) {
    for (const gone of indices(set))
      yield { elements, sets: sets.with(index, set.toSpliced(gone, 1)) };
  }
}

const SET_SYSTEMS: SizedKind<SetFamily> = {
  name: 'set systems',
  listed: 'with distinct sets that are not empty',
  upTo: 3,
  randomUpTo: 7,
  largeUpTo: LARGE_SIZE,
  *all(size) {
    const elements = range(0, size - 1);
    for (const sets of subsets([...subsets(elements)].slice(1))) yield { elements, sets };
  },
  draw: randomFamily,
  smaller: smallerFamilies,
  sizeOf: ({ elements }) => elements.length,
};

/**
 * Families of sets over the elements 0, 1, …. The random ones have empty and repeated sets and
 * elements in no set, and many have an exact cover.
 *
 * @param sizes - Every family has up to `upTo` elements (3), and a random one up to `randomUpTo` (7).
 * The laws that need no optimum also run on up to `largeUpTo` elements (100).
 * @example
 * defineProblem({ ...definition, instances: setSystems({ randomUpTo: 6 }) });
 */
export function setSystems(sizes: Sizes = {}): Required<Instances<SetFamily>> {
  return sizedInstances(SET_SYSTEMS, sizes);
}
