import { exact, ONE, parseExact } from '../../../src/core/exact.ts';
import { range } from '../../../src/core/lists.ts';
import { seededRandom } from '../../../src/core/random.ts';
import type { SetSystem } from '../../../src/problems/sets/set-system.ts';

const HAIR = parseExact('1e-90');
const WEIGHTS = [
  [ONE],
  range(0, 3).map((weight) => exact(weight)),
  range(50, 100).map((weight) => exact(weight, 7)),
  [ONE, ONE.add(HAIR), ONE.sub(HAIR), exact(2), exact(2).add(HAIR)],
  ['0', '1e-400', '1', '3', '1e400'].map(parseExact),
];

export function systemOf(sets: [members: number[], weight: unknown][]): SetSystem {
  const last = Math.max(0, ...sets.flatMap(([members]) => members));
  return {
    elements: range(0, last).map(String),
    sets: sets.map(([members, weight], set) => ({
      id: String(set),
      members,
      weight: typeof weight === 'number' ? exact(weight) : weight,
    })),
  };
}

/** Every third is made of blocks that offer the same sets, or nearly, as an auction's do. */
export function randomSystems(count: number, mostSets: number): SetSystem[] {
  const random = seededRandom(count);
  return range(1, count).map((number) => {
    const weights = random.pick(WEIGHTS);
    const elements = range(0, random.integer(2, 9));
    const draw = (sets, sizes) =>
      range(1, random.integer(0, sets)).map(() => [
        random.shuffled(elements).slice(0, random.pick(sizes)),
        random.pick(weights),
      ]);
    if (number % 3 > 0) return systemOf(draw(mostSets, [1, 2, 3, 3]));
    const offered = draw(Math.floor(mostSets / 2), [0, 1, 2, 2]);
    return systemOf(
      range(10, random.integer(11, 12)).flatMap((block) =>
        offered.map(([members, weight]) => [
          [...members, block],
          random.float() < 0.1 ? random.pick(weights) : weight,
        ]),
      ),
    );
  });
}
