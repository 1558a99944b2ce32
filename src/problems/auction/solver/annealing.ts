import { memoize } from 'es-toolkit';
import { at, range } from '../../../core/lists.ts';
import { floatsFrom } from '../../../core/random.ts';
import type { Turn } from '../../../solvers/sat/trail.ts';
import type { Basics } from './beam-search.ts';
import { FloatPage } from './float-page.ts';
import type { FloatAuction } from './floats.ts';
import { occupantsOf, prefixOf } from './prefix.ts';

/** In the first run, for each slot. The runs double in length with every second one. */
const FIRST_MOVES = 200;
/** As shares of what a slot earns on average. */
const TEMPERATURES = { first: [0.03, 0.2, 0.005], last: 0.0005 };
const MOVES_IN_A_BATCH = 256;
const FAVOURITES = 8;
const LONGEST_SHIFT = 50;

/** For each row of the table, the ads that do best in it. */
function favouritesOf({ table }: FloatPage, { worths, empty }: FloatAuction): number[][] {
  const ads = range(0, empty - 1);
  return table.map(
    memoize((row: Float64Array) => {
      const merit = (ad: number): number => at(row, ad) * (at(worths, ad) + 0.1);
      const best: number[] = [];
      for (const ad of ads) {
        if (best.length === FAVOURITES && merit(ad) <= merit(at(best, FAVOURITES - 1))) continue;
        best.splice(best.findLastIndex((other) => merit(other) >= merit(ad)) + 1, 0, ad);
        best.length = Math.min(best.length, FAVOURITES);
      }
      return best;
    }),
  );
}

/**
 * Simulated annealing, in ever longer runs from the incumbent. It never ends, and proves nothing. A
 * move puts an occupant into a slot, or shifts a stretch of the page.
 */
export function* anneal(
  { prepared, floats, incumbent }: Omit<Basics, 'budget' | 'choices'>,
  turn: Turn,
  seed = 1,
): Generator<void> {
  const { slots, model } = prepared.auction;
  const page = new FloatPage(prepared, floats);
  const favourites = favouritesOf(page, floats);
  turn.steps -= page.table.length * floats.empty;
  const chance = floatsFrom(seed);
  const below = (count: number): number => Math.floor(chance() * count);

  /** Makes one move, and takes it back unless the welfare stays above `least`. */
  function move(least: number): void {
    const slot = below(slots);
    const row = model === 'fne-aa' ? (page.occupants[slot - 1] ?? floats.empty) : slot;
    const liked = favourites[row] as number[];
    const occupant =
      chance() < 0.6 ? (liked[below(liked.length)] as number) : below(floats.empty + 1);
    const other = occupant === floats.empty ? below(slots) : (page.slotOf[occupant] as number);
    if (other >= 0 && Math.abs(other - slot) <= LONGEST_SHIFT && chance() < 0.6) {
      const end = Math.min(
        other < slot ? slot : slots,
        other + 1 + below(1 + below(LONGEST_SHIFT >> below(6))),
      );
      const [first, middle, last] = other < slot ? [other, end, slot] : [slot, other, end];
      page.rotate(first, middle, last);
      if (page.welfare < least) page.rotate(first, first + last - middle, last);
    } else if (other >= 0 && occupant !== floats.empty) {
      page.swap(slot, other);
      if (page.welfare < least) page.swap(slot, other);
    } else {
      const displaced = page.occupants[slot] as number;
      page.exchange(slot, occupant);
      if (page.welfare < least) page.exchange(slot, displaced);
    }
  }

  for (let run = 0; ; run++) {
    page.load(occupantsOf(incumbent.best));
    const batches = Math.ceil((FIRST_MOVES * slots * 2 ** (run / 2)) / MOVES_IN_A_BATCH);
    const scale = incumbent.estimate / Math.min(slots, floats.empty);
    const first = at(TEMPERATURES.first, run % TEMPERATURES.first.length);
    let [record, best]: [number, Int32Array | undefined] = [incumbent.estimate, undefined];
    for (let batch = 0; batch < batches; batch++) {
      const temperature = scale * first * (TEMPERATURES.last / first) ** (batch / batches);
      for (let count = 0; count < MOVES_IN_A_BATCH; count++) {
        move(page.welfare + temperature * Math.log(chance()));
        if (page.welfare > record * (1 + 1e-11))
          [record, best] = [page.welfare, page.occupants.slice()];
      }
      turn.steps -= page.work + 10 * MOVES_IN_A_BATCH;
      page.work = 0;
      if (best && (turn.steps <= 0 || batch === batches - 1)) {
        incumbent.consider(
          prefixOf(
            prepared,
            Array.from(best, (each) => (each === floats.empty ? null : each)),
          ),
        );
        best = undefined;
      }
      while (turn.steps <= 0) yield;
    }
  }
}
