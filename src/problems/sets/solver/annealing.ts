import { sumBy } from 'es-toolkit';
import { at } from '../../../core/lists.ts';
import { floatsFrom } from '../../../core/random.ts';
import type { Turn } from '../../../solvers/sat/trail.ts';
import type { Selection } from '../selection.ts';
import { elementsOf, SIDES, type Triple, type TripleSystem } from '../triple-system.ts';

/** How likely a move is taken that loses one triple, in turn. */
const CHANCES_TO_LOSE = [0.002, 0.01, 0.0003];
const MOVES_IN_A_BATCH = 1000;
const BATCHES_IN_A_PHASE = 50;
const NONE = -1;

/** A move takes a triple, and drops the one or two that it meets. It never ends, and offers each larger matching. */
export function* annealMatching(
  system: TripleSystem,
  turn: Turn,
  offer: (matching: Selection) => void,
  seed = 1,
): Generator<void> {
  const sets = system.triples.map((triple) => elementsOf(system, triple));
  const owners = new Int32Array(sumBy(SIDES, (side) => system[side].length)).fill(NONE);
  const chance = floatsFrom(seed);
  let [size, record] = [0, 0];
  function mark(triple: number, owner: number): void {
    for (const element of sets[triple] as Triple) owners[element] = owner;
    size += owner === NONE ? -1 : 1;
  }

  for (let batch = 0; ; batch++) {
    const chanceToLose = at(
      CHANCES_TO_LOSE,
      Math.floor(batch / BATCHES_IN_A_PHASE) % CHANCES_TO_LOSE.length,
    );
    for (let move = 0; move < MOVES_IN_A_BATCH && sets.length > 0; move++) {
      const triple = Math.floor(chance() * sets.length);
      const set = sets[triple] as Triple;
      const [a, b, c] = [owners[set[0]], owners[set[1]], owners[set[2]]];
      const met =
        Number(a !== NONE) +
        Number(b !== NONE && b !== a) +
        Number(c !== NONE && c !== a && c !== b);
      if (met > 2 || (met === 2 && chance() > chanceToLose)) continue;
      for (const element of set)
        if (owners[element] !== NONE) mark(owners[element] as number, NONE);
      mark(triple, triple);
      if (size <= record) continue;
      record = size;
      offer(
        Array.from(owners.subarray(0, system.x.length))
          .filter((owner) => owner !== NONE)
          .sort((p, q) => p - q),
      );
      turn.steps -= system.x.length;
    }
    turn.steps -= MOVES_IN_A_BATCH;
    while (turn.steps <= 0) yield;
  }
}
