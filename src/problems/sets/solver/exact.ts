import type { Budget, SearchOutcome } from '../../../core/budget.ts';
import { exact, isZero } from '../../../core/exact.ts';
import { at } from '../../../core/lists.ts';
import type { Selection } from '../selection.ts';
import { packingWeight, type SetSystem } from '../set-system.ts';
import { packGreedily } from './greedy.ts';
import type { OnProgress } from './local-search.ts';
import { type Candidate, PARTS, type Relaxation, relax } from './relaxation.ts';

/** One group's turn in the search. The turns lie on a stack of our own, as they can be millions. */
interface Turn {
  /** The total multiplier, and the profits of the sets taken before this turn. */
  readonly earned: bigint;
  /** The most that the groups after this one can add. */
  readonly later: bigint;
  /** The position of the next candidate. The one past the last stands for taking none. */
  next: number;
  taken?: Candidate | undefined;
}

class Search {
  private readonly isUsed: Uint8Array;
  private readonly turns: Turn[] = [];

  constructor(
    system: SetSystem,
    private readonly relaxation: Relaxation,
    private readonly budget: Budget,
  ) {
    this.isUsed = new Uint8Array(system.elements.length);
  }

  /**
   * The most profit that the groups after `group` can add to the sets taken, if it chooses at
   * `position` or later. Twins choose in the order of their lists, which spares every reordering.
   */
  profitAfter(group: number, position: number): bigint {
    const { groups } = this.relaxation;
    let [total, first] = [0n, position];
    for (const { sets, isTwin } of groups.slice(group + 1)) {
      if (!isTwin) first = 0;
      while (first < sets.length && !this.fits(at(sets, first))) first++;
      const profit = sets[first]?.profit ?? 0n;
      if (profit > 0n) total += profit;
    }
    this.budget.visit(groups.length - group);
    return total;
  }

  /** Every packing whose bound reaches `needed()`, until the budget is spent. */
  *packings(needed: () => bigint, onProgress?: OnProgress): Generator<Selection> {
    const { turns } = this;
    const { groups, totalPrice } = this.relaxation;
    turns.push({ earned: totalPrice, later: this.profitAfter(0, 0), next: 0 });
    for (let turn = turns.at(-1); turn && !this.budget.stopped; turn = turns.at(-1)) {
      if (turns.length === 1) onProgress?.(turn.next, at(groups, 0).sets.length + 1);
      if (!this.advance(turn, needed() - turn.earned - turn.later)) {
        turns.pop();
      } else if (turns.length === groups.length) {
        yield turns.flatMap(({ taken }) => (taken ? [taken.set] : []));
      } else {
        const next = at(groups, turns.length).isTwin ? turn.next - 1 : 0;
        const earned = turn.earned + (turn.taken?.profit ?? 0n);
        turns.push({ earned, later: this.profitAfter(turns.length, next), next });
      }
    }
  }

  /** Moves the last turn to its next choice with at least this profit, if there is one. */
  private advance(turn: Turn, leastProfit: bigint): boolean {
    const group = at(this.relaxation.groups, this.turns.length - 1).sets;
    this.mark(turn.taken, 0);
    turn.taken = undefined;
    while (turn.next < group.length) {
      const candidate = at(group, turn.next++);
      if (candidate.profit < leastProfit) turn.next = group.length;
      else if (this.fits(candidate)) {
        turn.taken = candidate;
        this.mark(candidate, 1);
        return true;
      }
    }
    return turn.next++ === group.length && leastProfit <= 0n;
  }

  private fits({ members }: Candidate): boolean {
    return members.every((member) => this.isUsed[member] === 0);
  }

  private mark(candidate: Candidate | undefined, used: 0 | 1): void {
    for (const member of candidate?.members ?? []) this.isUsed[member] = used;
  }
}

/** Branch and bound from the greedy packing. Every bound is a whole number, so pruning is exact. */
export function searchPacking(
  system: SetSystem,
  budget: Budget,
  onProgress?: OnProgress,
): SearchOutcome<Selection> {
  let solution = packGreedily(system);
  let value = packingWeight(system, solution);
  if (isZero(value)) return { solution };

  const relaxation = relax(system, value, budget);
  const { scale, totalPrice } = relaxation;
  const toBeat = (): bigint => (value.mul(scale).floor().n + 1n) * PARTS;
  const search = new Search(system, relaxation, budget);
  const bound = exact((totalPrice + search.profitAfter(-1, 0)) / PARTS).div(scale);

  budget.standing = () => ({ solution, bound });
  let needed = toBeat();
  for (const packing of search.packings(() => needed, onProgress)) {
    const weight = packingWeight(system, packing);
    if (weight.lte(value)) continue;
    [solution, value] = [packing.toSorted((first, second) => first - second), weight];
    needed = toBeat();
  }
  return budget.stopped ? { solution, bound } : { solution };
}
