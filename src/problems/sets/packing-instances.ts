import type { InstancesOfAnySize } from '../../core/domain.ts';
import { type Exact, exact, ONE } from '../../core/exact.ts';
import { at, indices, tuples } from '../../core/lists.ts';
import type { Random } from '../../core/random.ts';
import { arbitraryOf } from '../../generators/arbitrary.ts';
import { randomFraction, simplerNumbers, tinyFraction } from '../../generators/fractions.ts';
import { awkwardIds, letters } from '../../generators/ids.ts';
import { removals, shifted } from '../../generators/removals.ts';
import { subsetsBySize } from '../../generators/subsets.ts';
import type { SetSystem } from './set-system.ts';

const WEIGHTS: readonly ((random: Random) => Exact)[] = [
  () => ONE,
  (random) => exact(random.integer(0, 3)),
  (random) => exact(random.integer(5, 12)),
  (random) => randomFraction(20, [1, 7], random),
  (random) => ONE.add(tinyFraction(random)),
  (random) => exact(10).pow(random.pick([-20, -3, 0, 1, 20])),
];

function randomSystem(count: number, random: Random): SetSystem {
  const elements = awkwardIds(random.integer(3, count + 3), random);
  const [weight, smallest] = [random.pick(WEIGHTS), random.integer(1, 3)];
  const sets = awkwardIds(count, random).map((id) => ({
    id,
    members: random.shuffled(indices(elements)).slice(0, random.integer(smallest, 3)),
    weight: weight(random),
  }));
  return { elements, sets };
}

function* smallerSystems({ elements, sets }: SetSystem): Generator<SetSystem> {
  for (const gone of removals(sets.length)) yield { elements, sets: sets.toSpliced(...gone) };
  for (const gone of removals(elements.length)) {
    const moved = sets.map((set) => ({
      ...set,
      members: set.members.flatMap((member) => shifted(member, gone) ?? []),
    }));
    if (moved.every(({ members }) => members.length > 0))
      yield { elements: elements.toSpliced(...gone), sets: moved };
  }
  for (const [index, set] of sets.entries()) {
    for (const weight of simplerNumbers(set.weight))
      yield { elements, sets: sets.with(index, { ...set, weight }) };
  }
}

/** Every list of sets of weight 1 over three elements. */
function* allSystems(count: number): Generator<SetSystem> {
  const ids = letters(count);
  for (const chosen of tuples([...subsetsBySize([0, 1, 2], 3)].slice(1), count)) {
    yield {
      elements: ['x', 'y', 'z'],
      sets: chosen.map((members, set) => ({ id: at(ids, set), members, weight: ONE })),
    };
  }
}

export const packingInstances: InstancesOfAnySize<SetSystem> = {
  name: 'set systems',
  all: allSystems,
  upTo: 2,
  random: arbitraryOf((random) => randomSystem(random.integer(1, 9), random)),
  large: randomSystem,
  smaller: smallerSystems,
};
