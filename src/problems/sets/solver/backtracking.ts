import { at } from '../../../core/lists.ts';
import type { Pausing } from '../../../solvers/sat/search.ts';
import type { Turn } from '../../../solvers/sat/trail.ts';
import type { Selection } from '../selection.ts';

/** One element's turn: its sets are tried in order, and then leaving it out. */
interface Choice {
  readonly element: number;
  /** The number of sets that were ruled out before it. */
  readonly ruledOutBefore: number;
  next: number;
  set?: number | undefined;
  isLeftOut?: boolean;
}

/**
 * Knuth's Algorithm X: disjoint sets that cover all elements, always going on with the element that has
 * the fewest sets left. Up to `spare[g]` elements of the group g may be left out.
 */
export function* coverExactly(
  sets: readonly (readonly number[])[],
  groupOf: readonly number[],
  spare: number[],
  turn: Turn,
): Pausing<Selection> {
  const holders = groupOf.map((): number[] => []);
  for (const [index, set] of sets.entries())
    for (const element of set) at(holders, element).push(index);
  // An element that is settled counts as having many sets.
  const SETTLED = 2 ** 30;
  const counts = Int32Array.from(holders, ({ length }) => length);
  const isRuledOut = new Uint8Array(sets.length);
  const ruledOut: number[] = [];

  function count(set: number, change: number): void {
    const members = sets[set] as readonly number[];
    for (let place = 0; place < members.length; place++) {
      const element = members[place] as number;
      counts[element] = (counts[element] as number) + change;
    }
  }

  function settle(element: number): void {
    counts[element] = (counts[element] as number) + SETTLED;
    for (const set of holders[element] as number[]) {
      if (isRuledOut[set]) continue;
      isRuledOut[set] = 1;
      ruledOut.push(set);
      count(set, -1);
    }
  }

  function undo(choice: Choice): void {
    const { element, set, isLeftOut, ruledOutBefore } = choice;
    if (set !== undefined) count(set, -SETTLED);
    if (isLeftOut) {
      counts[element] = at(counts, element) - SETTLED;
      spare[at(groupOf, element)] = at(spare, at(groupOf, element)) + 1;
    }
    while (ruledOut.length > ruledOutBefore) {
      const restored = ruledOut.pop() as number;
      isRuledOut[restored] = 0;
      count(restored, 1);
    }
    choice.set = undefined;
  }

  /** False when nothing is left to try. */
  function advance(choice: Choice): boolean {
    const [options, group] = [
      holders[choice.element] as number[],
      groupOf[choice.element] as number,
    ];
    while (choice.next < options.length && isRuledOut[options[choice.next] as number])
      choice.next++;
    choice.set = options[choice.next++];
    choice.isLeftOut = choice.next === options.length + 1 && at(spare, group) > 0;
    if (choice.set !== undefined)
      for (const element of sets[choice.set] as readonly number[]) settle(element);
    else if (choice.isLeftOut) {
      spare[group] = at(spare, group) - 1;
      settle(choice.element);
    }
    return choice.set !== undefined || choice.isLeftOut;
  }

  function tightest(): number {
    let [best, fewest] = [-1, SETTLED];
    for (let element = 0; element < counts.length && fewest > 0; element++) {
      if ((counts[element] as number) < fewest)
        [best, fewest] = [element, counts[element] as number];
    }
    return best;
  }

  const choices: Choice[] = [];
  for (let element = tightest(); element >= 0; element = tightest()) {
    turn.steps -= 10 + (counts.length >> 3);
    while (turn.steps <= 0) yield;
    let choice: Choice | undefined = { element, ruledOutBefore: ruledOut.length, next: 0 };
    while (!advance(choice)) {
      choice = choices.pop();
      if (choice === undefined) return undefined;
      undo(choice);
    }
    choices.push(choice);
  }
  return choices.flatMap(({ set }) => set ?? []).sort((a, b) => a - b);
}
