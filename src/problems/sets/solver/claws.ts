import type { Budget } from '../../../core/budget.ts';
import { at } from '../../../core/lists.ts';
import type { Selection } from '../selection.ts';
import type { SetSystem } from '../set-system.ts';

/** A packing under change. Its squares are whole numbers, small enough that their sums are exact. */
export class Packing {
  /** For each element, the chosen set that holds it. */
  private readonly holders: (number | undefined)[];
  readonly setsWith: number[][];

  constructor(
    private readonly system: SetSystem,
    readonly squares: readonly number[],
  ) {
    this.holders = system.elements.map(() => undefined);
    this.setsWith = system.elements.map(() => []);
    for (const [set, { members }] of system.sets.entries()) {
      for (const member of members) at(this.setsWith, member).push(set);
    }
    for (const sets of this.setsWith) {
      sets.sort((first, second) => at(squares, second) - at(squares, first));
    }
  }

  members(set: number): readonly number[] {
    return at(this.system.sets, set).members;
  }

  holderOf(element: number): number | undefined {
    return this.holders[element];
  }

  chosen(): Selection {
    return [...new Set(this.holders)].filter((set) => set !== undefined);
  }

  /** The chosen sets that these sets meet. */
  rivalsOf(sets: readonly number[]): number[] {
    const rivals: number[] = [];
    for (const set of sets) {
      for (const member of this.members(set)) {
        const holder = this.holders[member];
        if (holder !== undefined && !rivals.includes(holder)) rivals.push(holder);
      }
    }
    return rivals;
  }

  /** What `swapIn` would add to the sum of squares. */
  gainFrom(sets: readonly number[]): number {
    let gain = 0;
    for (const set of sets) gain += at(this.squares, set);
    for (const rival of this.rivalsOf(sets)) gain -= at(this.squares, rival);
    return gain;
  }

  /** Takes these disjoint sets, and drops those that they meet. */
  swapIn(sets: readonly number[]): void {
    for (const rival of this.rivalsOf(sets)) {
      for (const member of this.members(rival)) this.holders[member] = undefined;
    }
    for (const set of sets) for (const member of this.members(set)) this.holders[member] = set;
  }
}

/** Divisible by the size of every set, so that an element's share of a square is whole. */
const SHARES = 6;
/** The two other talons of a claw have this many elements outside the centre, at most. */
const MAX_BLOCKED = 4;
const TALON_COST = 16;

interface Talon {
  readonly set: number;
  /** In shares: its square, less the shares of the elements it takes from sets but the centre. */
  readonly hope: number;
}

/** Whether `budget` elements, none of them in `spared`, can meet every one of the lists. */
function canBlock(lists: number[][], spared: readonly number[], budget: number): boolean {
  const [first] = lists;
  if (first === undefined) return true;
  if (budget === 0) return false;
  return first.some((element) => {
    if (spared.includes(element)) return false;
    const missed = lists.filter((list) => !list.includes(element));
    return canBlock(missed, spared, budget - 1);
  });
}

/**
 * The sets that meet the centre first at `element`, most hopeful first. Sets that take the same
 * held elements cost the same, so one is left out if a heavier one can always stand in for it.
 */
function talonsAt(packing: Packing, centre: number, element: number): Talon[] {
  const heavier = new Map<string, number[][]>();
  const talons: Talon[] = [];
  for (const set of at(packing.setsWith, element)) {
    const members = packing.members(set);
    const held = members.filter((member) => packing.holderOf(member) !== undefined);
    const first = packing.members(centre).find((member) => held.includes(member));
    if (set === centre || first !== element) continue;

    const free = members.filter((member) => !held.includes(member));
    const key = held.join();
    const alike = heavier.get(key) ?? [];
    if (!canBlock(alike, free, MAX_BLOCKED)) continue;
    heavier.set(key, [...alike, free]);

    let hope = SHARES * at(packing.squares, set);
    for (const member of held) {
      const rival = packing.holderOf(member) as number;
      if (rival === centre) continue;
      hope -= (SHARES / packing.members(rival).length) * at(packing.squares, rival);
    }
    talons.push({ set, hope });
  }
  return talons.sort((first, second) => second.hope - first.hope);
}

/** The disjoint sets, each meeting the chosen set `centre`, that gain most; none if none gain. */
export function bestClaw(packing: Packing, centre: number, budget: Budget): Selection {
  const lists = packing.members(centre).map((element) => {
    budget.spend(TALON_COST * at(packing.setsWith, element).length);
    return talonsAt(packing, centre, element);
  });
  const tops = lists.map((talons) => Math.max(0, talons[0]?.hope ?? 0));
  let best: { sets: Selection; gain: number } = { sets: [], gain: 0 };

  // A rival that is dropped pays all its shares, so hopes add up to more than any gain.
  function grow(sets: Selection, taken: readonly number[], hope: number, depth: number): void {
    const talons = lists[depth];
    if (talons === undefined) {
      const gain = packing.gainFrom(sets);
      if (gain > best.gain) best = { sets, gain };
      return;
    }
    const later = tops.slice(depth + 1).reduce((total, top) => total + top, 0);
    for (const talon of talons) {
      if (hope + talon.hope + later <= SHARES * best.gain || budget.spend(1)) break;
      const members = packing.members(talon.set);
      if (members.some((member) => taken.includes(member))) continue;
      grow([...sets, talon.set], [...taken, ...members], hope + talon.hope, depth + 1);
    }
    grow(sets, taken, hope, depth + 1);
  }

  grow([], [], -SHARES * at(packing.squares, centre), 0);
  return best.sets;
}
