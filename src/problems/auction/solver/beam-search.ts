import type { Budget } from '../../../core/budget.ts';
import { exceeds, toFloat } from '../../../solvers/unreduced-fraction.ts';
import type { Backoff } from './backoff.ts';
import type { Carry } from './blocks.ts';
import type { Choices } from './choices.ts';
import type { FloatAuction } from './floats.ts';
import type { Incumbent } from './incumbent.ts';
import { childOf, Layer, type Node, ROOT } from './layer.ts';
import { carriedTo, lastOf } from './prefix.ts';
import { gapsCanHelp, type PreparedAuction } from './prepared.ts';
import { sortedBound } from './sorted-bound.ts';
import type { WalkLookup } from './walk-bound.ts';

/** What every search of an auction works with. */
export interface Basics {
  readonly prepared: PreparedAuction;
  readonly floats: FloatAuction;
  readonly choices: Choices;
  readonly incumbent: Incumbent;
  readonly budget: Budget;
}

export interface Search extends Basics {
  readonly walks: WalkLookup;
  /** The exact bound is dear, and matters only where floats cannot tell. */
  readonly exactBound: Backoff;
}

/** A way to fill one more slot, known only in floats so far. */
interface Move {
  readonly from: Node;
  readonly occupant: number;
  readonly carry: Carry;
  readonly bound: number;
}

function addMoves(search: Search, from: Node, moves: Move[]): void {
  const { prepared, floats, choices, walks, incumbent, exactBound } = search;
  const { prefix } = from;
  const slot = prefix.filled;
  const isShown = new Array<number>(floats.empty + 1).fill(0);
  for (let trail = prefix.trail; trail !== undefined; trail = trail.above) {
    if (trail.occupant !== null) isShown[trail.occupant] = 1;
  }
  if (exactBound.isDue()) {
    const isHopeless = !exceeds(sortedBound(prepared, prefix, isShown), incumbent.best.welfare);
    exactBound.record(isHopeless);
    if (isHopeless) return;
  }

  let secured = floats.inUnits(prefix.welfare);
  for (let ad = 0; ad < floats.empty; ad++) {
    if (!isShown[ad]) secured += walks.multipliers[ad] as number;
  }
  const rate = toFloat(carriedTo(prepared, prefix, slot)) * (floats.prominence[slot] as number);
  const upper = lastOf(prefix) ?? floats.empty;
  const links = floats.linksInto(slot, upper);
  for (const occupant of choices.bySlot[slot] as readonly number[]) {
    const twin = choices.twinBefore[occupant] as number;
    if (isShown[occupant] || (twin >= 0 && !isShown[twin])) continue;
    if (occupant === floats.empty && !gapsCanHelp(prepared.auction)) continue;
    const gamma = links[occupant] as number;
    const gain =
      rate * gamma * (floats.worths[occupant] as number) - (walks.multipliers[occupant] as number);
    const carry = walks.blocks.after(slot, from.carry, gamma);
    const bound = secured + gain + walks.below(slot, upper, occupant, carry, isShown);
    if (!incumbent.rulesOut(bound)) moves.push({ from, occupant, carry, bound });
  }
}

/** The moves that may beat the incumbent, the most promising last. */
function movesFrom(search: Search, nodes: readonly Node[]): Move[] {
  const { ads, slots } = search.prepared.auction;
  const moves: Move[] = [];
  for (const node of nodes) {
    if (search.budget.visit(4 * ads.length + 40 * slots)) return [];
    if (node.prefix.filled < slots) addMoves(search, node, moves);
  }
  return moves.reverse().sort((a, b) => a.bound - b.bound);
}

/** Makes the most promising moves, in exact numbers, and removes them from the list. */
function takeLayer(
  { prepared, floats, incumbent, budget }: Search,
  moves: Move[],
  width: number,
): Layer {
  const layer = new Layer(prepared);
  while (layer.size < width && !budget.spend(200)) {
    const move = moves.pop();
    if (move === undefined || incumbent.rulesOut(move.bound)) {
      moves.length = 0;
      break;
    }
    const occupant = move.occupant === floats.empty ? null : move.occupant;
    const node = childOf(prepared, move.from, occupant, move.carry);
    incumbent.consider(node.prefix);
    layer.add(node);
  }
  return layer;
}

/**
 * Goes down the page once, with the best `width` prefixes of each length. Returns the greatest
 * float bound of a move that it had no room for. Unless stopped, nothing else beats the incumbent.
 */
export function beamSearch(search: Search, width: number): number {
  let leftOut = Number.NEGATIVE_INFINITY;
  for (let moves = movesFrom(search, [ROOT]); moves.length > 0; ) {
    const layer = takeLayer(search, moves, width);
    leftOut = Math.max(leftOut, moves.at(-1)?.bound ?? leftOut);
    moves = movesFrom(search, layer.nodes());
    if (search.budget.stopped) break;
  }
  return leftOut;
}

/** The same, but it comes back to the moves that it had no room for, deepest first. */
export function completeSearch(search: Search, width: number): void {
  const waiting = [movesFrom(search, [ROOT])];
  for (let moves = waiting.pop(); moves && !search.budget.stopped; moves = waiting.pop()) {
    const layer = takeLayer(search, moves, width);
    if (moves.length > 0) waiting.push(moves);
    if (layer.size > 0) waiting.push(movesFrom(search, layer.nodes()));
  }
}
