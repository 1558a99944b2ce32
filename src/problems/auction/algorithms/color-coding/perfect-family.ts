import { at, range } from '../../../../core/lists.ts';
import { type Random, seededRandom } from '../../../../core/random.ts';
import type { Watch } from './watch.ts';

/** For each ad its color, counted from 0. */
export type Coloring = readonly number[];

const MAX_CACHED_ADS = 64;
const finished = new Map<string, readonly Coloring[]>();

/** Moves to the next subset of the ads in dictionary order; false after the last. */
function advance(subset: number[], ads: number): boolean {
  let position = subset.length - 1;
  while (position >= 0 && subset[position] === ads - subset.length + position) position--;
  if (position < 0) return false;
  let ad = at(subset, position);
  while (position < subset.length) subset[position++] = ++ad;
  return true;
}

function isColorful(subset: readonly number[], coloring: Coloring): boolean {
  let used = 0;
  for (const ad of subset) {
    const color = 1 << (coloring[ad] as number);
    if (used & color) return false;
    used |= color;
  }
  return true;
}

/** Colorful on `subset`. The other ads share the colors evenly, which suits the most other subsets. */
function coloringFor(subset: readonly number[], ads: number, random: Random): Coloring {
  const others = range(0, ads - 1).filter((ad) => !subset.includes(ad));
  const coloring = new Array<number>(ads);
  for (const [turn, ad] of [...subset, ...random.shuffled(others)].entries()) {
    coloring[ad] = turn % subset.length;
  }
  return coloring;
}

/**
 * A perfect hash family: every set of `colors` ads is colorful under one of these colorings. It is
 * perfect by construction, as each set that no coloring serves yet gets one of its own.
 */
export function* perfectFamily(ads: number, colors: number, watch: Watch): Generator<Coloring> {
  const key = `${ads} ${colors}`;
  const cached = finished.get(key);
  if (cached !== undefined) return yield* cached;

  const random = seededRandom(1);
  const family: Coloring[] = [];
  const subset = range(0, colors - 1);
  do {
    const server = family.findIndex((coloring) => isColorful(subset, coloring));
    if (watch.stopsAfter(server + 1)) return;
    if (server >= 0) continue;
    const coloring = coloringFor(subset, ads, random);
    family.push(coloring);
    yield coloring;
  } while (advance(subset, ads));
  if (ads <= MAX_CACHED_ADS) finished.set(key, family);
}
