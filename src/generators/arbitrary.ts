import fc from 'fast-check';
import { xoroshiro128plus } from 'pure-rand/generator/xoroshiro128plus';
import { quickRandom, type Random } from '../core/random.ts';

/** One value of a fast-check arbitrary, without its leaning to edge values. */
export function drawnFrom<T>(arbitrary: fc.Arbitrary<T>, random: Random): T {
  return arbitrary.generate(
    new fc.Random(xoroshiro128plus(random.integer(0, 2 ** 31 - 1))),
    undefined,
  ).value;
}

/** The arbitrary of what `draw` makes from a stream of random choices. */
export function arbitraryOf<T>(draw: (random: Random) => T): fc.Arbitrary<T> {
  return fc.noBias(fc.integer()).map((seed) => draw(quickRandom(seed)));
}

/** The larger sizes have far more instances, so they are drawn more often. */
export function sizeUpTo(most: number, random: Random): number {
  return Math.max(random.integer(0, most), random.integer(0, most));
}
