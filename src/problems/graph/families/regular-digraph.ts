import type { Arc } from '../../../core/digraph.ts';
import { at } from '../../../core/lists.ts';
import type { Random } from '../../../core/random.ts';

/** Switches tried for each arc. Small graphs refuse many of them, and get more. */
const SWITCHES_FOR_EACH_ARC = 4;
const EXTRA_SWITCHES = 300;

/**
 * A random digraph in which every vertex has `degree` arcs in and out, and v → v + 1 is an arc for
 * each v below `planted`. It starts as v → v + 1, …, v + degree. A switch then exchanges the heads
 * of two arcs that are not planted, which changes no degree.
 */
export function* regularDigraph(
  order: number,
  degree: number,
  planted: number,
  random: Random,
): Generator<Arc> {
  const tailOf = (arc: number): number => Math.floor(arc / degree);
  const heads = Int32Array.from(
    { length: order * degree },
    (_, arc) => (tailOf(arc) + 1 + (arc % degree)) % order,
  );

  function mayLeadTo(arc: number, head: number): boolean {
    const tail = tailOf(arc);
    if (head === tail) return false;
    for (let sibling = tail * degree; sibling < (tail + 1) * degree; sibling++) {
      if (heads[sibling] === head) return false;
    }
    return true;
  }

  // A switch that met a planted arc would fail, and leave an arc v → v + 2 to point at the route.
  const free = heads
    .map((_, arc) => arc)
    .filter((arc) => arc % degree > 0 || tailOf(arc) >= planted);
  const switches = free.length > 0 ? SWITCHES_FOR_EACH_ARC * free.length + EXTRA_SWITCHES : 0;
  for (let tried = 0; tried < switches; tried++) {
    const [arc, other] = [
      at(free, tried % free.length),
      at(free, random.integer(0, free.length - 1)),
    ];
    const [head, otherHead] = [at(heads, arc), at(heads, other)];
    if (!mayLeadTo(arc, otherHead) || !mayLeadTo(other, head)) continue;
    heads[arc] = otherHead;
    heads[other] = head;
  }
  for (const [arc, head] of heads.entries()) yield [tailOf(arc), head];
}
